package org.surebound.model.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Adds the variables and constraints that represent a function, named as in {@code norm2#1}. */
final class Auxiliary {
  private final ConicModel model;
  private final String function;

  /** Checks the arguments first, so that a refusal leaves the model as it was. */
  Auxiliary(ConicModel model, String function, Affine... arguments) {
    if (arguments.length == 0) throw new IllegalArgumentException(function + " has no argument");
    for (Affine argument : arguments) model.formOf(argument, function);
    this.model = model;
    this.function = function;
  }

  Affine free() {
    return model.free(model.unusedName(function));
  }

  Affine[] free(int count) {
    return model.free(model.unusedName(function), count);
  }

  Affine[] nonnegative(int count) {
    return model.nonnegative(model.unusedName(function), count);
  }

  AffineMatrix semidefinite(int order) {
    return model.semidefinite(model.unusedName(function), order);
  }

  AffineMatrix symmetric(int order) {
    return model.symmetric(model.unusedName(function), order);
  }

  void require(ConicConstraint constraint) {
    model.add(model.unusedName(function), constraint);
  }

  /** Requires {@code |x[i]| <= bound(i)} for each i. */
  void requireAbsoluteAtMost(Affine[] x, IntFunction<Affine> bound) {
    Affine[] slacks = new Affine[2 * x.length];
    for (int i = 0; i < x.length; i++) {
      slacks[2 * i] = bound.apply(i).minus(x[i]);
      slacks[2 * i + 1] = bound.apply(i).plus(x[i]);
    }
    require(ConicConstraint.in(Cone.NONNEGATIVE, slacks));
  }

  /**
   * Requires {@code y >= 0} and {@code |r|^W <= prod y[i]^weights[i]}, where W is the sum of the
   * positive weights; and {@code r >= 0} unless W is 2, 4, 8, .... There are two or more y, or one
   * of weight 1.
   *
   * <p>Further factors r on both sides raise W to a power of 2. Then two factors a and b with the
   * exponent 2^k give way to a new v with {@code v^2 <= a b} and the exponent 2^(k+1), bit by bit,
   * until r alone is left.
   */
  void requireAtMostMean(Affine r, Affine[] y, int[] weights) {
    long total = Arrays.stream(weights).asLongStream().sum();
    long power = Math.max(2, Long.highestOneBit(2 * total - 1));
    List<Affine> carried = new ArrayList<>();
    for (long bit = 1; bit < power; bit *= 2) {
      List<Affine> factors = new ArrayList<>(carried);
      for (int i = 0; i < y.length; i++) {
        if ((weights[i] & bit) != 0) factors.add(y[i]);
      }
      if (((power - total) & bit) != 0) factors.add(r);
      carried.clear();
      for (int k = 0; k < factors.size(); k += 2) {
        Affine v = 2 * bit == power ? r : free();
        require(ConicConstraint.rotated(factors.get(k), factors.get(k + 1).dividedBy(2), v));
        carried.add(v);
      }
    }
  }
}
