package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.solvers.internal.extended.HomogeneousSystem;
import org.surebound.solvers.internal.extended.ShortFactors;
import org.surebound.verify.internal.identities.Summand;

/**
 * The equations that make some blocks add up to zero. The first block has order 1 and the weight
 * -p, so a solution in which it is 1 writes p as a sum of the others.
 */
final class GramSystem {
  private record Entry(int block, int row, int column) {}

  private final List<GramBlock> blocks;
  private final Echelon<Entry> span = Echelon.bySize();

  /** No block is empty. */
  GramSystem(List<GramBlock> blocks) {
    this.blocks = blocks;
    Set<Polynomial> seen = new HashSet<>();
    // The diagonal comes first, since a correction there needs no further square.
    for (boolean diagonal : new boolean[] {true, false}) {
      for (Entry entry : entries(1)) {
        boolean isDue = (entry.row == entry.column) == diagonal;
        if (isDue && seen.add(productAt(entry))) span.add(entry, productAt(entry));
      }
    }
  }

  private List<Entry> entries(int firstBlock) {
    List<Entry> entries = new ArrayList<>();
    for (int k = firstBlock; k < blocks.size(); k++) {
      for (int i = 0; i < blocks.get(k).order(); i++) {
        for (int j = 0; j <= i; j++) entries.add(new Entry(k, i, j));
      }
    }
    return entries;
  }

  private Polynomial productAt(Entry entry) {
    return blocks.get(entry.block).product(entry.row, entry.column);
  }

  /** Whether any symmetric matrices give p. */
  boolean isConsistent() {
    return span.remainder(blocks.get(0).product(0, 0)).size() == 0;
  }

  HomogeneousSystem equations() {
    Map<Monomial, Integer> numbers = new HashMap<>();
    for (Monomial pivot : span.pivots()) numbers.put(pivot, numbers.size());
    int[] orders = blocks.stream().mapToInt(GramBlock::order).toArray();
    HomogeneousSystem system = new HomogeneousSystem(orders, numbers.size());
    for (Entry entry : entries(0)) {
      for (Polynomial.Term term : productAt(entry).terms()) {
        Integer i = numbers.get(term.monomial());
        if (i != null) system.set(i, entry.block, entry.row, entry.column, term.coefficient());
      }
    }
    return system;
  }

  /**
   * Makes a definite solution exact. With each X as {@code L L' + margin I}, what is left of p is
   * written as matrices E. If {@code margin I + E} is diagonally dominant, it is a sum of squares
   * of the b_i and the {@code b_i +- b_j}.
   *
   * @return for each block its squares, of which the first has none
   */
  Optional<List<List<Summand.WeightedSquare>>> round(ShortFactors solution) {
    List<List<Summand.WeightedSquare>> squares = new ArrayList<>();
    BigFraction[][] diagonals = new BigFraction[blocks.size()][];
    for (int k = 0; k < blocks.size(); k++) {
      squares.add(k == 0 ? List.of() : columnsOf(solution.factors().get(k), blocks.get(k).basis));
      diagonals[k] = new BigFraction[blocks.get(k).order()];
      Arrays.fill(diagonals[k], solution.margin());
    }
    span.express(residual(solution))
        .forEach(
            (entry, e) -> {
              BigFraction[] diagonal = diagonals[entry.block];
              if (entry.row == entry.column) {
                diagonal[entry.row] = diagonal[entry.row].add(e);
                return;
              }
              // e b c = |e| / 2 ((b +- c)^2 - b^2 - c^2)
              BigFraction half = e.abs().divide(2);
              List<Polynomial> basis = blocks.get(entry.block).basis;
              Polynomial other = basis.get(entry.column).times(BigFraction.of(e.signum()));
              squares
                  .get(entry.block)
                  .add(new Summand.WeightedSquare(half, basis.get(entry.row).plus(other)));
              diagonal[entry.row] = diagonal[entry.row].subtract(half);
              diagonal[entry.column] = diagonal[entry.column].subtract(half);
            });
    for (int k = 1; k < blocks.size(); k++) {
      for (int i = 0; i < diagonals[k].length; i++) {
        if (diagonals[k][i].signum() < 0) return Optional.empty();
        squares.get(k).add(new Summand.WeightedSquare(diagonals[k][i], blocks.get(k).basis.get(i)));
      }
    }
    return Optional.of(squares);
  }

  private Polynomial residual(ShortFactors solution) {
    Polynomial.Builder sum = new Polynomial.Builder().add(blocks.get(0).product(0, 0));
    for (Entry entry : entries(1)) {
      BigFraction[][] l = solution.factors().get(entry.block);
      BigFraction x = BigFraction.ZERO;
      for (int c = 0; c <= entry.column; c++) {
        x = x.add(l[entry.row][c].multiply(l[entry.column][c]));
      }
      x = entry.row == entry.column ? x.add(solution.margin()) : x.multiply(2);
      sum.add(productAt(entry).times(x));
    }
    return sum.build().negate();
  }

  private static List<Summand.WeightedSquare> columnsOf(BigFraction[][] l, List<Polynomial> basis) {
    List<Summand.WeightedSquare> squares = new ArrayList<>();
    for (int c = 0; c < l.length; c++) {
      Polynomial.Builder sum = new Polynomial.Builder();
      for (int i = c; i < l.length; i++) sum.add(basis.get(i).times(l[i][c]));
      squares.add(new Summand.WeightedSquare(BigFraction.ONE, sum.build()));
    }
    return squares;
  }
}
