package org.surebound.solvers.internal.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.dense.Team;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseLdl;

/** Learns which equations the cones couple, and chooses how to store the Schur complement. */
final class SchurPattern {
  /** Up to this order a dense factor is quick, whatever the pattern. */
  private static final int ALWAYS_DENSE = 150;

  /** With a greater share of its entries in the sparse factor, the dense one is quicker. */
  private static final double DENSE_SHARE = 0.25;

  /** A term of rank one is long if it couples more than this many times sqrt(order) equations. */
  private static final int LONG_TERM = 3;

  /** The cost of keeping long terms apart grows with the square of their number. */
  private static final int MOST_LONG_TERMS = 100;

  private final int order;
  private final List<int[]> cliques = new ArrayList<>();
  private final List<int[]> rankOnes = new ArrayList<>();

  SchurPattern(int order) {
    this.order = order;
  }

  /** Announces entries between any two of these rising equations. */
  void addClique(int[] equations) {
    cliques.add(equations);
  }

  /** Announces a term of rank one on these rising equations. */
  void addRankOne(int[] equations) {
    rankOnes.add(equations);
  }

  SchurComplement build(Team team) {
    double mostEntries = DENSE_SHARE * order * order / 2;
    if (order > ALWAYS_DENSE) {
      int longest = longestShortTerm();
      List<int[]> all = new ArrayList<>(cliques);
      for (int[] term : rankOnes) {
        if (term.length <= longest) all.add(term);
      }
      Pattern triangle = upperTriangle(all, mostEntries, team);
      if (triangle != null) {
        SparseLdl factors = new SparseLdl(triangle, team::poll);
        if (factors.entries() <= mostEntries) {
          return new SchurComplement(order, new SparseStore(triangle, factors, team), longest);
        }
      }
    }
    return new SchurComplement(order, new DenseStore(order, team), order);
  }

  private int longestShortTerm() {
    int[] lengths = new int[rankOnes.size()];
    for (int k = 0; k < lengths.length; k++) lengths[k] = rankOnes.get(k).length;
    Arrays.sort(lengths);
    int longest = (int) (LONG_TERM * Math.sqrt(order));
    int lastShort = lengths.length - 1 - MOST_LONG_TERMS;
    return lastShort < 0 ? longest : Math.max(longest, lengths[lastShort]);
  }

  /** The diagonal and the cliques' entries above it, or null if they are too many. */
  private @Nullable Pattern upperTriangle(List<int[]> all, double mostEntries, Team team) {
    Pattern.Builder membership = new Pattern.Builder(order);
    for (int k = 0; k < all.size(); k++) {
      int[] clique = all.get(k);
      if (0.5 * clique.length * clique.length > mostEntries) return null;
      for (int i : clique) membership.add(i, k);
    }
    Pattern cliquesOf = membership.build();
    Pattern.Builder triangle = new Pattern.Builder(order);
    int[] seenBy = new int[order];
    Arrays.fill(seenBy, -1);
    long entries = 0;
    for (int i = 0; i < order; i++) {
      team.poll();
      triangle.add(i, i);
      for (int p = cliquesOf.start()[i]; p < cliquesOf.start()[i + 1]; p++) {
        int[] clique = all.get(cliquesOf.column()[p]);
        for (int k = clique.length - 1; clique[k] > i; k--) {
          if (seenBy[clique[k]] == i) continue;
          seenBy[clique[k]] = i;
          triangle.add(i, clique[k]);
          entries++;
        }
      }
      if (entries > mostEntries) return null;
    }
    return triangle.build();
  }
}
