package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Examples;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** What the semidefinite relaxation adds to the search. */
class SdpSearchTest {
  private static final Options SDP = Proofs.ONE_THREAD.withRelaxation(Relaxation.SDP);

  /** The complete graph's largest cut splits it evenly. */
  private static Model completeCut(int vertices) {
    Model model = new Model();
    Variable[] x = model.binaryArray("x", vertices);
    Expression side = Expression.sum(x);
    model.maximize(side.times(side.negate().plus(vertices)));
    return model;
  }

  private static long calls(Result result, String technique) {
    return result.statistics().stream()
        .filter(s -> s.name().startsWith(technique))
        .mapToLong(Statistic::calls)
        .sum();
  }

  /** Shor's bound is 25 * 25 / 4, so this needs the bound to be rounded. */
  @Test
  void aDenseCutClosesAtTheRootWithNoLp() {
    Result result = Surebound.solve(completeCut(25), Proofs.ONE_THREAD);

    assertThat(result.optimum()).isEqualTo(new Enclosure(156, 156));
    assertThat(result.nodes()).isOne();
    assertThat(calls(result, "LP solves")).isZero();
  }

  /** Rough bounds would fall below the parent's, and lead to a long dive that gains nothing. */
  @ParameterizedTest
  @ValueSource(ints = {16, 30})
  void aDenseQpOverAPolytopeTakesFewNodes(int order) {
    Random random = new Random(1);
    Model model = new Model();
    Variable[] x = model.continuousArray("x", order, 0, 1);
    List<Expression> terms = new ArrayList<>();
    for (int j = 0; j < order; j++) {
      for (int i = 0; i <= j; i++) terms.add(x[i].times(x[j]).times(random.nextInt(-50, 50)));
    }
    model.minimize(Expression.sum(terms));
    for (int i = 0; i < order / 2; i++) {
      double[] weights = random.ints(order, 1, 21).asDoubleStream().toArray();
      model.add("cap" + i, Expression.dot(weights, x).le(3 * order));
    }

    Result result = Certified.solve(model, Proofs.ONE_THREAD.withNodeLimit(20));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void lpIsForcedToo() {
    Result result =
        Surebound.solve(completeCut(8), Proofs.ONE_THREAD.withRelaxation(Relaxation.LP));

    Proofs.assertOptimum(result, BigFraction.of(16));
    assertThat(calls(result, "SDP")).isZero();
  }

  /** Each triangle of the chain has two edges in the cut. One block would be over the limit. */
  @Test
  void aLongChainOfTrianglesTakesSmallBlocks() {
    Model model = new Model();
    Variable[] x = model.binaryArray("x", 501);
    List<Expression> edges = new ArrayList<>();
    for (int j = 0; j + 2 < x.length; j += 2) {
      Collections.addAll(
          edges,
          x[j].minus(x[j + 1]).pow(2),
          x[j].minus(x[j + 2]).pow(2),
          x[j + 1].minus(x[j + 2]).pow(2));
    }
    model.maximize(Expression.sum(edges));

    Proofs.assertOptimum(Surebound.solve(model, SDP), BigFraction.of(500));
  }

  @Test
  void aModelTooLargeForSdpIsRefusedOnlyIfThatIsForced() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 5002, 1, 2);
    model.minimize(Expression.dot(Arrays.copyOf(x, 2501), Arrays.copyOfRange(x, 2501, 5002)));
    model.add("joins the components", Expression.sum(Arrays.asList(x)).le(9000));

    assertThatThrownBy(() -> Surebound.solve(model, SDP))
        .isInstanceOf(ModelTooLargeException.class)
        .hasMessageContaining("5002 factors of products, and the limit is 5000");
    Proofs.assertOptimum(Surebound.solve(model, Proofs.ONE_THREAD), BigFraction.of(2501));
  }

  @Test
  void anAutomaticSearchThatChangesRelaxationIsReproducible() {
    Model model = Examples.named("hexagon").orElseThrow().model();
    Result first = Surebound.solve(model, Proofs.ONE_THREAD.withNodeLimit(250));
    Result second = Surebound.solve(model, Proofs.ONE_THREAD.withNodeLimit(250));

    assertThat(calls(first, "SDP")).isPositive().isEqualTo(calls(second, "SDP"));
    assertThat(calls(first, "LP solves")).isPositive().isEqualTo(calls(second, "LP solves"));
    assertThat(first.optimum()).isEqualTo(second.optimum());
  }
}
