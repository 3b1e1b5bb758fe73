package org.surebound.relaxations.internal.sos;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Composition;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;

/**
 * Finds the repeated rational linear factors of a polynomial's leading form F. The polynomial grows
 * slowly along them. In coordinates that are those factors, its Newton polytope shows how.
 *
 * <p>A factor of multiplicity k is a root of that multiplicity on any line, and the (k - 1)th
 * derivative of the gradient of F along the line is there a multiple of the factor.
 */
final class LinearFactors {
  private static final double ROOT_ERROR = 1e-12;

  private LinearFactors() {}

  static List<Polynomial> of(Polynomial polynomial, int variables) {
    BitSet lower = new BitSet();
    lower.set(0, polynomial.firstOfDegree(polynomial.degree()));
    Polynomial form = polynomial.without(lower);
    SplittableRandom random = new SplittableRandom(0);
    Polynomial[] line = new Polynomial[variables];
    for (int j = 0; j < variables; j++) {
      Polynomial.Builder x = new Polynomial.Builder().add(random.nextInt(-30, 30), Monomial.ONE);
      line[j] = x.add(random.nextInt(1, 30), Monomial.of(0)).build();
    }
    Composition onLine = new Composition(j -> line[j]);
    Polynomial restricted = onLine.of(form);
    BitSet all = new BitSet();
    all.set(0, variables);
    Polynomial[] gradient = form.derivatives(all);
    Arrays.setAll(gradient, j -> onLine.of(gradient[j]));
    List<Polynomial> factors = new ArrayList<>();
    for (BigFraction root : repeatedRoots(restricted)) {
      BigFraction[] at = {root};
      Polynomial[] normal = gradient.clone();
      Polynomial factor = Polynomial.ZERO;
      for (int k = 0; k < form.degree() && factor.size() == 0; k++) {
        Polynomial.Builder sum = new Polynomial.Builder();
        for (int j = 0; j < variables; j++) sum.add(normal[j].valueAt(at), Monomial.of(j));
        factor = sum.build();
        Arrays.setAll(normal, j -> derivative(normal[j]));
      }
      if (factor.size() > 0) factors.add(factor.times(factor.coefficient(0).reciprocal()));
    }
    return factors;
  }

  /** Each is a simple root of some derivative, whose roots lie between those of the next. */
  private static Set<BigFraction> repeatedRoots(Polynomial polynomial) {
    Deque<Polynomial> derivatives = new ArrayDeque<>();
    for (Polynomial p = derivative(polynomial); p.degree() > 0; p = derivative(p)) {
      derivatives.push(p);
    }
    Set<BigFraction> rational = new LinkedHashSet<>();
    DoubleArrayList roots = new DoubleArrayList();
    for (Polynomial p : derivatives) {
      roots = rootsBetween(p, roots);
      for (double root : roots) {
        for (double error = ROOT_ERROR; error < 1e-5; error *= 1e3) {
          BigFraction simple = Convergents.within(root, error);
          if (simple != null && polynomial.valueAt(new BigFraction[] {simple}).isZero()) {
            rational.add(simple);
          }
        }
      }
    }
    return rational;
  }

  /** By bisection of each cell in which the sign changes. Cauchy's bound ends the outer two. */
  private static DoubleArrayList rootsBetween(Polynomial p, DoubleArrayList turns) {
    double reach = 1;
    for (int term = 0; term < p.size(); term++) {
      reach += Math.abs(p.nearest(term) / p.nearest(p.size() - 1));
    }
    DoubleArrayList roots = new DoubleArrayList();
    for (int k = 0; k <= turns.size(); k++) {
      double low = k == 0 ? -reach : turns.getDouble(k - 1);
      double high = k == turns.size() ? reach : turns.getDouble(k);
      boolean rises = isPositive(p, high);
      if (rises == isPositive(p, low)) continue;
      for (double middle = (low + high) / 2;
          low < middle && middle < high;
          middle = (low + high) / 2) {
        if (isPositive(p, middle) == rises) {
          high = middle;
        } else {
          low = middle;
        }
      }
      roots.add(low);
    }
    return roots;
  }

  private static boolean isPositive(Polynomial p, double t) {
    return PolynomialProgram.approximate(p, new double[] {t}) > 0;
  }

  private static Polynomial derivative(Polynomial univariate) {
    return univariate.derivatives(BitSet.valueOf(new long[] {1}))[0];
  }
}
