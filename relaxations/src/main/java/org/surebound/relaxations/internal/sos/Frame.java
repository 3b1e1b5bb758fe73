package org.surebound.relaxations.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Composition;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.solvers.internal.dense.Vectors;

/** The coordinates d of {@code A (x - centre) = 2^exponent d}. Each has a variable's number. */
final class Frame {
  private static final int SWEEPS = 30;

  /** So strongly is each exponent drawn to 0, where the terms say little about it. */
  private static final double RIDGE = 0.05;

  private final BigFraction[] centre;

  /** The rows of A, and those of its inverse, as linear forms. */
  private final Polynomial[] axes;

  private final Polynomial[] inverse;
  private final int[] exponents;
  private final Composition toLocal;
  private final Composition toGlobal;

  private Frame(BigFraction[] centre, Polynomial[] axes, Polynomial[] inverse, int[] exponents) {
    this.centre = centre;
    this.axes = axes;
    this.inverse = inverse;
    this.exponents = exponents;
    Composition scaled = new Composition(j -> Polynomial.variable(j).times(twoTo(exponents[j])));
    toLocal = new Composition(j -> scaled.of(inverse[j]).plus(Polynomial.constant(centre[j])));
    toGlobal =
        new Composition(
            j ->
                axes[j]
                    .plus(Polynomial.constant(axes[j].valueAt(centre).negate()))
                    .times(twoTo(-exponents[j])));
  }

  /** One with no scaling. A has as many of these linear forms as are independent, and unit rows. */
  static Frame at(BigFraction[] centre, List<Polynomial> forms) {
    Polynomial[] axes = new Polynomial[centre.length];
    Arrays.setAll(axes, Polynomial::variable);
    Echelon<Polynomial> given = Echelon.bySize();
    for (Polynomial form : forms) {
      int rank = given.pivots().size();
      given.add(form, form);
      if (given.pivots().size() > rank) axes[given.pivots().get(rank).factor(0)] = form;
    }
    Echelon<Integer> all = Echelon.bySize();
    for (int j = 0; j < axes.length; j++) all.add(j, axes[j]);
    Polynomial[] inverse = new Polynomial[axes.length];
    for (int j = 0; j < axes.length; j++) {
      Polynomial.Builder row = new Polynomial.Builder();
      all.express(Polynomial.variable(j)).forEach((k, a) -> row.add(a, Monomial.of(k)));
      inverse[j] = row.build();
    }
    return new Frame(centre, axes, inverse, new int[centre.length]);
  }

  Frame scaled(int[] otherExponents) {
    return new Frame(centre, axes, inverse, otherExponents);
  }

  static BigFraction twoTo(int exponent) {
    return Fractions.of(BigInteger.ONE, exponent, BigInteger.ONE);
  }

  /** About the binary logarithm of a number's size. */
  static int order(BigFraction value) {
    return value.getNumerator().abs().bitLength() - value.getDenominator().abs().bitLength();
  }

  /** A power of two that brings the largest coefficient near to 1. */
  static BigFraction normalizer(Polynomial polynomial) {
    return twoTo(
        -polynomial.terms().stream().mapToInt(t -> order(t.coefficient())).max().orElse(0));
  }

  /**
   * Geometric scaling: the exponents that bring the terms of each polynomial nearest to one size,
   * by least squares on their logarithms.
   */
  static int[] balancing(List<Polynomial> polynomials, int variables) {
    List<double[][]> logarithms = new ArrayList<>();
    for (Polynomial polynomial : polynomials) {
      logarithms.add(centredLogarithms(polynomial, variables));
    }
    double[] exponents = new double[variables + 1];
    exponents[variables] = 1;
    for (int step = 0; step < SWEEPS * variables; step++) {
      int j = step % variables;
      double slope = RIDGE * exponents[j];
      double curvature = RIDGE;
      for (double[][] terms : logarithms) {
        for (double[] term : terms) {
          if (term[j] != 0) slope += term[j] * Vectors.dot(term, exponents);
          curvature += term[j] * term[j];
        }
      }
      exponents[j] -= slope / curvature;
    }
    return Arrays.stream(exponents, 0, variables).mapToInt(e -> (int) Math.rint(e)).toArray();
  }

  /** For each term its powers and then the order of its coefficient, less the mean of all terms. */
  private static double[][] centredLogarithms(Polynomial polynomial, int variables) {
    double[][] terms = new double[polynomial.size()][variables + 1];
    double[] mean = new double[variables + 1];
    for (int term = 0; term < terms.length; term++) {
      for (int j : polynomial.monomial(term).factors()) terms[term][j]++;
      terms[term][variables] = order(polynomial.coefficient(term));
      Vectors.add(mean, 1.0 / terms.length, terms[term]);
    }
    for (double[] term : terms) Vectors.add(term, -1, mean);
    return terms;
  }

  Polynomial local(Polynomial polynomial) {
    return toLocal.of(polynomial);
  }

  Polynomial global(Polynomial polynomial) {
    return toGlobal.of(polynomial);
  }

  double[] global(double[] d) {
    double[] x = new double[d.length];
    Arrays.setAll(x, j -> PolynomialProgram.approximate(local(Polynomial.variable(j)), d));
    return x;
  }

  /** A monomial in the A (x - centre) is 2 to this power times the same monomial in the d. */
  int exponentOf(Monomial monomial) {
    return Arrays.stream(monomial.factors()).map(j -> exponents[j]).sum();
  }

  int variables() {
    return centre.length;
  }
}
