package org.surebound.verify.internal.domain;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.domain.Fixtures.box;
import static org.surebound.verify.internal.domain.Fixtures.ends;
import static org.surebound.verify.internal.domain.Fixtures.row;
import static org.surebound.verify.internal.domain.Fixtures.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.rules.Lifting;

/** Sums of rows on unbounded columns: exact repair, completed squares and mutual bounds. */
class UnboundedSumsTest {
  private static final double INF = POSITIVE_INFINITY;

  /** Column 1 is the square of x0, and column 2 the objective. */
  private final Lifting parabola = new Lifting(problem("..", "x0 x0 - 2 x0"));

  @ParameterizedTest
  @CsvSource({
    "-1, 0, 0, Infinity, false",
    "-1, 1, 0, Infinity, true",
    "0, 1, -Infinity, 0, false",
    "-1, 1, -Infinity, 0, true",
    "-1, 1, -9, 9, false"
  })
  void aRepairIsNeededJustIfATermCanGrowWithoutEnd(
      double low, double high, double lower, double upper, boolean needed) {
    LinearConstraint sum =
        nonnegative(new ConstraintBuilder(2).add(0, new Interval(low, high)).add(1, 1));

    assertThat(MultiplierRepair.isNeeded(sum, box(lower, upper, -INF, INF), 1)).isEqualTo(needed);
  }

  @Test
  void aRepairGivesUpIfAMultiplierMustChangeItsSign() {
    // Only multipliers of opposite signs cancel x0, and neither row has an upper side.
    List<LinearConstraint> rows = List.of(row(0, INF, 1), row(0, INF, 1, 1));

    assertThat(repaired(box(-INF, INF, -INF, INF), rows, 1, 0.5)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aRepairLeavesATinyMultiplierAlone(int place) {
    // The excess of 2^-50 on x0 would make the tiny multiplier negative.
    List<LinearConstraint> rows = new ArrayList<>(List.of(row(1, INF, 1), row(0, 0, -1, 1)));
    List<Double> y = new ArrayList<>(List.of(1 + 0x1p-50, 1.0));
    rows.add(place, row(0, INF, 1));
    y.add(place, 0x1p-70);
    Domain free = box(-INF, INF, -INF, INF);
    repaired(free, rows, y.get(0), y.get(1), y.get(2)).ifPresent(sum -> Fixtures.narrow(sum, free));

    assertThat(free.bound()).isBetween(1 - 1e-14, 1.0);
  }

  /** The coefficient of x0 >= 0 is -2^20 times the excess, from two summands of about 2^20. */
  @ParameterizedTest
  @CsvSource({"0x1p-40, false", "0x1p-30, true"})
  void aSafeSignStaysOnlyByAClearMargin(double excess, boolean stays) {
    List<LinearConstraint> rows = List.of(row(0, INF, 1024), row(0, 0, -1024, 1));
    LinearConstraint sum =
        repaired(box(0, INF, -INF, INF), rows, 1024, 1024 * (1 + excess)).orElseThrow();

    assertThat(sum.size()).isEqualTo(stays ? 2 : 1);
  }

  @Test
  void aRepairSparesTheVariableOfACompletedSquare() {
    // The minimum is -1 + 3, at x0 = 1 and x1 = 3.
    Lifting lifting = new Lifting(problem(".. ..", "x0 x0 - 2 x0 + x1", "1/3 x1 >= 1"));
    Products.Factoring square = lifting.products().factorings().get(0);
    Domain domain = with(new Domain(lifting, null), square.result(), 1, 0);
    SafeBound sum = new SafeBound(lifting);
    sum.add(lifting.objectiveRow(), 1);
    sum.add(lifting.rows().get(0), 3);
    sum.allowCompleting(square);
    sum.narrow(domain, domain.objectiveColumn(), Budget.unlimited());

    assertThat(domain.bound()).isBetween(2 - 1e-14, 2.0);
  }

  @Test
  void aCompletedSquareIsWrittenAsAPeakAndServesOneProof() {
    Domain first = new Domain(parabola, null);
    Domain second = new Domain(parabola, null);
    int t = parabola.objectiveColumn();
    Recording recording = new Recording(first);
    SafeBound sum = new SafeBound(parabola);
    sum.add(parabola.objectiveRow(), 1);
    sum.allowCompleting(parabola.products().factorings().get(0));
    sum.narrow(first, t, Budget.unlimited());

    assertThat(recording.steps()).containsExactly("sum ( peak x0 ( ( D2 ) ) ) | l2=-1.0 | u2");
    assertThat(sum.combine().columns()).isEmpty();

    sum.add(parabola.objectiveRow(), 1);
    sum.narrow(second, t, Budget.unlimited());
    assertThat(second.bound()).isEqualTo(-INF);
  }

  /** The peak of 2 x - x^2 is 1, which is what x <= 1/2 says of 2 x alone. */
  @ParameterizedTest
  @CsvSource({"0.5, 2", "0.75, 0"})
  void aSquareIsCompletedOnlyIfThatBeatsTheBox(double upper, int terms) {
    SquareCompletion squares = new SquareCompletion();
    squares.allow(parabola.products().factorings().get(0));
    LinearConstraint completed =
        squares.apply(row(0, INF, 2, -1), box(-INF, upper, 0, INF), new ConstraintBuilder(2));

    assertThat(completed.size()).isEqualTo(terms);
  }

  @Test
  void aSquareThatHasASquareServesInOnlyOnePeak() {
    // With x1 = x0^2 and x2 = x1^2, the row is 2 x0 - x1 - x2 >= 0, in two orders.
    Lifting quartic = new Lifting(problem("..", "x0 x0 x0 x0"));
    Domain free = new Domain(quartic, null);
    SquareCompletion squares = new SquareCompletion();
    quartic.products().factorings().forEach(squares::allow);
    ConstraintBuilder builder = new ConstraintBuilder(quartic.columns());
    LinearConstraint inner =
        squares.apply(nonnegative(builder.add(0, 2).add(1, -1).add(2, -1)), free, builder);
    LinearConstraint outer =
        squares.apply(nonnegative(builder.add(1, -1).add(2, -1).add(0, 2)), free, builder);

    assertThat(inner.columns()).containsExactly(2);
    assertThat(inner.lower()).isEqualTo(-1);
    assertThat(outer.columns()).containsExactly(0);
    assertThat(outer.lower()).isEqualTo(-0.25);
  }

  @Test
  void endsThatCannotBeBoundedDoNotStopTheOthers() {
    // The first two rows add up to x0 + x1 <= 4. The third leans on x3, which has no row.
    Lifting lifting =
        new Lifting(
            problem("0.. 0.. 0.. 0..", "0", "2 x0 - x1 <= 2", "2 x1 - x0 <= 2", "2 x2 - x3 <= 2"));
    Domain domain = new Domain(lifting, null);
    MutualBounds mutual = new MutualBounds(lifting);
    SafeBound sum = new SafeBound(lifting);
    for (int j = 0; j < 3; j++) {
      sum.add(lifting.rows().get(j), -1);
      mutual.add(j, -1, sum);
    }
    mutual.narrow(domain);

    assertThat(ends(domain)).startsWith(0, 2, 0, 2, 0, INF, 0, INF);
    assertThatIllegalArgumentException().isThrownBy(() -> mutual.add(0, 0, sum));
  }

  @Test
  void aTermThatCannotBePositiveNeedsNoRowOfItsOwn() {
    // x0 <= 1 + x1 / 2 + a x2 with a <= 0 <= x2, and x1 <= 1 + x0 / 2.
    Domain domain = box(0, INF, 0, INF, 0, INF);
    MutualBounds mutual = new MutualBounds(domain.lifting());
    ConstraintBuilder first = new ConstraintBuilder(3).add(0, -1).add(1, 0.5);
    mutual.addProved(
        0, -1, nonnegative(first.add(2, new Interval(-1, 0)).addConstant(Interval.ONE)));
    mutual.addProved(1, -1, row(-1, INF, 0.5, -1));
    mutual.narrow(domain);

    assertThat(ends(domain)).containsExactly(0, 2, 0, 2, 0, INF);
  }

  private static LinearConstraint nonnegative(ConstraintBuilder form) {
    return form.nonnegative(Reason.ofModelRow(0), List.of());
  }

  /** The repaired sum of rows in two columns, of which the second is the target. */
  private static Optional<LinearConstraint> repaired(
      Domain domain, List<LinearConstraint> rows, double... y) {
    SafeBound sum = new SafeBound(domain.lifting());
    for (int i = 0; i < y.length; i++) sum.addProved(rows.get(i), y[i]);
    return new MultiplierRepair(rows, y, domain)
        .repair(sum.combine(), 1, Set.of(), new ConstraintBuilder(2), Budget.unlimited());
  }
}
