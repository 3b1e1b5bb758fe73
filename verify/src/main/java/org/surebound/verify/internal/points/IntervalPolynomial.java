package org.surebound.verify.internal.points;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.arithmetic.Interval;

/** A polynomial with enclosed coefficients, for values and derivatives over tiny boxes. */
final class IntervalPolynomial {
  /** Stands for no factor, where one may be left out. */
  private static final int NONE = -1;

  private final Interval[] coefficients;
  private final int[][] factors;
  private final int[] variables;

  IntervalPolynomial(Polynomial polynomial) {
    List<Polynomial.Term> terms = polynomial.terms();
    coefficients = new Interval[terms.size()];
    factors = new int[terms.size()][];
    for (int t = 0; t < terms.size(); t++) {
      coefficients[t] = Interval.of(terms.get(t).coefficient());
      factors[t] = terms.get(t).monomial().factors();
    }
    variables = polynomial.variables();
  }

  /** The box that holds just this finite point. */
  static Interval[] boxAt(double[] point) {
    Interval[] box = new Interval[point.length];
    Arrays.setAll(box, j -> Interval.of(point[j]));
    return box;
  }

  /** The variables that occur, in rising order. */
  int[] variables() {
    return variables;
  }

  int terms() {
    return factors.length;
  }

  Interval over(Interval[] box) {
    Interval sum = Interval.ZERO;
    for (int t = 0; t < factors.length; t++) sum = sum.plus(term(t, NONE, box));
    return sum;
  }

  /** The magnitude of the largest term, against which a small value is judged. */
  double scaleOver(Interval[] box) {
    double largest = 0;
    for (int t = 0; t < factors.length; t++) {
      largest = Math.max(largest, term(t, NONE, box).magnitude());
    }
    return largest;
  }

  /** The partial derivatives, in the order of {@link #variables}. */
  Interval[] gradientOver(Interval[] box) {
    Interval[] gradient = new Interval[variables.length];
    Arrays.fill(gradient, Interval.ZERO);
    for (int t = 0; t < factors.length; t++) {
      for (int k = 0; k < factors[t].length; k++) {
        int position = Arrays.binarySearch(variables, factors[t][k]);
        gradient[position] = gradient[position].plus(term(t, k, box));
      }
    }
    return gradient;
  }

  /** The approximate gradient by the variables x_j / max(1, |x_j|), with largest entry 1 or 0. */
  double[] scaledGradientOver(Interval[] box) {
    Interval[] gradient = gradientOver(box);
    double[] scaled = new double[gradient.length];
    double largest = 0;
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = gradient[k].midpoint() * Math.max(1, box[variables[k]].magnitude());
      largest = Math.max(largest, Math.abs(scaled[k]));
    }
    boolean usable = largest > 0 && largest < POSITIVE_INFINITY;
    for (int k = 0; k < scaled.length; k++) scaled[k] = usable ? scaled[k] / largest : 0;
    return scaled;
  }

  private Interval term(int t, int omittedFactor, Interval[] box) {
    Interval product = coefficients[t];
    for (int k = 0; k < factors[t].length; k++) {
      if (k != omittedFactor) product = product.times(box[factors[t][k]]);
    }
    return product;
  }
}
