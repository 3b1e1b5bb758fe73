package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.surebound.relaxations.internal.lifting.Products;

/** Covers the products of squared columns with cliques, greedily. */
final class CliqueCover {
  /** A cut has a coefficient for every pair, so large cliques make the LP dense. */
  private static final int LARGEST_CLIQUE = 32;

  /** The most pairs in all cliques together, which bounds both the set-up and each separation. */
  private static final int MOST_PAIRS = 50_000;

  private final Map<Integer, Set<Integer>> neighbours = new HashMap<>();
  private final Map<Integer, Set<Integer>> uncovered = new TreeMap<>();

  private CliqueCover(Products all) {
    BitSet squared = new BitSet();
    all.factorings().stream().filter(f -> f.isSquare()).forEach(f -> squared.set(f.left()));
    for (Products.Factoring f : all.factorings()) {
      if (f.isSquare() || !squared.get(f.left()) || !squared.get(f.right())) continue;
      for (Map<Integer, Set<Integer>> graph : List.of(neighbours, uncovered)) {
        edges(graph, f.left()).add(f.right());
        edges(graph, f.right()).add(f.left());
      }
    }
  }

  static List<Clique> of(Products all) {
    CliqueCover cover = new CliqueCover(all);
    List<Clique> cliques = new ArrayList<>();
    int pairs = 0;
    for (int column : List.copyOf(cover.uncovered.keySet())) {
      while (pairs < MOST_PAIRS && !edges(cover.uncovered, column).isEmpty()) {
        int[] members = cover.growFrom(column);
        cliques.add(Clique.of(members, all));
        pairs += members.length * members.length;
      }
    }
    return cliques;
  }

  /** Each step takes the common neighbour that covers the most new products. */
  private int[] growFrom(int first) {
    List<Integer> members = new ArrayList<>();
    Map<Integer, Integer> gains = new TreeMap<>();
    edges(neighbours, first).forEach(candidate -> gains.put(candidate, 0));
    int next = first;
    while (true) {
      members.add(next);
      gains.keySet().retainAll(edges(neighbours, next));
      Set<Integer> fresh = edges(uncovered, next);
      gains.replaceAll((candidate, gain) -> gain + (fresh.contains(candidate) ? 1 : 0));
      if (gains.isEmpty() || members.size() == LARGEST_CLIQUE) break;
      next = Collections.max(gains.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
    for (int member : members) members.forEach(edges(uncovered, member)::remove);
    return members.stream().mapToInt(Integer::intValue).toArray();
  }

  private static Set<Integer> edges(Map<Integer, Set<Integer>> graph, int column) {
    return graph.computeIfAbsent(column, key -> new HashSet<>());
  }
}
