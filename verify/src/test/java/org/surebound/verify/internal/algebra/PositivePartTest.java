package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Exactly.reflection;
import static org.surebound.verify.internal.Exactly.withSpectrum;
import static org.surebound.verify.internal.Written.numbers;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.arithmetic.Interval;

class PositivePartTest {
  private static final BigFraction[] SPECTRUM = numbers("-3 2 5");

  @TruthOnly
  @Property(seed = "1", tries = 60)
  void aPoorGuessGivesWideBoundsOrNone(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction[][] u = reflection(random, 3);
    double stretch = random.nextBoolean() ? 1 : random.nextDouble(0.98, 1.02);
    double noise = stretch == 1 ? 0.02 : 0;
    // Turning two of the vectors keeps them orthogonal, and stretching all keeps their product.
    IntervalMatrix guess =
        new IntervalMatrix(
            3,
            3,
            (i, j) ->
                Interval.of(
                    i == 2
                        ? stretch * u[i][j].doubleValue()
                        : stretch
                            * (Math.cos(noise) * u[i][j].doubleValue()
                                + (2 * i - 1) * Math.sin(noise) * u[1 - i][j].doubleValue())));
    double[] values =
        Arrays.stream(SPECTRUM).mapToDouble(v -> v.doubleValue() / stretch / stretch).toArray();

    PositivePart.of(matrix(withSpectrum(u, k -> SPECTRUM[k])), 0, values, guess)
        .ifPresent(
            part -> {
              assertHolds(part.trace(), BigFraction.of(7));
              assertHolds(
                  part.projector().triangle(),
                  withSpectrum(u, k -> BigFraction.of(k == 0 ? 0 : 1)));
            });
  }

  @Test
  void zeroEigenvaluesMustBeAnnounced() {
    IntervalMatrix ones = matrix(numbers("1 1 1"));

    assertTightAround(PositivePart.of(ones, 1).orElseThrow().trace(), "2");
    assertTightAround(PositivePart.of(ones, 1).orElseThrow().projector().triangle(), "1/2 1/2 1/2");
    assertTightAround(
        PositivePart.of(matrix(numbers("0")), 1).orElseThrow().projector().triangle(), "0");
    assertTightAround(PositivePart.of(IntervalMatrix.identity(0), 0).orElseThrow().trace(), "0");
    assertThat(PositivePart.of(ones, 0)).isEmpty();
    assertThat(PositivePart.of(ones, 2)).isEmpty();
    assertThat(PositivePart.of(IntervalMatrix.diagonal(1, k -> Interval.ALL), 1)).isEmpty();
  }

  @Test
  void vectorsThatSpanNothingProveNothing() {
    IntervalMatrix zero = matrix(numbers("0"));

    assertThat(PositivePart.of(zero, 1, new double[1], zero)).isEmpty();
  }

  private static IntervalMatrix matrix(BigFraction[] triangle) {
    int order = Layout.rowOf(triangle.length);
    return new IntervalMatrix(
        order, order, (i, j) -> Interval.of(triangle[Block.coordinate(i, j)]));
  }
}
