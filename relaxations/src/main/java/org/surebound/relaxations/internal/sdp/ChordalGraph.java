package org.surebound.relaxations.internal.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.surebound.solvers.internal.sparse.MinimumDegree;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.verify.internal.columns.Products;

/** Finds the cliques of a chordal graph that joins the two factors of each product. */
final class ChordalGraph {
  private ChordalGraph() {}

  /**
   * Eliminates by minimum degree, and merges a clique into the next one where that saves work.
   *
   * @param factors by rising column, as each clique will be
   * @param work that of a block with so many members
   */
  static List<int[]> cliques(
      int[] factors, List<Products.Factoring> factorings, IntToLongFunction work) {
    Pattern.Builder graph = new Pattern.Builder(factors.length);
    for (Products.Factoring product : factorings) {
      graph.add(
          Arrays.binarySearch(factors, product.right()),
          Arrays.binarySearch(factors, product.left()));
    }
    Pattern edges = graph.build();
    int[] position = MinimumDegree.positions(edges);
    int[] columnAt = new int[factors.length];
    BitSet[] sets = Stream.generate(BitSet::new).limit(factors.length).toArray(BitSet[]::new);
    for (int i = 0; i < factors.length; i++) {
      columnAt[position[i]] = factors[i];
      sets[position[i]].set(position[i]);
      for (int slot = edges.start()[i]; slot < edges.start()[i + 1]; slot++) {
        int other = position[edges.column()[slot]];
        sets[Math.min(position[i], other)].set(Math.max(position[i], other));
      }
    }
    for (int k = 0; k < sets.length; k++) fill(sets, k);
    List<int[]> cliques = new ArrayList<>();
    for (int k = 0; k < sets.length; k++) {
      if (!mergeIntoParent(sets, k, work)) {
        cliques.add(sets[k].stream().map(p -> columnAt[p]).sorted().toArray());
      }
    }
    return cliques;
  }

  /** Eliminating k joins its later neighbours, of which the first is its parent. */
  private static void fill(BitSet[] sets, int k) {
    int parent = sets[k].nextSetBit(k + 1);
    if (parent < 0) return;
    sets[parent].or(sets[k]);
    sets[parent].clear(k);
  }

  private static boolean mergeIntoParent(BitSet[] sets, int k, IntToLongFunction work) {
    int parent = sets[k].nextSetBit(k + 1);
    if (parent < 0) return false;
    BitSet union = (BitSet) sets[k].clone();
    union.or(sets[parent]);
    long apart =
        work.applyAsLong(sets[k].cardinality()) + work.applyAsLong(sets[parent].cardinality());
    boolean saves = work.applyAsLong(union.cardinality()) <= apart;
    if (saves) sets[parent] = union;
    return saves;
  }
}
