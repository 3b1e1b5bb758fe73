package org.surebound.solvers.internal.nlp;

import java.util.Arrays;
import org.surebound.solvers.internal.sparse.Pattern;

/**
 * First and second derivatives of all polynomials of one shape, by the product rule: a term gives
 * one first derivative for each factor left out, and one second derivative for each pair left out.
 */
final class Derivatives {
  private final Polynomials shape;
  private final Pattern jacobian;
  private final Pattern hessian;
  private final int[] slotOfFactor;
  private final int[] slotOfPair;

  /** For the term at hand, the product of the factors after each position. */
  private final double[] tail;

  Derivatives(Polynomials shape, int variables) {
    this.shape = shape;
    int[] firstFactor = shape.firstFactor();
    int[] factors = shape.factors();
    Pattern.Builder first = new Pattern.Builder(shape.count());
    Pattern.Builder second = new Pattern.Builder(variables);
    int pairs = 0;
    int degree = 0;
    for (int i = 0; i < shape.count(); i++) {
      for (int t = shape.firstTerm()[i]; t < shape.firstTerm()[i + 1]; t++) {
        degree = Math.max(degree, firstFactor[t + 1] - firstFactor[t]);
        for (int f = firstFactor[t]; f < firstFactor[t + 1]; f++) {
          first.add(i, factors[f]);
          for (int g = f + 1; g < firstFactor[t + 1]; g++) second.add(factors[g], factors[f]);
          pairs += firstFactor[t + 1] - f - 1;
        }
      }
    }
    jacobian = first.build();
    hessian = second.build();
    slotOfFactor = new int[factors.length];
    slotOfPair = new int[pairs];
    tail = new double[degree];
    int pair = 0;
    for (int i = 0; i < shape.count(); i++) {
      for (int t = shape.firstTerm()[i]; t < shape.firstTerm()[i + 1]; t++) {
        for (int f = firstFactor[t]; f < firstFactor[t + 1]; f++) {
          slotOfFactor[f] = jacobian.slot(i, factors[f]);
          for (int g = f + 1; g < firstFactor[t + 1]; g++) {
            slotOfPair[pair++] = hessian.slot(factors[g], factors[f]);
          }
        }
      }
    }
  }

  boolean fits(Polynomials polynomials, int variables) {
    return variables == hessian.rows() && polynomials.hasShapeOf(shape);
  }

  /** One row for each polynomial. */
  Pattern jacobianPattern() {
    return jacobian;
  }

  /** The lower triangle. */
  Pattern hessianPattern() {
    return hessian;
  }

  void jacobian(Polynomials polynomials, double[] x, double[] values) {
    int[] firstFactor = shape.firstFactor();
    Arrays.fill(values, 0);
    for (int t = 0; t < polynomials.coefficients().length; t++) {
      multiplyTails(t, x);
      double head = polynomials.coefficients()[t];
      for (int f = firstFactor[t]; f < firstFactor[t + 1]; f++) {
        values[slotOfFactor[f]] += head * tail[f - firstFactor[t]];
        head *= x[shape.factors()[f]];
      }
    }
  }

  /** The Hessian of the weighted sum of the polynomials. */
  void hessian(Polynomials polynomials, double[] weights, double[] x, double[] values) {
    int[] factors = shape.factors();
    Arrays.fill(values, 0);
    int pair = 0;
    for (int i = 0; i < shape.count(); i++) {
      for (int t = shape.firstTerm()[i]; t < shape.firstTerm()[i + 1]; t++) {
        int from = shape.firstFactor()[t];
        int to = shape.firstFactor()[t + 1];
        if (to - from < 2) continue;
        multiplyTails(t, x);
        double head = weights[i] * polynomials.coefficients()[t];
        for (int f = from; f < to; f++) {
          double upToSecond = head;
          for (int g = f + 1; g < to; g++) {
            double orders = factors[f] == factors[g] ? 2 : 1;
            values[slotOfPair[pair++]] += orders * upToSecond * tail[g - from];
            upToSecond *= x[factors[g]];
          }
          head *= x[factors[f]];
        }
      }
    }
  }

  private void multiplyTails(int t, double[] x) {
    int from = shape.firstFactor()[t];
    double product = 1;
    for (int f = shape.firstFactor()[t + 1] - 1; f >= from; f--) {
      tail[f - from] = product;
      product *= x[shape.factors()[f]];
    }
  }
}
