package org.surebound.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrix;
import org.surebound.model.internal.Exact;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.Univariate;
import org.surebound.model.internal.graph.Formula;

/**
 * An immutable formula in the variables of one {@link Model} and its copies. Its arithmetic is
 * exact, and a product of sums is kept as it is written.
 *
 * <p>A {@code double} stands for its exact binary value, so {@code 0.1} is slightly more than a
 * tenth. For a tenth, pass {@code new BigDecimal("0.1")} or divide by 10.
 *
 * <p>A point is feasible only if each function in the objective and the rows is defined there, as
 * it is written: {@code x.log().times(0)} still excludes {@code x <= 0}. A function of a number,
 * such as {@code constant(2).log()}, is that real number and is never rounded.
 *
 * <p>A NaN, an infinite coefficient, a degree above 100 or a mix of two models' variables throws an
 * {@link IllegalArgumentException} that names the variables concerned.
 */
public sealed class Expression permits Variable {
  final Sum value;

  Expression(Sum value) {
    this.value = value;
  }

  /** A number as an expression. */
  public static Expression constant(double number) {
    return constant(Exact.number(number, () -> "a constant"));
  }

  /** A decimal as an expression. */
  public static Expression constant(BigDecimal number) {
    return constant(Exact.number(number, () -> "a constant"));
  }

  private static Expression constant(BigFraction number) {
    return new Expression(Sum.of(Scope.EMPTY, Formula.of(Polynomial.constant(number))));
  }

  /** The sum of the terms, which is 0 if there are none. */
  public static Expression sum(Expression... terms) {
    return sum(Arrays.asList(terms));
  }

  /** The sum of the terms, which is 0 if there are none. */
  public static Expression sum(Iterable<? extends Expression> terms) {
    Expression total = constant(BigFraction.ZERO);
    for (Expression term : terms) total = total.plus(term);
    return total;
  }

  /** The sum of {@code weights[i] * terms[i]}. */
  public static Expression dot(double[] weights, Expression[] terms) {
    requireSameLength(weights.length, terms.length);
    Expression total = constant(BigFraction.ZERO);
    for (int i = 0; i < terms.length; i++) total = total.plus(terms[i].times(weights[i]));
    return total;
  }

  /** The sum of {@code weights[i] * terms.get(i)}. */
  public static Expression dot(double[] weights, List<? extends Expression> terms) {
    return dot(weights, terms.toArray(new Expression[0]));
  }

  /** The sum of {@code weights[i] * terms[i]}. */
  public static Expression dot(BigDecimal[] weights, Expression[] terms) {
    requireSameLength(weights.length, terms.length);
    Expression total = constant(BigFraction.ZERO);
    for (int i = 0; i < terms.length; i++) total = total.plus(terms[i].times(weights[i]));
    return total;
  }

  /** The sum of {@code weights[i] * terms.get(i)}. */
  public static Expression dot(BigDecimal[] weights, List<? extends Expression> terms) {
    return dot(weights, terms.toArray(new Expression[0]));
  }

  /** The sum of {@code left[i] * right[i]}. */
  public static Expression dot(Expression[] left, Expression[] right) {
    requireSameLength(left.length, right.length);
    Expression total = constant(BigFraction.ZERO);
    for (int i = 0; i < left.length; i++) total = total.plus(left[i].times(right[i]));
    return total;
  }

  /** The sum of {@code left.get(i) * right.get(i)}. */
  public static Expression dot(List<? extends Expression> left, List<? extends Expression> right) {
    return dot(left.toArray(new Expression[0]), right.toArray(new Expression[0]));
  }

  /** x'Qx, the sum of all {@code q[i][j] * x[i] * x[j]}, with no factor 1/2. */
  public static Expression quadraticForm(double[][] q, Expression[] x) {
    return quadraticForm(MatrixForm.matrix("Q", q, x.length), x);
  }

  /**
   * x'Qx, with no factor 1/2, for a dense or sparse EJML matrix. Entries that a sparse matrix lists
   * at one position, as a {@code DMatrixSparseTriplet} may, are added with no rounding.
   */
  public static Expression quadraticForm(DMatrix q, Expression[] x) {
    return MatrixForm.quadraticForm(q, x);
  }

  /** {@code this + other} */
  public Expression plus(Expression other) {
    return new Expression(value.plus(other.value));
  }

  /** {@code this + number} */
  public Expression plus(double number) {
    return plus(constant(Exact.number(number, () -> "the number added to " + describe())));
  }

  /** {@code this + number} */
  public Expression plus(BigDecimal number) {
    return plus(constant(Exact.number(number, () -> "the number added to " + describe())));
  }

  /** {@code this - other} */
  public Expression minus(Expression other) {
    return plus(other.negate());
  }

  /** {@code this - number} */
  public Expression minus(double number) {
    return plus(-number);
  }

  /** {@code this - number} */
  public Expression minus(BigDecimal number) {
    return plus(number.negate());
  }

  /** {@code this * other} */
  public Expression times(Expression other) {
    return new Expression(value.times(other.value));
  }

  /** {@code this * factor} */
  public Expression times(double factor) {
    return times(constant(Exact.number(factor, () -> "the coefficient of " + describe())));
  }

  /** {@code this * factor} */
  public Expression times(BigDecimal factor) {
    return times(constant(Exact.number(factor, () -> "the coefficient of " + describe())));
  }

  /** {@code this / divisor}, without rounding: dividing by 3 gives an exact third. */
  public Expression dividedBy(double divisor) {
    return dividedBy(Exact.number(divisor, () -> "the divisor of " + describe()));
  }

  /** {@code this / divisor}, without rounding. */
  public Expression dividedBy(BigDecimal divisor) {
    return dividedBy(Exact.number(divisor, () -> "the divisor of " + describe()));
  }

  /** {@code this / divisor}, which is defined where the divisor is not 0. */
  public Expression dividedBy(Expression divisor) {
    return divisor
        .value
        .constant()
        .map(number -> dividedBy(number).plus(new Expression(divisor.value.cancelled())))
        .orElseGet(() -> times(new Expression(divisor.value.apply(Univariate.RECIPROCAL))));
  }

  private Expression dividedBy(BigFraction divisor) {
    if (divisor.isZero()) {
      throw new IllegalArgumentException("the divisor of " + describe() + " is 0");
    }
    return times(constant(divisor.reciprocal()));
  }

  /** This to a power up to 100. The zeroth power is 1, and a negative one is not defined at 0. */
  public Expression pow(int exponent) {
    return exponent < 0 ? pow((double) exponent) : new Expression(value.pow(exponent));
  }

  /** This to {@linkplain #pow(Expression) any power}. */
  public Expression pow(double exponent) {
    return pow(constant(Exact.number(exponent, () -> "the exponent of " + describe())));
  }

  /** This to {@linkplain #pow(Expression) any power}. */
  public Expression pow(BigDecimal exponent) {
    return pow(constant(Exact.number(exponent, () -> "the exponent of " + describe())));
  }

  /**
   * This to a power. With an integer exponent up to 100 it is defined everywhere, but for 0 to a
   * negative one. With any other number it needs {@code this >= 0}, and {@code this > 0} if that
   * number is negative. With an exponent that has a variable it needs {@code this > 0}.
   */
  public Expression pow(Expression exponent) {
    return new Expression(value.pow(exponent.value));
  }

  /** The square root, which is defined where {@code this >= 0}. */
  public Expression sqrt() {
    return apply("sqrt");
  }

  /** {@code e^this} */
  public Expression exp() {
    return apply("exp");
  }

  /** The natural logarithm, which is defined where {@code this > 0}. */
  public Expression log() {
    return apply("log");
  }

  /** The logarithm to base 10, which is defined where {@code this > 0}. */
  public Expression log10() {
    return apply("log10");
  }

  /** The logarithm to base 2, which is defined where {@code this > 0}. */
  public Expression log2() {
    return apply("log2");
  }

  /** The sine, of an angle in radians. */
  public Expression sin() {
    return apply("sin");
  }

  /** The cosine, of an angle in radians. */
  public Expression cos() {
    return apply("cos");
  }

  /** The tangent, which is defined where the cosine is not 0. */
  public Expression tan() {
    return apply("tan");
  }

  /** The hyperbolic tangent. */
  public Expression tanh() {
    return apply("tanh");
  }

  /** The inverse tangent, in radians. */
  public Expression atan() {
    return apply("atan");
  }

  /** The absolute value. */
  public Expression abs() {
    return apply("abs");
  }

  /** The lesser of the two. */
  public Expression min(Expression other) {
    return plus(other).minus(minus(other).abs()).dividedBy(2);
  }

  /** The greater of the two. */
  public Expression max(Expression other) {
    return plus(other).plus(minus(other).abs()).dividedBy(2);
  }

  private Expression apply(String function) {
    return new Expression(value.apply(Univariate.named(function).orElseThrow()));
  }

  /** {@code -this} */
  public Expression negate() {
    return times(constant(BigFraction.ONE.negate()));
  }

  /** {@code this <= other} */
  public Constraint le(Expression other) {
    return minus(other).le(0);
  }

  /** {@code this <= upper} */
  public Constraint le(double upper) {
    return between(NEGATIVE_INFINITY, upper);
  }

  /** {@code this <= upper} */
  public Constraint le(BigDecimal upper) {
    return new Constraint(this, Range.atMost(rightHandSide(upper)));
  }

  /** {@code this >= other} */
  public Constraint ge(Expression other) {
    return minus(other).ge(0);
  }

  /** {@code this >= lower} */
  public Constraint ge(double lower) {
    return between(lower, POSITIVE_INFINITY);
  }

  /** {@code this >= lower} */
  public Constraint ge(BigDecimal lower) {
    return new Constraint(this, Range.atLeast(rightHandSide(lower)));
  }

  /** {@code this == other} */
  public Constraint eq(Expression other) {
    return minus(other).eq(0);
  }

  /** {@code this == number} */
  public Constraint eq(double number) {
    return between(number, number);
  }

  /** {@code this == number} */
  public Constraint eq(BigDecimal number) {
    return new Constraint(this, Range.exactly(rightHandSide(number)));
  }

  /** {@code lower <= this <= upper}, where an infinite end is no bound. */
  public Constraint between(double lower, double upper) {
    return new Constraint(this, Exact.range(lower, upper, () -> "a constraint on " + describe()));
  }

  /** {@code lower <= this <= upper} */
  public Constraint between(BigDecimal lower, BigDecimal upper) {
    return new Constraint(this, Exact.range(lower, upper, () -> "a constraint on " + describe()));
  }

  private BigFraction rightHandSide(BigDecimal number) {
    return Exact.number(number, () -> "the right-hand side of a constraint on " + describe());
  }

  private String describe() {
    return value.describe();
  }

  private static void requireSameLength(int left, int right) {
    if (left != right) {
      throw new IllegalArgumentException("a dot product of lengths " + left + " and " + right);
    }
  }

  /** The formula as it is held, such as {@code 3*x - y + (x + 1)^2}. A very long one is cut. */
  @Override
  public String toString() {
    return value.toString();
  }

  /**
   * Its formula, which must be in these variables.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public Formula formulaIn(List<Variable> variables) {
    if (value.belongsTo(variables)) return value.formula();
    throw new IllegalArgumentException(value.describe() + " is not in the solved model");
  }
}
