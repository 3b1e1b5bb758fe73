package org.surebound.model.conic;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Exact;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.LinearForm;

/**
 * An immutable affine function of the variables of one {@link ConicModel}. Its arithmetic is exact.
 *
 * <p>A {@code double} stands for its exact binary value, so {@code 0.1} is slightly more than a
 * tenth. For a tenth, pass {@code new BigDecimal("0.1")} or divide by 10. An uncertain number is a
 * constant made by {@link #interval(double, double)}.
 *
 * <p>A NaN, an infinity, a product of two variables or a mix of two models' variables throws an
 * {@link IllegalArgumentException}.
 */
public final class Affine {
  static final Affine ZERO = constant(BigFraction.ZERO);
  static final Affine ONE = constant(BigFraction.ONE);
  private static final Affine MINUS_ONE = constant(BigFraction.of(-1));

  /** Null if no variable went into the expression. */
  private final @Nullable ConicModel model;

  // The value is earlier + last. Adding links the shorter operand onto the longer, so a loop that
  // adds n terms one at a time, on either side, takes n steps and not n^2.
  private final @Nullable Affine earlier;
  private final LinearForm last;
  private final long length;

  private Affine(@Nullable ConicModel model, @Nullable Affine earlier, LinearForm last) {
    this.model = model;
    this.earlier = earlier;
    this.last = last;
    this.length = 1L + last.terms().size() + (earlier == null ? 0 : earlier.length);
  }

  static Affine variable(ConicModel model, int coordinate) {
    return new Affine(model, null, LinearForm.variable(coordinate));
  }

  /** A number as an expression. */
  public static Affine constant(double number) {
    return number == 0 ? ZERO : constant(Exact.number(number, () -> "a number"));
  }

  /** A decimal as an expression. */
  public static Affine constant(BigDecimal number) {
    return constant(Exact.number(number, () -> "a number"));
  }

  static Affine constant(BigFraction number) {
    return new Affine(null, null, LinearForm.of(Coefficient.of(number)));
  }

  /**
   * An unknown number from {@code lower} to {@code upper}. A model with intervals is a family of
   * problems, in which each coefficient varies independently of all others, even of those that come
   * from the same interval.
   */
  public static Affine interval(double lower, double upper) {
    return interval(constant(lower), constant(upper));
  }

  /** {@linkplain #interval(double, double) An unknown number} between two decimals. */
  public static Affine interval(BigDecimal lower, BigDecimal upper) {
    return interval(constant(lower), constant(upper));
  }

  static Affine interval(Affine lower, Affine upper) {
    Coefficient ends =
        new Coefficient(lower.last.constant().lower(), upper.last.constant().upper());
    if (ends.lower().compareTo(ends.upper()) > 0) {
      throw new IllegalArgumentException(
          "the interval from " + lower + " to " + upper + " is empty");
    }
    return new Affine(null, null, LinearForm.of(ends));
  }

  /** The sum of the terms, which is 0 if there are none. */
  public static Affine sum(Affine... terms) {
    return sum(Arrays.asList(terms));
  }

  /** The sum of the terms, which is 0 if there are none. */
  public static Affine sum(Iterable<Affine> terms) {
    Affine total = ZERO;
    for (Affine term : terms) total = total.plus(term);
    return total;
  }

  /** The sum of {@code weights[i] * terms[i]}. */
  public static Affine dot(double[] weights, Affine[] terms) {
    return dot(Arrays.stream(weights).mapToObj(Affine::constant).toArray(Affine[]::new), terms);
  }

  /** The sum of {@code left[i] * right[i]}, where one factor of each product is constant. */
  public static Affine dot(Affine[] left, Affine[] right) {
    if (left.length != right.length) {
      throw new IllegalArgumentException(
          "a dot product of lengths " + left.length + " and " + right.length);
    }
    Affine total = ZERO;
    for (int i = 0; i < left.length; i++) total = total.plus(left[i].times(right[i]));
    return total;
  }

  /** {@code this + other} */
  public Affine plus(Affine other) {
    if (other.isPlainZero()) return this;
    if (isPlainZero()) return other;
    return length >= other.length
        ? new Affine(modelSharedWith(other), this, other.form())
        : new Affine(modelSharedWith(other), other, form());
  }

  /** {@code this + number} */
  public Affine plus(double number) {
    return plus(constant(number));
  }

  /** {@code this - other} */
  public Affine minus(Affine other) {
    return plus(other.negate());
  }

  /** {@code this - number} */
  public Affine minus(double number) {
    return plus(-number);
  }

  /** {@code -this} */
  public Affine negate() {
    return times(MINUS_ONE);
  }

  /** {@code this * other}, where one of the two is constant. */
  public Affine times(Affine other) {
    if (isPlainZero() || other.isPlainZero()) return ZERO;
    ConicModel shared = modelSharedWith(other);
    LinearForm left = form();
    LinearForm right = other.form();
    if (right.isConstant()) return new Affine(shared, null, left.times(right.constant()));
    if (left.isConstant()) return new Affine(shared, null, right.times(left.constant()));
    throw new IllegalArgumentException(
        "the product of " + this + " and " + other + " is not affine");
  }

  /** {@code this * number} */
  public Affine times(double number) {
    return times(constant(number));
  }

  /** {@code this * number} */
  public Affine times(BigDecimal number) {
    return times(constant(number));
  }

  /** {@code this / number}, with no rounding. */
  public Affine dividedBy(double number) {
    if (number == 0) throw new IllegalArgumentException(this + " is divided by zero");
    return times(constant(Exact.number(number, () -> "a divisor").reciprocal()));
  }

  /** {@code this <= other} */
  public ConicConstraint le(Affine other) {
    return other.ge(this);
  }

  /** {@code this <= number} */
  public ConicConstraint le(double number) {
    return le(constant(number));
  }

  /** {@code this >= other} */
  public ConicConstraint ge(Affine other) {
    return ConicConstraint.in(Cone.NONNEGATIVE, minus(other));
  }

  /** {@code this >= number} */
  public ConicConstraint ge(double number) {
    return ge(constant(number));
  }

  /** {@code this = other} */
  public ConicConstraint eq(Affine other) {
    return ConicConstraint.in(Cone.ZERO, minus(other));
  }

  /** {@code this = number} */
  public ConicConstraint eq(double number) {
    return eq(constant(number));
  }

  /** The first few terms, with their coefficients rounded to doubles. */
  @Override
  public String toString() {
    return FormText.of(form(), j -> Objects.requireNonNull(model).coordinateName(j));
  }

  LinearForm form() {
    if (earlier == null) return last;
    LinearForm.Builder total = new LinearForm.Builder();
    for (Affine link = this; link != null; link = link.earlier) total.add(link.last);
    return total.build();
  }

  /** The same value with its terms added up, for an expression that is used many times. */
  Affine collected() {
    return earlier == null ? this : new Affine(model, null, form());
  }

  boolean belongsTo(ConicModel candidate) {
    return model == null || model == candidate;
  }

  /** Whether the two have the same coefficients, or the same intervals for them. */
  boolean isSameAs(Affine other) {
    LinearForm form = form();
    return form.equals(other.form()) && (form.isConstant() || model == other.model);
  }

  private boolean isPlainZero() {
    return length == 1 && last.constant().isZero();
  }

  private @Nullable ConicModel modelSharedWith(Affine other) {
    if (model == null) return other.model;
    if (other.belongsTo(model)) return model;
    throw new IllegalArgumentException(this + " and " + other + " belong to different models");
  }
}
