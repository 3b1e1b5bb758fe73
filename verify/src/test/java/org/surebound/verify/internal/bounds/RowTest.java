package org.surebound.verify.internal.bounds;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.bounds.Fixtures.box;
import static org.surebound.verify.internal.bounds.Fixtures.row;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;

class RowTest {
  private static final double INF = POSITIVE_INFINITY;

  @Test
  void aConstantMovesIntoTheSides() {
    Row row =
        Row.of(
            Reason.ofDefinition(4),
            polynomial("1/3 x0 - 2 x2 + 1"),
            new Range(number("3"), number("5")));

    assertThat(new double[] {row.lower(), row.upper()}).containsExactly(2, 4);
    assertThat(row.isEquation()).isFalse();
    assertThat(row(1, 1, 1).isEquation()).isTrue();
    assertThat(row.exactCoefficient(0)).isEqualTo(number("1/3"));
    assertThat(row.activityAt(new double[] {6, 9, 4})).isCloseTo(-6, within(1e-14));
    assertThat(row).hasToString("row 2.0 <= 0.3333333333333333 z0 + -2.0 z2 <= 4.0 on [], from D4");
    assertThat(row(-INF, 1, 1).toString()).endsWith("from U0");
  }

  @Test
  void aBuiltRowDropsZerosAndKnowsOnlyItsPoints() {
    RowBuilder builder =
        new RowBuilder(3).add(0, 1).add(1, new Interval(0, 2)).add(2, 0.5).add(0, -1);
    Row row = builder.addConstant(new Interval(1, 2)).zero(Reason.ofModelRow(0));

    assertThat(row.columns()).containsExactly(1, 2);
    assertThat(new double[] {row.lower(), row.upper()}).containsExactly(-2, -1);
    assertThat(row.exactCoefficient(0)).isNull();
    assertThat(row.exactCoefficient(1)).isEqualTo(number("1/2"));
  }

  @Test
  void aRowFailsOnlyWhereItIsStrictlyMissed() {
    Box box = box(0, 1, 0, 1);

    assertThat(
            Stream.of(
                    row(2, INF, 1, 1),
                    row(2.1, INF, 1, 1),
                    row(-INF, -1, 1, -1),
                    row(-INF, -1.1, 1, -1),
                    row(1, 1, 1, 1))
                .map(row -> row.failsOn(box)))
        .containsExactly(false, true, false, true, false);
  }

  @Test
  void everyTermIsNarrowedInOneStepForEachSide() {
    Box box = box(1, 9, -9, 2, 0, 9);
    Recording recording = new Recording(box);
    row(1, 1, 2, -4, 8).narrow(box);

    assertThat(recording.steps())
        .containsExactly("sum ( U0 ) | u0=4.5 l1=0.25 u2=0.875 | l0 u1 l2");
  }

  @ParameterizedTest
  @CsvSource({"2, 4, 8, -4", "2, 4, -8, 2", "-1, 4, -8, -9", "0, 4, -8, -9", "-4, 0, -8, -9"})
  void anIntervalCoefficientDividesByItsWorstEnd(
      double low, double high, double constant, double bound) {
    Box box = box(-9, 9);
    new RowBuilder(1)
        .add(0, new Interval(low, high))
        .addConstant(Interval.of(constant))
        .nonnegative(Reason.ofModelRow(0), List.of())
        .narrow(box);

    assertThat(box.lower(0)).isEqualTo(bound);
  }

  @Test
  void aBoundHoldsUpToItsValue() {
    Box box = box(1, 2, -INF, 0);

    assertThat(
            Stream.of(
                    new Bound(0, 1, 1),
                    new Bound(0, 1, 1.5),
                    new Bound(0, -1, 2),
                    new Bound(0, -1, 1.5))
                .map(b -> b.holdsOn(box)))
        .containsExactly(true, false, true, false);
    assertThat(Bound.of(box, 1, 1)).isNull();
    assertThat(Bound.of(box, 0, -1).write(new Transcript())).hasToString("[ x0 <= 2 ]");
  }
}
