package org.surebound.solvers.internal.nlp;

import java.util.Arrays;
import java.util.List;
import org.surebound.model.internal.Polynomial;

/**
 * A list of polynomials in floating point. Polynomial i has the terms from {@code firstTerm[i]} up
 * to {@code firstTerm[i + 1]}, and term t multiplies its coefficient by the variables in {@code
 * factors} from {@code firstFactor[t]} up to {@code firstFactor[t + 1]}, in rising order.
 */
record Polynomials(int[] firstTerm, int[] firstFactor, int[] factors, double[] coefficients) {
  static Polynomials of(List<Polynomial> exact) {
    int[] firstTerm = new int[exact.size() + 1];
    int factorCount = 0;
    for (int i = 0; i < exact.size(); i++) {
      firstTerm[i + 1] = firstTerm[i] + exact.get(i).terms().size();
      for (Polynomial.Term term : exact.get(i).terms()) factorCount += term.monomial().degree();
    }
    double[] coefficients = new double[firstTerm[exact.size()]];
    int[] firstFactor = new int[coefficients.length + 1];
    int[] factors = new int[factorCount];
    int t = 0;
    int f = 0;
    for (Polynomial polynomial : exact) {
      for (Polynomial.Term term : polynomial.terms()) {
        for (int k = 0; k < term.monomial().degree(); k++) factors[f++] = term.monomial().factor(k);
        coefficients[t++] = term.coefficient().doubleValue();
        firstFactor[t] = f;
      }
    }
    return new Polynomials(firstTerm, firstFactor, factors, coefficients);
  }

  int count() {
    return firstTerm.length - 1;
  }

  double term(int t, double[] x) {
    double product = coefficients[t];
    for (int f = firstFactor[t]; f < firstFactor[t + 1]; f++) product *= x[factors[f]];
    return product;
  }

  double value(int i, double[] x) {
    double sum = 0;
    for (int t = firstTerm[i]; t < firstTerm[i + 1]; t++) sum += term(t, x);
    return sum;
  }

  /** The greatest magnitude among the terms of polynomial i that have at least this degree. */
  double largestTerm(int i, double[] x, int leastDegree) {
    double largest = 0;
    for (int t = firstTerm[i]; t < firstTerm[i + 1]; t++) {
      if (firstFactor[t + 1] - firstFactor[t] < leastDegree) continue;
      largest = Math.max(largest, Math.abs(term(t, x)));
    }
    return largest;
  }

  /** The polynomials u -> p_i(unit * u) / divisor_i. */
  Polynomials scaled(double[] unit, double[] divisor) {
    double[] scaled = new double[coefficients.length];
    for (int i = 0; i < count(); i++) {
      for (int t = firstTerm[i]; t < firstTerm[i + 1]; t++) scaled[t] = term(t, unit) / divisor[i];
    }
    return new Polynomials(firstTerm, firstFactor, factors, scaled);
  }

  /**
   * The chosen polynomials, with variable j renamed to {@code newIndex[j]} or, where that is
   * negative, replaced by {@code x[j]}. Terms that vanish are dropped.
   */
  Polynomials restricted(int[] chosen, int[] newIndex, double[] x) {
    int[] newFirstTerm = new int[chosen.length + 1];
    int[] newFirstFactor = new int[firstFactor.length];
    int[] newFactors = new int[factors.length];
    double[] newCoefficients = new double[coefficients.length];
    int kept = 0;
    for (int k = 0; k < chosen.length; k++) {
      for (int t = firstTerm[chosen[k]]; t < firstTerm[chosen[k] + 1]; t++) {
        double coefficient = coefficients[t];
        int end = newFirstFactor[kept];
        for (int f = firstFactor[t]; f < firstFactor[t + 1]; f++) {
          if (newIndex[factors[f]] < 0) {
            coefficient *= x[factors[f]];
          } else {
            newFactors[end++] = newIndex[factors[f]];
          }
        }
        if (coefficient == 0) continue;
        newCoefficients[kept++] = coefficient;
        newFirstFactor[kept] = end;
      }
      newFirstTerm[k + 1] = kept;
    }
    return new Polynomials(
        newFirstTerm,
        Arrays.copyOf(newFirstFactor, kept + 1),
        Arrays.copyOf(newFactors, newFirstFactor[kept]),
        Arrays.copyOf(newCoefficients, kept));
  }

  /** Whether the two differ at most in their coefficients. */
  boolean hasShapeOf(Polynomials other) {
    return Arrays.equals(firstTerm, other.firstTerm)
        && Arrays.equals(firstFactor, other.firstFactor)
        && Arrays.equals(factors, other.factors);
  }
}
