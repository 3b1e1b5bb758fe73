package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Problem;

/** Networks whose equations tie products to squares, which the sparse SDP bounds. */
class SparseSdpTest {
  private static final int MODELS = Integer.getInteger("networks.models", 12);

  /**
   * A ring with chords. Each node's x is continuous, and an equation leaves it two values, so the
   * optimum can be enumerated. Each edge has a flow that is a quadratic in its ends, pairs of flows
   * have a convex limit, and the cost is convex in them.
   */
  private static final class Network {
    final Model model = new Model();
    final int[][] values;

    /** The two ends, the two coefficients of the flow, and those of its cost. */
    final int[][] edges;

    Network(long seed) {
      Random random = new Random(seed);
      int nodes = random.nextInt(5, 9);
      values = new int[nodes][];
      Variable[] x = model.continuousArray("x", nodes, -3, 3);
      for (int i = 0; i < nodes; i++) {
        values[i] = new int[] {-random.nextInt(1, 4), random.nextInt(1, 4)};
        model.add("ends" + i, x[i].minus(values[i][0]).times(x[i].minus(values[i][1])).eq(0));
      }
      edges = new int[nodes + 3][];
      Variable[] flow = model.continuousArray("f", edges.length, -60, 60);
      List<Expression> costs = new ArrayList<>();
      for (int e = 0; e < edges.length; e++) {
        int i = e % nodes;
        int j = (i + 1 + e / nodes) % nodes;
        int[] edge = {
          i,
          j,
          random.nextInt(1, 4),
          random.nextInt(-1, 2),
          random.nextInt(1, 3),
          random.nextInt(-40, 40)
        };
        edges[e] = edge;
        model.add(
            "flow" + e,
            x[i].times(x[j]).times(edge[2]).plus(x[i].pow(2).times(edge[3])).minus(flow[e]).eq(0));
        costs.add(flow[e].pow(2).times(edge[4]).plus(flow[e].times(edge[5])));
        if (e % 3 == 1) {
          model.add(
              "limit" + e, flow[e].pow(2).plus(flow[e - 1].pow(2)).le(random.nextInt(150, 900)));
        }
      }
      model.minimize(Expression.sum(costs));
    }

    Optional<BigFraction[]> optimum() {
      Problem problem = model.snapshot();
      return IntStream.range(0, 1 << values.length)
          .mapToObj(this::point)
          .filter(
              z ->
                  problem.rows().stream()
                      .allMatch(row -> row.range().contains(row.body().valueAt(z))))
          .min(
              (p, q) ->
                  problem.objective().valueAt(p).subtract(problem.objective().valueAt(q)).signum());
    }

    private BigFraction[] point(int choices) {
      int[] z = new int[values.length + edges.length];
      for (int i = 0; i < values.length; i++) z[i] = values[i][(choices >> i) & 1];
      for (int e = 0; e < edges.length; e++) {
        int[] edge = edges[e];
        z[values.length + e] = z[edge[0]] * (edge[2] * z[edge[1]] + edge[3] * z[edge[0]]);
      }
      return Arrays.stream(z).mapToObj(BigFraction::of).toArray(BigFraction[]::new);
    }
  }

  private static long calls(Result result, String technique) {
    return result.statistics().stream()
        .filter(s -> s.name().equals(technique))
        .mapToLong(Statistic::calls)
        .sum();
  }

  @Test
  void networksCloseAtTheirEnumeratedOptimaWithCertificates() {
    long solves = 0;
    long tightenings = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      Network network = new Network(seed);
      Optional<BigFraction[]> optimum = network.optimum();
      Settings plain = Proofs.ONE_THREAD.settings();
      Settings settings = optimum.map(plain::keeping).orElse(plain);
      // A certificate switches the ellipsoids off.
      Result result =
          seed % 4 == 3
              ? Surebound.search(network.model, Proofs.ONE_THREAD, settings)
              : Certified.search(network.model, Proofs.ONE_THREAD, settings);
      if (optimum.isEmpty()) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      } else {
        Proofs.assertOptimum(result, network.model.snapshot().objective().valueAt(optimum.get()));
      }
      solves += calls(result, "sparse SDP");
      tightenings += calls(result, "OBBT by SDP");
    }
    assertThat(solves).isGreaterThan(MODELS / 2);
    assertThat(tightenings).isPositive();
  }

  /** Scales of up to 1e160 make the interior-point method overflow or break down. */
  @Test
  void restatedNetworksKeepTheirOptima() {
    Options options = Proofs.ONE_THREAD.withNodeLimit(5).withAbsoluteGap(0);
    Restatement.Change[] changes = Restatement.Change.values();
    for (int seed = 0; seed < MODELS; seed++) {
      Network network = new Network(MODELS + seed);
      BigFraction[] optimum = network.optimum().orElse(null);
      if (optimum == null) continue;
      Random random = new Random(seed);
      int reach = seed % 3 == 0 ? 160 : 9;
      Restatement known =
          new Restatement(network.model.snapshot(), optimum)
              .changed(changes[seed % changes.length], random, reach)
              .changed(changes[random.nextInt(changes.length)], random, reach);
      Settings settings = options.settings().keeping(known.optimum());
      Result result = Certified.search(Model.of(known.problem()), options, settings);
      Proofs.assertEncloses(result, known.problem().objective().valueAt(known.optimum()));
    }
  }
}
