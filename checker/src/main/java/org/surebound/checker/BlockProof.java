package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;
import static org.surebound.checker.internal.StepTooLarge.limit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Span;

/**
 * Shows that equations have a solution in a box, one block of them at a time. Each block has a map
 * that keeps its own unknowns in a convex part of the box, wherever the others are, and that rests
 * only where its equations hold. By Brouwer's theorem all these maps rest at one point.
 */
final class BlockProof {
  /** The entries of a sparse block's matrix are multiples of 2 to the minus this. */
  private static final int PLACES = 60;

  private static final long MOST_FILL = 50_000_000;

  private final CertificateTokens tokens;
  private final DerivedBox box;
  private final Map<Integer, Rational> radii;

  /** The radii are in the order in which the blocks take their unknowns. */
  BlockProof(CertificateTokens tokens, DerivedBox box, Map<Integer, Rational> radii) {
    this.tokens = tokens;
    this.box = box;
    this.radii = radii;
  }

  void check(List<Form> system) {
    List<DerivedBox.Expansion> equations = box.expand(system);
    List<Integer> unknowns = List.copyOf(radii.keySet());
    for (int row = 0, column = 0; row < equations.size(); ) {
      boolean dense = tokens.skipStep("dense");
      if (!dense) tokens.expect("sparse");
      int m = tokens.below(Math.min(equations.size() - row, unknowns.size() - column) + 1);
      int n = dense ? m : tokens.below(unknowns.size() - column + 1);
      List<DerivedBox.Expansion> block = equations.subList(row, row + m);
      List<Integer> own = unknowns.subList(column, column + n);
      if (dense) {
        for (int j : own) {
          require(
              box.furthestImage(j, tokens::number, block).compareTo(radius(j)) < 0,
              PointProof.UNSOLVED);
        }
      } else {
        checkSparse(block, new HashSet<>(own));
      }
      row += m;
      column += n;
    }
  }

  /**
   * Scale each equation by its number, and each unknown y by its radius. Then F(y) = b + (A + E) y,
   * where b takes in the other unknowns and A is the slopes' lower ends. If the least singular
   * value of A is above t = |b| + |E|, then A^+ (A y - F(y)) maps the unit ball into itself.
   */
  private void checkSparse(List<DerivedBox.Expansion> block, Set<Integer> own) {
    Map<Integer, Map<Integer, BigInteger>> columns = new HashMap<>();
    Map<Integer, BigInteger> columnSums = new HashMap<>();
    BigInteger squares = BigInteger.ZERO;
    BigInteger spread = BigInteger.ZERO;
    for (int i = 0; i < block.size(); i++) {
      Rational scale = tokens.number();
      Span residual = block.get(i).value().times(scale).abs();
      BigInteger rowSum = BigInteger.ZERO;
      for (Map.Entry<Integer, Span> slope : block.get(i).slopes().entrySet()) {
        int j = slope.getKey();
        Span entry = slope.getValue().times(scale.times(radius(j)));
        require(entry.lower() != null && entry.upper() != null, DerivedBox.STEEP);
        if (own.contains(j)) {
          BigInteger lower = entry.finiteEnd(1).fixedPoint(PLACES, -1);
          BigInteger width = entry.finiteEnd(-1).fixedPoint(PLACES, 1).subtract(lower);
          columns.computeIfAbsent(j, key -> new HashMap<>()).put(i, lower);
          rowSum = rowSum.add(width);
          spread = spread.max(rowSum).max(columnSums.merge(j, width, BigInteger::add));
        } else {
          residual = residual.plus(entry.abs());
        }
      }
      squares = squares.add(residual.finiteEnd(-1).fixedPoint(PLACES, 1).pow(2));
    }
    BigInteger t = squares.sqrt().add(BigInteger.ONE).add(spread);
    requireDefinite(block.size(), columns.values(), t.pow(2));
  }

  /**
   * Eliminates in A A' - shift I, in integers. Each update errs by less than 2, and an entry meets
   * fewer than m of them. So this is the exact elimination of a matrix within 2 m^2 of that one.
   */
  private static void requireDefinite(
      int m, Collection<Map<Integer, BigInteger>> columns, BigInteger shift) {
    BigInteger diagonal = shift.add(BigInteger.valueOf(m).pow(2).shiftLeft(1)).negate();
    List<Map<Integer, BigInteger>> upper = new ArrayList<>();
    for (int i = 0; i < m; i++) upper.add(new HashMap<>(Map.of(i, diagonal)));
    long fill = 0;
    for (Map<Integer, BigInteger> column : columns) {
      fill = addSquare(upper, column, BigInteger.ONE, fill);
    }
    for (int p = 0; p < m; p++) {
      Map<Integer, BigInteger> row = upper.set(p, Map.of());
      BigInteger pivot = Objects.requireNonNull(row.remove(p));
      require(pivot.signum() > 0, PointProof.UNSOLVED);
      fill = addSquare(upper, row, pivot.negate(), fill - row.size());
    }
  }

  /** Adds v v' / divisor, and returns the new number of entries off the diagonal. */
  private static long addSquare(
      List<Map<Integer, BigInteger>> upper,
      Map<Integer, BigInteger> v,
      BigInteger divisor,
      long fill) {
    List<Map.Entry<Integer, BigInteger>> sorted = List.copyOf(new TreeMap<>(v).entrySet());
    int bits = v.values().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
    long entries = fill;
    for (int a = 0; a < sorted.size(); a++) {
      Map<Integer, BigInteger> row = upper.get(sorted.get(a).getKey());
      BigInteger factor = sorted.get(a).getValue().shiftLeft(bits).divide(divisor);
      entries -= row.size();
      for (Map.Entry<Integer, BigInteger> right : sorted.subList(a, sorted.size())) {
        row.merge(
            right.getKey(), factor.multiply(right.getValue()).shiftRight(bits), BigInteger::add);
      }
      entries += row.size();
      limit(entries <= MOST_FILL, "a sparse block fills in too far");
    }
    return entries;
  }

  private Rational radius(int j) {
    return Objects.requireNonNull(radii.get(j));
  }
}
