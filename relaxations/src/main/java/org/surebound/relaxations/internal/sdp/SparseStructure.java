package org.surebound.relaxations.internal.sdp;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * Recognises the continuous QCQPs that Shor's relaxation bounds far better than an LP, and whose
 * blocks are small enough for the interior-point method.
 *
 * <p>Semidefiniteness limits a product x y through x^2 and y^2. So it adds much where equations tie
 * products to those squares, as in a network of voltages or of distances. It adds little to a
 * bilinear model, or to one that only keeps points apart, whose squares are free to grow.
 */
final class SparseStructure {
  /** The share of the nonconvex products that must be tied so. */
  private static final double TIED = 0.9;

  /** The blocks may have this share of the entries that one block for all factors would have. */
  private static final double SPARSE = 0.5;

  /** The chordal graph takes a bit for each pair of factors. */
  private static final int MOST_FACTORS = 30_000;

  /** With more products for each factor, the cliques would be far too large. */
  private static final int MOST_NEIGHBOURS = 80;

  /** An iteration then takes a few seconds. */
  private static final double MOST_WORK = 5e9;

  /** For each pair of unknowns in one block: the matrix, its factor, and their patterns. */
  private static final long BYTES_PER_PAIR = 120;

  private SparseStructure() {}

  /**
   * The cliques, if the model is of that kind and a solve fits in so many bytes.
   *
   * @param settled the products that tangents deal with
   */
  static Optional<List<int[]>> cliques(
      Lifting lifting, Predicate<Products.Factoring> settled, long bytes) {
    if (lifting.rows().isEmpty() || lifting.hasIntegers() || !lifting.calls().isEmpty()) {
      return Optional.empty();
    }
    if (!tiesProductsToSquares(lifting, settled)) return Optional.empty();
    int[] factors = lifting.products().factors().toArray();
    int products = lifting.products().factorings().size();
    if (factors.length > MOST_FACTORS || products > (long) MOST_NEIGHBOURS * factors.length) {
      return Optional.empty();
    }
    List<int[]> cliques =
        ChordalGraph.cliques(factors, lifting.products().factorings(), SparseStructure::pairs);
    double entries = 0;
    double pairs = 0;
    for (int[] clique : cliques) {
      entries += entries(clique.length);
      pairs += pairs(clique.length);
    }
    boolean fits = BYTES_PER_PAIR * pairs <= bytes && workOfIteration(cliques) <= MOST_WORK;
    return fits && entries <= SPARSE * entries(factors.length)
        ? Optional.of(cliques)
        : Optional.empty();
  }

  private static boolean tiesProductsToSquares(
      Lifting lifting, Predicate<Products.Factoring> settled) {
    Products products = lifting.products();
    BitSet inEquation = new BitSet();
    for (Row row : lifting.rows()) {
      if (!Range.isNarrow(row.lower(), row.upper())) continue;
      for (int k = 0; k < row.size(); k++) inEquation.set(row.column(k));
    }
    int nonconvex = 0;
    int tied = 0;
    for (Products.Factoring product : products.factorings()) {
      int left = product.left();
      int right = product.right();
      if (Math.max(left, right) >= lifting.variables()) return false;
      if (product.isSquare() || settled.test(product)) continue;
      nonconvex++;
      if (inEquation.get(product.result())
          && products.productOf(left, left) != Products.NONE
          && products.productOf(right, right) != Products.NONE) {
        tied++;
      }
    }
    return tied > TIED * nonconvex;
  }

  /** About the work of factorising Newton's equations. */
  static double workOfIteration(List<int[]> cliques) {
    double work = 0;
    for (int[] clique : cliques) work += pairs(clique.length) * (20 + entries(clique.length) / 3.0);
    return work;
  }

  private static long entries(long members) {
    return members * (members + 3) / 2;
  }

  private static long pairs(int members) {
    return entries(members) * (entries(members) + 1) / 2;
  }
}
