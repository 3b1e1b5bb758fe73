package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.surebound.relaxations.internal.lifting.Products;

/**
 * Columns of which every product, squares included, has a column too.
 *
 * @param products the column of {@code z[members[i]] z[members[j]]}, at [i][j]
 */
record Clique(int[] members, int[][] products) {
  /** Covers the products of squared columns greedily, by cliques of at most this size. */
  static List<Clique> cover(Products all, int largest) {
    BitSet squared = new BitSet();
    all.factorings().stream().filter(f -> f.isSquare()).forEach(f -> squared.set(f.left()));
    Map<Integer, Set<Integer>> neighbours = new HashMap<>();
    List<Products.Factoring> edges = new ArrayList<>();
    for (Products.Factoring f : all.factorings()) {
      if (f.isSquare() || !squared.get(f.left()) || !squared.get(f.right())) continue;
      edges.add(f);
      neighbours.computeIfAbsent(f.left(), column -> new TreeSet<>()).add(f.right());
      neighbours.computeIfAbsent(f.right(), column -> new TreeSet<>()).add(f.left());
    }
    List<Clique> cliques = new ArrayList<>();
    BitSet covered = new BitSet();
    for (Products.Factoring edge : edges) {
      if (covered.get(edge.result())) continue;
      List<Integer> members = new ArrayList<>(List.of(edge.left(), edge.right()));
      for (int candidate : neighbours.getOrDefault(edge.left(), Set.of())) {
        if (members.size() == largest) break;
        if (neighbours.getOrDefault(candidate, Set.of()).containsAll(members)) {
          members.add(candidate);
        }
      }
      Clique clique = of(members.stream().mapToInt(Integer::intValue).toArray(), all);
      Arrays.stream(clique.products).flatMapToInt(Arrays::stream).forEach(covered::set);
      cliques.add(clique);
    }
    return cliques;
  }

  private static Clique of(int[] members, Products all) {
    int[][] products = new int[members.length][members.length];
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < members.length; j++) {
        products[i][j] = all.productOf(members[i], members[j]);
      }
    }
    return new Clique(members, products);
  }
}
