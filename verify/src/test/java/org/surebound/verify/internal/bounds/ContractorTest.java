package org.surebound.verify.internal.bounds;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.fraction;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.bounds.Fixtures.box;
import static org.surebound.verify.internal.bounds.Fixtures.boxAround;
import static org.surebound.verify.internal.bounds.Fixtures.holds;
import static org.surebound.verify.internal.bounds.Fixtures.row;
import static org.surebound.verify.internal.bounds.Fixtures.rowThrough;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.Sense;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;

class ContractorTest {
  private static final double INF = POSITIVE_INFINITY;

  @TruthOnly
  @Property(seed = "1", tries = 600)
  void noContractorLosesAPointThatSatisfiesIt(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction[] point = {fraction(random), fraction(random), null, null};
    List<Link> links = List.of(new Product(2, 0, 1), new Square(3, 0, fraction(random)));
    for (Link link : links) point[link.result()] = link.valueAt(point);
    Box box = boxAround(point, random);
    List<Contractor> all = new ArrayList<>(links);
    all.add(rowThrough(point, random));
    all.add(rowThrough(point, random));
    for (int step = 0; step < 20; step++) all.get(random.nextInt(all.size())).narrow(box);
    assertThat(holds(box, point)).isTrue();
  }

  @Test
  void aRowBoundsItsOnlyUnboundedColumn() {
    Box box = box(1, 2, -INF, INF);
    row(4, 4, 2, 1).narrow(box);
    assertThat(new double[] {box.lower(1), box.upper(1)})
        .containsExactly(new double[] {0, 2}, within(0.0));
  }

  @Test
  void aRowThatMissesByAHairLeavesNothing() {
    Box box = box(0, 0.5, 0, 0.4999999999999);
    row(1, INF, 1, 1).narrow(box);
    assertThat(box.bound().value()).isEqualTo(INF);
  }

  @Test
  void divisionStepsOverZero() {
    Box box = box(-0.5, 10, -1, 2, 4, 6);
    new Product(2, 0, 1).narrow(box);
    assertThat(box.lower(0)).isEqualTo(2);
  }

  @Test
  void aSquareStepsOverItsHole() {
    Box box = box(-1, 10, 4, 9);
    new Square(1, 0, BigFraction.ZERO).narrow(box);
    assertThat(new double[] {box.lower(0), box.upper(0)}).containsExactly(2, 3);
  }

  @Test
  void aRowDoesNothingOutsideItsScope() {
    Box box = box(0, 5, 0, 5);
    RowBuilder builder = new RowBuilder(2).add(1, 1).addConstant(Interval.of(-3));
    Row local = builder.nonnegative(Reason.ofModelRow(0), List.of(new Bound(0, 1, 2)));
    local.narrow(box);
    assertThat(box.lower(1)).isZero();
    Box inside = box.split(0, 2).above();
    local.narrow(inside);
    assertThat(inside.lower(1)).isEqualTo(3);
  }

  @Test
  void aPackedBoxComesBackWithItsVariablesAndItsBound() {
    Box root = box(0, 8, -INF, 3, 0, 9);
    Box box = root.split(0, 2).above().split(1, 1).below().split(2, 4).above();
    Box back = new PackedBox(box, root, 2).unpack();
    assertThat(new double[] {back.lower(0), back.upper(0), back.lower(1), back.upper(1)})
        .containsExactly(2, 8, -INF, 1);
    assertThat(back.bound().value()).isEqualTo(4);
  }

  @Test
  void theKnownSolutionNamesWhatCutsItOff() {
    Problem.Column x = new Problem.Column("x", Range.atLeast(BigFraction.ZERO), false);
    Problem problem = new Problem(List.of(x), List.of(), Sense.MINIMIZE, Polynomial.ZERO);
    KnownSolution third = new KnownSolution(new BigFraction[] {BigFraction.of(1, 3)});
    Row wrong = row(-INF, 0.333333333333333, 1);
    assertThatThrownBy(() -> wrong.narrow(Box.of(problem, 1, 0, third)))
        .isInstanceOf(AssertionError.class)
        .hasMessageEndingWith("cut off by sum ( U0 )");
    assertThatThrownBy(() -> row(-INF, -1, 1).narrow(Box.of(problem, 1, 0, third)))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> third.checkRow(wrong)).isInstanceOf(AssertionError.class);
    third.checkRow(row(1, 1, 3));
  }

  @TruthOnly
  @Property(seed = "2", tries = 100)
  void aSumOfEquationsHoldsOnBothSides(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction[] point = {fraction(random), fraction(random)};
    Row exactRow =
        Row.of(
            Reason.ofModelRow(0),
            polynomial("x0 + 2 x1"),
            Range.exactly(point[0].add(point[1].multiply(2))));
    RowBuilder sum = new RowBuilder(2).add(0, 1).addConstant(Interval.of(point[0].negate()));
    sum.addMultiple(row(0, 0, 1), 1, 2, 2);
    sum.add(0, -2).addConstant(Interval.of(2));
    Row equation = sum.zero(Reason.ofModelRow(0));
    Box box = boxAround(point, random);

    assertThat(exactRow.failsOn(box)).isFalse();
    assertHolds(new Interval(equation.lower(), equation.upper()), point[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3 4 -99 99, 1 2 3 4 3 8",
    "-9 9 2 4 -8 4, -4 2 2 4 -8 4",
    "2 4 -9 9 -8 4, 2 4 -4 2 -8 4",
    "-9 9 -4 -2 -8 4, -2 4 -4 -2 -8 4",
    "-9 9 -4 -2 4 8, -4 -1 -4 -2 4 8",
    "-9 9 0 4 4 8, 1 9 4/9 4 4 8",
    "-9 9 -4 0 4 8, -9 -1 -4 -4/9 4 8",
    "-9 9 0 4 0 8, -9 9 0 4 0 8",
    "-9 9 -4 0 -8 0, -9 9 -4 0 -8 0"
  })
  void aProductNarrowsAllThreeColumns(String before, String after) {
    Box box = box(doubles(before));
    new Product(2, 0, 1).narrow(box);

    assertThat(Fixtures.ends(box)).containsExactly(doubles(after), within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "-4 1 -9 99, -4 1 0 9",
    "-9 -2 4 9, -4 -3 4 9",
    "-9 1 4 9, -4 1 4 9",
    "-3 9 4 9, -3 2 4 9",
    "-5 -3 0 99, -5 -3 4 16"
  })
  void aSquareKeepsEachRootThatItCanReach(String before, String after) {
    Box box = box(doubles(before));
    new Square(1, 0, BigFraction.ONE).narrow(box);

    assertThat(Fixtures.ends(box)).containsExactly(doubles(after));
  }

  @Test
  void eachStepStatesItsRelationAndTheBoundsThatItRead() {
    Box box = box(1, 8, 2, 3, -INF, 6, -INF, 4);
    Recording recording = new Recording(box);
    Product product = new Product(2, 0, 1);
    Square square = new Square(3, 0, number("1/2"));
    product.narrow(box);
    square.narrow(box);
    row(-INF, -1.5, 1, -1, 0.5).narrow(box);

    assertThat(recording.steps())
        .containsExactly(
            "product x2 x0 x1 | l2=2.0 | l0 u0 l1 u1",
            "product x2 x0 x1 | u0=3.0 | l0 u0 l1 u1 l2 u2",
            "square x3 x0 1p-1 | l3=2.25 | l0 u0",
            "square x3 x0 1p-1 | u0=1.5 | l0 u0 l3 u3",
            "sum ( U0 ) | empty | l0 u1 l2");
    assertThat(product.columns()).containsExactly(2, 0, 1);
    assertThat(square.columns()).containsExactly(3, 0);
    Transcript out = new Transcript();
    square.define(out);
    assertThat(out).hasToString("completed x0 1p-1\n");
  }
}
