package org.surebound.solvers.internal.sparse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * An elimination order that keeps a symmetric factorisation sparse: always take a node of least
 * approximate degree.
 *
 * <p>Fill is never formed. An eliminated node stands for the clique of its neighbours and absorbs
 * the cliques that it belonged to, so a node's list of links, to nodes and to cliques, never grows.
 * With P the newest clique, the degree of one of its members is at most
 *
 * <pre>  |P| - 1 + |linked nodes outside P| + sum over its other cliques C of |C \ P|  </pre>
 *
 * <p>A member with no link outside P causes no more fill, and follows the pivot at once. A node
 * with very many neighbours would be relinked at nearly every step, so it is left out and put last.
 */
public final class MinimumDegree {
  private static final int NONE = -1;
  private static final int PIVOTS_BETWEEN_POLLS = 16;

  /** A node is dense if its degree is this many times both the mean and the root of the size. */
  private static final int DENSE = 10;

  private final int size;
  private final int[] start;
  private final int[] end;
  private final int[] links;
  private final int[][] clique;
  private final boolean[] eliminated;
  private final boolean[] absorbed;

  /** The last pivot whose clique held this node or met this clique. */
  private final int[] seenBy;

  /** |C \ P| for each clique C that meets P. */
  private final int[] outside;

  private final int[] gathered;

  /** Doubly linked lists of the nodes of each degree d, headed by the entry {@code size + d}. */
  private final int[] next;

  private final int[] previous;
  private int leastDegree;
  private final IntArrayList order = new IntArrayList();

  private MinimumDegree(Pattern graph, boolean[] dense) {
    size = graph.rows();
    start = graph.start();
    end = Arrays.copyOfRange(start, 1, size + 1);
    links = graph.column().clone();
    clique = new int[size][];
    eliminated = new boolean[size];
    absorbed = new boolean[size];
    seenBy = new int[size];
    outside = new int[size];
    gathered = new int[size];
    next = new int[2 * size];
    previous = new int[2 * size];
    Arrays.fill(seenBy, NONE);
    Arrays.fill(next, NONE);
    for (int node = size - 1; node >= 0; node--) {
      if (!dense[node]) enlist(node, end[node] - start[node]);
    }
  }

  /** The position of each row in the order, for a matrix given by one triangle. */
  public static int[] positions(Pattern triangle) {
    return positions(triangle, () -> {});
  }

  /** The same, for a caller that may end it by throwing from {@code poll}. */
  public static int[] positions(Pattern triangle, Runnable poll) {
    boolean[] dense = denseNodes(triangle);
    Pattern.Builder graph = new Pattern.Builder(triangle.rows());
    for (int i = 0; i < triangle.rows(); i++) {
      for (int k = triangle.start()[i]; k < triangle.start()[i + 1]; k++) {
        int j = triangle.column()[k];
        if (i == j || dense[i] || dense[j]) continue;
        graph.add(i, j);
        graph.add(j, i);
      }
    }
    IntArrayList last = new IntArrayList();
    for (int i = 0; i < dense.length; i++) {
      if (dense[i]) last.add(i);
    }
    MinimumDegree ordering = new MinimumDegree(graph.build(), dense);
    for (int k = 0; ordering.order.size() + last.size() < dense.length; k++) {
      if (k % PIVOTS_BETWEEN_POLLS == 0) poll.run();
      ordering.eliminateNext();
    }
    ordering.order.addAll(last);
    int[] position = new int[dense.length];
    for (int k = 0; k < position.length; k++) position[ordering.order.getInt(k)] = k;
    return position;
  }

  private static boolean[] denseNodes(Pattern triangle) {
    int size = triangle.rows();
    int[] degree = new int[size];
    for (int k = 0; k < triangle.size(); k++) degree[triangle.column()[k]]++;
    double most = DENSE * Math.max(Math.sqrt(size), 2.0 * triangle.size() / size);
    boolean[] dense = new boolean[size];
    for (int i = 0; i < size; i++) dense[i] = degree[i] + triangle.size(i) > most;
    return dense;
  }

  private void eliminateNext() {
    while (next[size + leastDegree] == NONE) leastDegree++;
    int pivot = next[size + leastDegree];
    delist(pivot);
    order.add(pivot);
    formClique(pivot);
    measureOverlaps(pivot);
    int[] members = clique[pivot];
    int[] reach = gathered;
    int kept = 0;
    for (int node : members) {
      delist(node);
      reach[kept] = relink(node, pivot);
      if (reach[kept] == 0) {
        order.add(node);
      } else {
        members[kept++] = node;
      }
    }
    if (kept < members.length) clique[pivot] = Arrays.copyOf(members, kept);
    for (int k = 0; k < kept; k++) enlist(members[k], Math.min(size - 1, kept - 1 + reach[k]));
  }

  private void formClique(int pivot) {
    seenBy[pivot] = pivot;
    int count = 0;
    for (int k = start[pivot]; k < end[pivot]; k++) {
      int link = links[k];
      if (!eliminated[link]) {
        count = gather(link, pivot, count);
      } else if (!absorbed[link]) {
        for (int node : clique[link]) count = gather(node, pivot, count);
        absorbed[link] = true;
      }
    }
    eliminated[pivot] = true;
    clique[pivot] = Arrays.copyOf(gathered, count);
  }

  private int gather(int node, int pivot, int count) {
    if (seenBy[node] == pivot) return count;
    seenBy[node] = pivot;
    gathered[count] = node;
    return count + 1;
  }

  private void measureOverlaps(int pivot) {
    for (int node : clique[pivot]) {
      for (int k = start[node]; k < end[node]; k++) {
        int link = links[k];
        if (!eliminated[link]) continue;
        if (seenBy[link] != pivot) outside[link] = clique[link].length;
        seenBy[link] = pivot;
        outside[link]--;
      }
    }
  }

  /** Replaces the links that P covers by one to it, and returns the degree outside P. */
  private int relink(int node, int pivot) {
    int degree = 0;
    int kept = start[node];
    for (int k = start[node]; k < end[node]; k++) {
      int link = links[k];
      if (link == pivot || absorbed[link]) continue;
      int reach = eliminated[link] ? outside[link] : seenBy[link] == pivot ? 0 : 1;
      if (reach > 0) links[kept++] = link;
      degree += reach;
    }
    links[kept] = pivot;
    end[node] = kept + 1;
    return degree;
  }

  private void enlist(int node, int degree) {
    int head = size + degree;
    next[node] = next[head];
    previous[node] = head;
    if (next[head] != NONE) previous[next[head]] = node;
    next[head] = node;
    leastDegree = Math.min(leastDegree, degree);
  }

  private void delist(int node) {
    next[previous[node]] = next[node];
    if (next[node] != NONE) previous[next[node]] = previous[node];
  }
}
