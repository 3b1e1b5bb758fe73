package org.surebound.model.conic;

import static org.surebound.model.conic.AffineMatrix.blocks;
import static org.surebound.model.conic.AffineMatrix.identity;
import static org.surebound.model.conic.AffineMatrix.zero;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Exact;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.IntegerCholesky;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.conic.RationalLdl;

/**
 * Convex and concave functions as exact conic constraints.
 *
 * <p>Each method adds variables and constraints to the model and returns an expression t in them.
 * For a convex function, t can take the value f(x) and no smaller one. So minimise t, or bound it
 * from above:
 *
 * <pre>{@code
 * model.add("budget", ConicFunctions.norm1(model, x).le(1));
 * model.minimize(ConicFunctions.largestEigenvalue(model, m));
 * }</pre>
 *
 * For a concave function, t can take the value f(x) and no greater one. Where t is not pushed
 * against f(x), its value in a solution is only a bound on f(x).
 */
public final class ConicFunctions {
  private static final Affine HALF = Affine.constant(0.5);

  /**
   * The exact LDL' of a matrix of order n is quick while its entries have at most this over n^2
   * bits. That is enough for a dense matrix of doubles up to about order 20.
   */
  private static final int SHORT_FACTOR_BITS = 1 << 20;

  private ConicFunctions() {}

  /** The greatest of the expressions. Convex. */
  public static Affine max(ConicModel model, Affine... x) {
    Auxiliary auxiliary = new Auxiliary(model, "max", x);
    Affine t = auxiliary.free();
    Affine[] slacks = Arrays.stream(x).map(t::minus).toArray(Affine[]::new);
    auxiliary.require(ConicConstraint.in(Cone.NONNEGATIVE, slacks));
    return t;
  }

  /** The sum of the absolute values. Convex. */
  public static Affine norm1(ConicModel model, Affine... x) {
    Auxiliary auxiliary = new Auxiliary(model, "norm1", x);
    Affine[] sizes = auxiliary.free(x.length);
    auxiliary.requireAbsoluteAtMost(x, i -> sizes[i]);
    return Affine.sum(sizes);
  }

  /** The Euclidean norm. Convex. */
  public static Affine norm2(ConicModel model, Affine... x) {
    Auxiliary auxiliary = new Auxiliary(model, "norm2", x);
    Affine t = auxiliary.free();
    auxiliary.require(ConicConstraint.secondOrder(t, x));
    return t;
  }

  /** The greatest absolute value. Convex. */
  public static Affine normInfinity(ConicModel model, Affine... x) {
    Auxiliary auxiliary = new Auxiliary(model, "normInfinity", x);
    Affine t = auxiliary.free();
    auxiliary.requireAbsoluteAtMost(x, i -> t);
    return t;
  }

  /** The p-norm for {@code p = numerator / denominator >= 1}. Convex. */
  public static Affine norm(ConicModel model, Affine[] x, int numerator, int denominator) {
    if (denominator < 1 || numerator < denominator) {
      throw new IllegalArgumentException(
          "a norm needs p >= 1 and a positive denominator, not " + numerator + "/" + denominator);
    }
    if (numerator == denominator) return norm1(model, x);
    if (numerator == 2L * denominator) return norm2(model, x);
    // |x_i|^p <= s_i t^(p-1) with t = sum s_i adds up to sum |x_i|^p <= t^p.
    Auxiliary auxiliary = new Auxiliary(model, "norm", x);
    Affine t = auxiliary.free();
    Affine[] shares = auxiliary.free(x.length);
    Affine[] sizes = auxiliary.free(x.length);
    auxiliary.requireAbsoluteAtMost(x, i -> sizes[i]);
    auxiliary.require(Affine.sum(shares).le(t));
    int[] weights = {denominator, numerator - denominator};
    for (int i = 0; i < x.length; i++) {
      auxiliary.requireAtMostMean(sizes[i], new Affine[] {shares[i], t}, weights);
    }
    return t;
  }

  /** The sum of the squares. Convex. */
  public static Affine sumOfSquares(ConicModel model, Affine... x) {
    return sumOfSquares(new Auxiliary(model, "sumOfSquares", x), x);
  }

  /**
   * x'Qx, with no factor 1/2 and no rounding. Convex.
   *
   * @throws IllegalArgumentException unless Q is constant, free of intervals, symmetric and exactly
   *     positive semidefinite
   */
  public static Affine quadraticForm(ConicModel model, AffineMatrix q, Affine[] x) {
    Auxiliary auxiliary = new Auxiliary(model, "quadraticForm", x);
    BigFraction[][] triangle = lowerTriangle(q, x.length);
    int mostBits = SHORT_FACTOR_BITS / x.length / x.length;
    Optional<RationalLdl> ldl =
        RationalLdl.of(triangle, entry -> Fractions.bitLength(entry) <= mostBits);
    if (ldl.isEmpty()) {
      IntegerCholesky.Outcome outcome = IntegerCholesky.of(triangle);
      if (outcome instanceof IntegerCholesky.Squares squares) {
        Affine t =
            sumOfSquares(
                auxiliary,
                squares.forms().stream().map(form -> at(form, x)).toArray(Affine[]::new));
        model.noteQuadraticForm(triangle, x);
        return t;
      }
      if (outcome instanceof IntegerCholesky.Undecided) ldl = RationalLdl.of(triangle);
    }
    if (ldl.isEmpty()) {
      throw new IllegalArgumentException("Q is not positive semidefinite, so x'Qx is not convex");
    }
    return weightedSquares(auxiliary, ldl.get(), x);
  }

  /**
   * The n-th root of the product of n expressions, which it requires to be nonnegative. Concave.
   */
  public static Affine geometricMean(ConicModel model, Affine... x) {
    return geometricMean(new Auxiliary(model, "geometricMean", x), x);
  }

  /** The largest eigenvalue of a symmetric matrix. Convex. */
  public static Affine largestEigenvalue(ConicModel model, AffineMatrix m) {
    return sumOfLargestEigenvalues(model, m, 1);
  }

  /** The sum of the k largest eigenvalues of a symmetric matrix. Convex. */
  public static Affine sumOfLargestEigenvalues(ConicModel model, AffineMatrix m, int k) {
    m.requireSymmetric();
    requireCount(k, m.rows(), "eigenvalues");
    Auxiliary auxiliary = new Auxiliary(model, "eigenvalues", m.entries());
    // The dual of the general form is 0 <= Y <= I with tr Y = k, which has no interior for k = n.
    if (k == m.rows()) return m.trace();
    Affine level = auxiliary.free();
    AffineMatrix excess = k == 1 ? zero(m.rows(), m.rows()) : auxiliary.semidefinite(m.rows());
    auxiliary.require(identity(m.rows()).times(level).plus(excess).ge(m));
    return level.times(k).plus(excess.trace());
  }

  /** The largest singular value of any matrix. Convex. */
  public static Affine spectralNorm(ConicModel model, AffineMatrix m) {
    return sumOfLargestSingularValues(model, m, 1);
  }

  /** The sum of the k largest singular values of any matrix; of all, the nuclear norm. Convex. */
  public static Affine sumOfLargestSingularValues(ConicModel model, AffineMatrix m, int k) {
    requireCount(k, Math.min(m.rows(), m.columns()), "singular values");
    // The eigenvalues of this matrix are the singular values of m, their negatives, and zeros.
    AffineMatrix[][] dilation = {
      {zero(m.rows(), m.rows()), m}, {m.transpose(), zero(m.columns(), m.columns())}
    };
    return sumOfLargestEigenvalues(model, blocks(dilation), k);
  }

  /**
   * The n-th root of the determinant of a symmetric matrix of order n, which it requires to be
   * positive semidefinite. Concave.
   */
  public static Affine determinantRoot(ConicModel model, AffineMatrix m) {
    m.requireSymmetric();
    Auxiliary auxiliary = new Auxiliary(model, "determinantRoot", m.entries());
    // For a triangular L with diagonal D, M >= L D^-1 L' gives det M >= det D, and the LDL'
    // factors of M attain it.
    int n = m.rows();
    Affine[] entries = auxiliary.free(Block.coordinate(n - 1, n - 1) + 1);
    AffineMatrix l =
        AffineMatrix.of(n, n, (i, j) -> i < j ? Affine.ZERO : entries[Block.coordinate(i, j)]);
    Affine[] d = IntStream.range(0, n).mapToObj(i -> l.get(i, i)).toArray(Affine[]::new);
    AffineMatrix[][] bordered = {{m, l}, {l.transpose(), AffineMatrix.diagonal(d)}};
    auxiliary.require(blocks(bordered).positiveSemidefinite());
    return geometricMean(auxiliary, d);
  }

  /**
   * Requires {@code c[0] + c[1] z + c[2] z^2 + ... >= 0} for every z from {@code from} to {@code
   * to}. An infinite end is no end, so this covers the line, a ray and a segment.
   */
  public static void requireNonnegativePolynomial(
      ConicModel model, Affine[] c, double from, double to) {
    SumsOfSquares.require(model, c, Exact.range(from, to, () -> "a polynomial's domain"));
  }

  /**
   * {@linkplain #requireNonnegativePolynomial(ConicModel, Affine[], double, double) The same}
   * between two decimals. Null is no end.
   */
  public static void requireNonnegativePolynomial(
      ConicModel model, Affine[] c, @Nullable BigDecimal from, @Nullable BigDecimal to) {
    SumsOfSquares.require(model, c, Exact.range(from, to, () -> "a polynomial's domain"));
  }

  /**
   * Requires a polynomial to be a sum of squares, and so nonnegative everywhere. In one
   * indeterminate or of degree 2, every nonnegative polynomial is one; in general, not.
   */
  public static void requireSumOfSquares(ConicModel model, AffinePolynomial p) {
    SumsOfSquares.require(model, p, p.degree(), List.of());
  }

  /**
   * Requires {@code p = s_0 + s_1 g_1 + s_2 g_2 + ...} with sums of squares s_i, which makes p
   * nonnegative wherever all g_i are. For an equation, give both g and -g.
   *
   * @param degree the greatest of each s_i g_i; a higher one admits more p, and costs more
   * @param domain the g_i, whose coefficients are exact numbers
   */
  public static void requireNonnegativePolynomial(
      ConicModel model, AffinePolynomial p, int degree, AffinePolynomial... domain) {
    SumsOfSquares.require(model, p, degree, List.of(domain));
  }

  private static Affine geometricMean(Auxiliary auxiliary, Affine[] x) {
    int[] weights = new int[x.length];
    Arrays.fill(weights, 1);
    Affine t = auxiliary.free();
    auxiliary.requireAtMostMean(t, x, weights);
    return t;
  }

  private static Affine sumOfSquares(Auxiliary auxiliary, Affine[] x) {
    Affine t = auxiliary.free();
    auxiliary.require(ConicConstraint.rotated(t, HALF, x));
    return t;
  }

  private static Affine weightedSquares(Auxiliary auxiliary, RationalLdl ldl, Affine[] x) {
    Affine total = Affine.ZERO;
    for (RationalLdl.Square given : ldl.squares()) {
      RationalLdl.Square square = given.balanced();
      Affine[] l = square.vector().stream().map(Affine::constant).toArray(Affine[]::new);
      Affine u = sumOfSquares(auxiliary, new Affine[] {Affine.dot(l, x)});
      total = total.plus(u.times(Affine.constant(square.weight())));
    }
    return total;
  }

  private static Affine at(LinearForm form, Affine[] x) {
    Affine value = Affine.ZERO;
    for (ConicProblem.Term term : form.terms()) {
      value = value.plus(x[term.index()].times(Affine.constant(term.value().lower())));
    }
    return value;
  }

  private static BigFraction[][] lowerTriangle(AffineMatrix q, int order) {
    q.requireSymmetric();
    if (q.rows() != order) {
      throw new IllegalArgumentException("Q has order " + q.rows() + ", but x has length " + order);
    }
    BigFraction[][] triangle = new BigFraction[order][];
    for (int i = 0; i < order; i++) {
      triangle[i] = new BigFraction[i + 1];
      for (int j = 0; j <= i; j++) {
        LinearForm entry = q.get(i, j).form();
        if (!entry.isConstant() || !entry.isExact()) {
          throw new IllegalArgumentException(
              "entry (%s, %s) of Q is %s, not an exact number".formatted(i, j, q.get(i, j)));
        }
        triangle[i][j] = entry.constant().lower();
      }
    }
    return triangle;
  }

  private static void requireCount(int k, int available, String things) {
    if (k < 1 || k > available) {
      throw new IllegalArgumentException(
          "k must be from 1 to " + available + ", the number of " + things + ", not " + k);
    }
  }
}
