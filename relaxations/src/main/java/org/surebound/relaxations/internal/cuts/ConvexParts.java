package org.surebound.relaxations.internal.cuts;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.solvers.internal.dense.Spectrum;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.certificate.Factors;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.rules.ConvexForm;

/**
 * Splits a quadratic into convex forms and a diagonal: each block Q of variables that products join
 * becomes Q - D, proved semidefinite, and D.
 *
 * <p>A definite block gives up a positive D, since the tangents of single squares say more, and
 * need no bounds. One that is singular, or indefinite by rounding, gets a tiny negative D.
 */
public final class ConvexParts {
  /** This share of the least eigenvalue goes to the squares. */
  private static final double SEPARABLE_SHARE = 0.9;

  /** Times the squared order, the room that proving a matrix and checking that proof both need. */
  private static final double ROOM = 0x1p-49;

  private final Products products;
  private final double tolerance;
  private final double[] weights;

  /** For forms that are convex as far as doubles can tell. */
  public ConvexParts(Products products) {
    this(products, 0, new double[0]);
  }

  /**
   * For forms that may be a little less than convex.
   *
   * @param tolerance how far below 0 an eigenvalue may be, if the diagonal is scaled to 1
   * @param weights for each variable, the worth of a large entry in D; empty if there is none
   */
  public ConvexParts(Products products, double tolerance, double[] weights) {
    this.products = products;
    this.tolerance = tolerance;
    this.weights = weights;
  }

  /** Whether each variable of a product has a positive square, as it must in a convex form. */
  public static boolean hasPositiveDiagonal(Polynomial quadratic) {
    BitSet wanting = new BitSet();
    BitSet positive = new BitSet();
    for (int k = quadratic.firstOfDegree(2); k < quadratic.size(); k++) {
      int j = quadratic.factor(k, 0);
      wanting.set(j);
      wanting.set(quadratic.factor(k, 1));
      if (j == quadratic.factor(k, 1) && quadratic.signum(k) > 0) positive.set(j);
    }
    return positive.equals(wanting);
  }

  /** A form for each block of several variables, unless one of those has none. */
  public Optional<List<ConvexForm>> of(Polynomial quadratic, Runnable poll) {
    List<ConvexForm> forms = new ArrayList<>();
    for (Polynomial.Builder block : blocks(quadratic)) {
      poll.run();
      Optional<ConvexForm> form = prove(block.build(), poll);
      if (form.isEmpty()) return Optional.empty();
      forms.add(form.get());
    }
    return Optional.of(forms);
  }

  private Optional<ConvexForm> prove(Polynomial block, Runnable poll) {
    int[] variables = block.variables();
    int order = variables.length;
    if (order > ConvexForm.LARGEST || !hasPositiveDiagonal(block)) return Optional.empty();
    double[] diagonal = new double[order];
    double[][] scaled = withUnitDiagonal(block, variables, diagonal);
    double room = ROOM * order * (order + 2);
    if (Factors.cholesky(scaled, -Math.max(room, tolerance)) == null) return Optional.empty();
    double least = new Spectrum(order).decompose(scaled)[0];
    poll.run();
    double[] shares = new double[order];
    if ((1 - SEPARABLE_SHARE) * least > room) {
      double[] wanted = weights.length == 0 ? weights : Vectors.select(weights, variables, order);
      Optional<ConvexForm> form =
          LargestDiagonal.of(scaled, least, wanted, poll)
              .flatMap(largest -> proveLess(block, variables, diagonal, largest));
      if (form.isPresent()) return form;
      Arrays.fill(shares, SEPARABLE_SHARE * least);
    } else {
      // The matrix may be exactly singular, and then needs no bounds to pay for a shift.
      Optional<ConvexForm> form =
          Math.abs(least) < room / 2 ? ConvexForm.prove(block, products) : Optional.empty();
      if (form.isPresent()) return form;
      Arrays.fill(shares, least - room);
    }
    return proveLess(block, variables, diagonal, shares);
  }

  /** The block less these shares of its diagonal. */
  private Optional<ConvexForm> proveLess(
      Polynomial block, int[] variables, double[] diagonal, double[] shares) {
    Polynomial.Builder squares = new Polynomial.Builder();
    for (int i = 0; i < variables.length; i++) {
      double d = shares[i] * diagonal[i];
      if (!Double.isFinite(d)) return Optional.empty();
      squares.add(-d, Monomial.of(variables[i], variables[i]));
    }
    return ConvexForm.prove(block.plus(squares.build()), products);
  }

  /** The lower triangle of the block's matrix, scaled by the diagonal that it writes. */
  private static double[][] withUnitDiagonal(Polynomial block, int[] variables, double[] diagonal) {
    double[][] lower = new double[variables.length][variables.length];
    for (int k = 0; k < block.size(); k++) {
      int j = Arrays.binarySearch(variables, block.factor(k, 0));
      int i = Arrays.binarySearch(variables, block.factor(k, 1));
      lower[i][j] = i == j ? block.nearest(k) : block.nearest(k) / 2;
    }
    double[] roots = new double[variables.length];
    for (int i = 0; i < roots.length; i++) {
      diagonal[i] = lower[i][i];
      roots[i] = Math.sqrt(diagonal[i]);
      for (int j = 0; j <= i; j++) lower[i][j] = lower[i][j] / roots[i] / roots[j];
    }
    return lower;
  }

  private static Collection<Polynomial.Builder> blocks(Polynomial quadratic) {
    int first = quadratic.firstOfDegree(2);
    Int2IntMap joinedTo = new Int2IntOpenHashMap();
    IntOpenHashSet joined = new IntOpenHashSet();
    for (int k = first; k < quadratic.size(); k++) {
      int one = leader(quadratic.factor(k, 0), joinedTo);
      int other = leader(quadratic.factor(k, 1), joinedTo);
      if (one == other) continue;
      joinedTo.put(Math.max(one, other), Math.min(one, other));
      joined.add(Math.min(one, other));
    }
    Map<Integer, Polynomial.Builder> blocks = new TreeMap<>();
    for (int k = first; k < quadratic.size(); k++) {
      int leader = leader(quadratic.factor(k, 0), joinedTo);
      if (!joined.contains(leader)) continue;
      blocks.computeIfAbsent(leader, j -> new Polynomial.Builder()).add(quadratic, k);
    }
    return blocks.values();
  }

  private static int leader(int variable, Int2IntMap joinedTo) {
    int leader = variable;
    while (joinedTo.containsKey(leader)) leader = joinedTo.get(leader);
    if (leader != variable) joinedTo.put(variable, leader);
    return leader;
  }
}
