package org.surebound.bnb.internal.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surebound.BoundAnswer;
import org.surebound.Enclosure;
import org.surebound.bnb.internal.io.Decimals;
import org.surebound.model.Sense;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * One solve's question: is every feasible objective at least V, or at most V in a maximisation? It
 * turns the solver's bounds on a minimum into the user's bounds and the answer. This is trusted
 * code.
 *
 * <p>A bound in doubles cannot reach a V such as 0.1 where the minimum is exactly V. So the solver
 * gets the objective less V, and the question is about 0, where doubles are densest. That shift is
 * added back exactly. A large V would swamp the digits of a small optimum, so only {@code V -
 * fl(V)} is taken off for it.
 */
public final class BoundQuestion {
  private static final int DIGITS_OF_A_DOUBLE = 17;
  private static final double LARGE = 0x1p20;

  private final @Nullable BigDecimal value;
  private final Sense sense;
  private volatile BigDecimal shift = BigDecimal.ZERO;

  /** A null value asks nothing, and leaves all bounds as they are. */
  public BoundQuestion(@Nullable BigDecimal value, Sense sense) {
    this.value = value;
    this.sense = sense;
  }

  public @Nullable BigDecimal value() {
    return value;
  }

  /** The problem to solve in place of the user's. From now on, all bounds are about that one. */
  public Problem pose(Problem problem) {
    if (!beginsToShift()) return problem;
    Polynomial less = Polynomial.constant(Fractions.of(shift.negate()));
    return problem.with(problem.rows(), problem.objective().plus(less));
  }

  /** The same for a conic problem. */
  public ConicProblem pose(ConicProblem problem) {
    if (!beginsToShift()) return problem;
    return new ConicProblem(
        problem.variables(),
        problem.rows(),
        problem.matrix(),
        problem.offsets(),
        problem.costs(),
        problem.constant().plus(Coefficient.of(Fractions.of(shift.negate()))),
        problem.sense());
  }

  private boolean beginsToShift() {
    if (value == null) return false;
    double nearest = value.doubleValue();
    shift = Math.abs(nearest) < LARGE ? value : value.subtract(new BigDecimal(nearest));
    return shift.signum() != 0;
  }

  /** What has been taken from the user's objective. */
  public BigDecimal shift() {
    return shift;
  }

  /** The gap under which a search of the {@linkplain #pose posed} problem finds the answer. */
  public Gap aim(Gap gap) {
    if (value == null) return gap;
    double target = sign() * value.subtract(shift).doubleValue() + 0.0;
    return new Gap(gap.absolute(), gap.relative(), sign() * shift.doubleValue(), target);
  }

  /** For bounds on the minimum that the solver has. Null if nothing is asked. */
  public @Nullable BoundAnswer answer(double lower, double upper) {
    if (value == null) return null;
    if (compare(upper, value) < 0) return BoundAnswer.REFUTED;
    return compare(lower, value) >= 0 ? BoundAnswer.PROVED : BoundAnswer.OPEN;
  }

  /** The same bounds on the user's optimum, rounded outward. */
  public Enclosure enclose(double lower, double upper) {
    double from = sense == Sense.MINIMIZE ? lower : 0.0 - upper;
    double to = sense == Sense.MINIMIZE ? upper : 0.0 - lower;
    return new Enclosure(rounded(from, -1) + 0.0, rounded(to, 1) + 0.0);
  }

  /**
   * The same as decimals. Each is on the side of V on which its bound is, so they show the answer.
   */
  public PrintedBounds print(double lower, double upper) {
    boolean least = sense == Sense.MINIMIZE;
    return new PrintedBounds(
        decimal(least ? lower : 0.0 - upper, -1), decimal(least ? upper : 0.0 - lower, 1));
  }

  /** Such as "every feasible objective is at least 0". */
  public String statement() {
    return "every feasible objective is at "
        + (sense == Sense.MINIMIZE ? "least " : "most ")
        + Decimals.of(Objects.requireNonNull(value));
  }

  private int sign() {
    return sense == Sense.MINIMIZE ? 1 : -1;
  }

  /** Positive if the solver's bound on its minimum is a worse objective than the user's number. */
  private int compare(double bound, BigDecimal number) {
    if (Double.isInfinite(bound)) return bound > 0 ? 1 : -1;
    return sign() * exactly(sign() * bound).compareTo(number);
  }

  private BigDecimal exactly(double bound) {
    return new BigDecimal(bound).add(shift);
  }

  private double rounded(double bound, int direction) {
    if (shift.signum() == 0 || Double.isInfinite(bound)) return bound;
    Interval sum = Interval.of(Fractions.of(exactly(bound)));
    return direction < 0 ? sum.lower() : sum.upper();
  }

  private String decimal(double bound, int direction) {
    double outer = rounded(bound, direction) + 0.0;
    String usual = direction < 0 ? Decimals.below(outer) : Decimals.above(outer);
    if (value == null || Double.isInfinite(outer)) return usual;
    BigDecimal exact = exactly(bound);
    int side = exact.compareTo(value);
    if (side == 0) return Decimals.of(value);
    RoundingMode outward = direction < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
    BigDecimal printed = new BigDecimal(usual);
    for (int digits = DIGITS_OF_A_DOUBLE; printed.compareTo(value) != side; digits++) {
      printed = exact.round(new MathContext(digits, outward));
    }
    return Decimals.of(printed);
  }
}
