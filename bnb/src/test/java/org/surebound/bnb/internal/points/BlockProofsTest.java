package org.surebound.bnb.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.checker.InvalidCertificateException;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Fractions;
import org.surebound.solvers.internal.nlp.NewtonSolver;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.EquationBlock;
import org.surebound.verify.internal.points.PointVerifier;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.TightRow;

/** Systems with planted solutions, or with none, in blocks that anyone might choose. */
class BlockProofsTest {
  private static final int SYSTEMS = Integer.getInteger("points.systems", 60);

  @Test
  void anEnclosureHoldsThePlantedSolutionAndTheCheckerAgrees() throws Exception {
    int proved = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      Random random = new Random(seed);
      int n = random.nextInt(2, 12);
      int spare = random.nextInt(3);
      int[] tenths = random.ints(n + spare, 5, 30).toArray();
      Model model = new Model();
      Variable[] x = Proofs.variables(model, "x", n + spare, 0, 4);
      Expression sum = Expression.constant(0);
      BigDecimal total = BigDecimal.ZERO;
      for (int i = 0; i < n; i++) {
        int a = random.nextInt(x.length);
        int b = random.nextInt(x.length);
        BigDecimal coupling = BigDecimal.valueOf(random.nextInt(-9, 10), random.nextInt(1, 4));
        BigDecimal side =
            BigDecimal.valueOf((long) tenths[i] * tenths[i], 2)
                .add(coupling.multiply(BigDecimal.valueOf((long) tenths[a] * tenths[b], 2)));
        Expression body = x[i].pow(2).plus(x[a].times(x[b]).times(Expression.constant(coupling)));
        Expression scale = Proofs.tiny(random.nextInt(-20, 20));
        model.add("row" + i, body.minus(Expression.constant(side)).times(scale).eq(0));
        sum = sum.plus(body);
        total = total.add(side);
      }
      model.minimize(sum);
      double error = Math.pow(10, -random.nextInt(4, 16));
      double[] guess =
          Arrays.stream(tenths)
              .mapToDouble(t -> t / 10.0 + error * random.nextGaussian())
              .toArray();

      ProvedPoint point = prove(model, randomBlocks(n, spare, random), guess).orElse(null);

      if (point == null) continue;
      proved++;
      assertThat(Proofs.confirmed(model, point).objective().contains(Fractions.of(total)))
          .as("seed %d", seed)
          .isTrue();
      for (int j = 0; spare == 0 && j < n; j++) {
        assertThat(point.enclosure(j).contains(BigFraction.of(tenths[j], 10)))
            .as("seed %d", seed)
            .isTrue();
      }
    }
    assertThat(proved).isGreaterThan(SYSTEMS / 2);
  }

  /** The last equation asks for a square that is a hair below 0, or above it. */
  @Test
  void aNearlySingularSystemWithNoSolutionIsNeitherProvedNorAccepted() throws Exception {
    int twins = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      Random random = new Random(seed);
      int n = random.nextInt(2, 9);
      int digits = random.nextInt(2, 36);
      List<EquationBlock> blocks = randomBlocks(n, 0, random);
      double[] guess = new double[n];
      Arrays.fill(guess, 1 + Math.pow(10, -digits / 2.0));
      Model solvable = fold(n, Proofs.tiny(digits));
      Model empty = fold(n, Proofs.tiny(digits).times(-1));

      assertThat(prove(empty, blocks, guess)).as("seed %d", seed).isEmpty();

      ProvedPoint twin = prove(solvable, blocks, guess).orElse(null);
      if (twin == null) continue;
      twins++;
      String[] words = Proofs.certificate(solvable, Proofs.confirmed(solvable, twin)).split("\\s+");
      for (int trial = 0; trial < 5; trial++) {
        assertThatThrownBy(() -> Proofs.check(empty, String.join(" ", words)))
            .isInstanceOf(InvalidCertificateException.class);
        int k = random.nextInt(words.length);
        words[k] = words[k].replaceAll("p-?\\d+$", "p" + random.nextInt(-90, 30));
      }
    }
    assertThat(twins).isGreaterThan(SYSTEMS / 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 14, 17, 30})
  void nearlyParallelEquationsAreSolvedTrulyOrNotAtAll(int digits) throws Exception {
    Model model = new Model();
    Variable[] x = Proofs.variables(model, "x", 2, -9, 9);
    model.add("sum", x[0].plus(x[1]).eq(2));
    model.add("near", x[0].plus(x[1]).plus(x[1].minus(3).times(Proofs.tiny(digits))).eq(2));
    for (boolean sparse : new boolean[] {false, true}) {
      Optional<ProvedPoint> point =
          prove(model, List.of(block(0, 2, 0, sparse)), new double[] {1, 1});
      assertThat(point.isPresent() || digits > 3).isTrue();
      if (point.isPresent()) {
        assertThat(Proofs.confirmed(model, point.get()).enclosure(1).contains(BigFraction.of(3)))
            .isTrue();
      }
    }
  }

  /** The rows come last step first, and an inequality on the last state is active. */
  @ParameterizedTest
  @CsvSource({"30, 0.9", "30, 4", "400, 1", "400, 3", "400, -2"})
  void aRecurrenceIsProvedWhetherItIsStableOrNot(int steps, double gain) throws Exception {
    Model model = new Model();
    Variable[] x = Proofs.variables(model, "x", steps + 1, -9, 9);
    Variable[] u = Proofs.variables(model, "u", steps, -999, 999);
    double[] guess = new double[2 * steps + 1];
    Arrays.setAll(guess, j -> Math.cos(j));
    model.add("start", x[0].eq(1));
    for (int i = steps - 1; i >= 0; i--) {
      model.add(
          "step" + i,
          x[i + 1].eq(x[i].times(gain).minus(x[i].pow(2).times(0.01)).plus(u[i].times(0.125))));
      guess[steps + 1 + i] = 8 * (guess[i + 1] - gain * guess[i] + 0.01 * guess[i] * guess[i]);
    }
    model.add("end", x[steps].pow(2).le(guess[steps] * guess[steps]));
    model.minimize(x[steps]);

    ProvedPoint point = Proofs.search(model, guess, technique -> true).orElseThrow();

    assertThat(Proofs.confirmed(model, point).objective().upper())
        .isBetween(guess[steps] - 1e-8, guess[steps] + 1e-8);
  }

  /** Intervals that are passed from step to step grow by a factor of 2.4 each time. */
  @ParameterizedTest
  @CsvSource({"60, solve 60", "700, sparse 700 700"})
  void anOscillationIsProvedAsOneBlock(int steps, String block) throws Exception {
    Model model = new Model();
    Variable[] x = Proofs.variables(model, "x", steps, -9, 9);
    double[] guess = new double[x.length];
    guess[0] = Math.sqrt(2);
    guess[1] = Math.sqrt(2);
    model.add("first", x[0].pow(2).eq(2));
    model.add("second", x[1].eq(x[0]));
    for (int i = 2; i < x.length; i++) {
      model.add("step" + i, x[i].eq(x[i - 1].times(1.875).minus(x[i - 2])));
      guess[i] = 1.875 * guess[i - 1] - guess[i - 2];
    }

    ProvedPoint point = Proofs.search(model, guess, technique -> true).orElseThrow();

    assertThat(Proofs.certificate(model, Proofs.confirmed(model, point))).contains(block);
  }

  @Test
  void callsAndAVariableOfAllEquationsAreProvedInBlocks() throws Exception {
    Model model = new Model();
    Variable[] x = Proofs.variables(model, "x", 250, 0, 9);
    model.add("rate", x[0].pow(2).eq(2));
    for (int i = 1; i < x.length; i++) model.add("law" + i, x[i].exp().eq(x[0].times(i)));
    double[] guess = new double[model.snapshot().columns().size()];
    Arrays.setAll(guess, j -> j == 0 ? Math.sqrt(2) : Math.log(j * Math.sqrt(2)));
    guess = new NewtonSolver(model.snapshot()).evaluate(guess).values();

    assertThat(
            Proofs.confirmed(model, Proofs.search(model, guess, technique -> true).orElseThrow())
                .isEnclosedInBlocks())
        .isTrue();
    assertThat(Proofs.search(model, guess, technique -> false).orElseThrow().isEnclosedInBlocks())
        .isFalse();
  }

  /** All variables are equal, and the last less 1 has this square. */
  private static Model fold(int n, Expression square) {
    Model model = new Model();
    Variable[] x = Proofs.variables(model, "x", n, 0, 4);
    for (int i = 0; i + 1 < n; i++) model.add("same" + i, x[i].pow(2).eq(x[i + 1].pow(2)));
    model.add("fold", x[n - 1].pow(2).minus(x[0].times(2)).plus(1).eq(square));
    return model;
  }

  /** Consecutive blocks in any order. The last has the spare unknowns. */
  private static List<EquationBlock> randomBlocks(int n, int spare, Random random) {
    List<EquationBlock> blocks = new ArrayList<>();
    for (int from = 0, to; from < n; from = to) {
      to = random.nextBoolean() ? n : random.nextInt(from, n) + 1;
      int extra = to == n ? spare : 0;
      blocks.add(block(from, to, extra, extra > 0 || random.nextBoolean()));
    }
    Collections.shuffle(blocks, random);
    return blocks;
  }

  private static EquationBlock block(int from, int to, int spare, boolean sparse) {
    return new EquationBlock(
        IntStream.range(from, to).mapToObj(i -> new TightRow(i, 1)).toList(),
        IntStream.range(from, to + spare).boxed().toList(),
        sparse);
  }

  private static Optional<ProvedPoint> prove(
      Model model, List<EquationBlock> blocks, double[] guess) {
    PointVerifier verifier = new PointVerifier(model.snapshot());
    Budget budget = Budget.unlimited();
    return verifier
        .enclose(new BigFraction[guess.length], blocks, guess, budget)
        .flatMap(solution -> verifier.proveEnclosed(solution, List.of(), false, budget));
  }
}
