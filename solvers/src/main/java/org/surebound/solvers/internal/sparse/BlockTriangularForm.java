package org.surebound.solvers.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The finest order of a square pattern in which each block of rows holds only its own columns and
 * those of earlier blocks. Rows are matched to columns by augmenting paths, and the blocks are the
 * strong components of the graph that results (Tarjan).
 *
 * @param columnOf the column that is matched to each row
 * @param blocks the rows of each
 */
public record BlockTriangularForm(int[] columnOf, List<int[]> blocks) {
  private static final int NONE = -1;

  /** Null if the rows cannot all be matched. Each lists its columns, which are below a number. */
  public static @Nullable BlockTriangularForm of(int[][] rows, int columns) {
    int[] columnOf = new int[rows.length];
    int[] rowOf = new int[columns];
    Arrays.fill(columnOf, NONE);
    Arrays.fill(rowOf, NONE);
    for (int unmatched = rows.length; unmatched > 0; ) {
      int gained = augment(rows, columnOf, rowOf);
      if (gained == 0) return null;
      unmatched -= gained;
    }
    return new BlockTriangularForm(columnOf, strongComponents(rows, rowOf));
  }

  /** One phase of Pothen and Fan's method: disjoint depth-first searches that look ahead. */
  private static int augment(int[][] rows, int[] columnOf, int[] rowOf) {
    boolean[] visited = new boolean[rows.length];
    int[] next = new int[rows.length];
    int[] path = new int[rows.length];
    int gained = 0;
    for (int start = 0; start < rows.length; start++) {
      if (columnOf[start] != NONE) continue;
      int depth = 0;
      int free = NONE;
      path[0] = start;
      while (depth >= 0 && free == NONE) {
        int i = path[depth];
        if (!visited[i]) {
          visited[i] = true;
          for (int j : rows[i]) free = free == NONE && rowOf[j] == NONE ? j : free;
        } else if (next[i] == rows[i].length) {
          depth--;
        } else {
          int other = rowOf[rows[i][next[i]++]];
          if (!visited[other]) path[++depth] = other;
        }
      }
      if (free != NONE) gained++;
      for (; depth >= 0; depth--) {
        int released = columnOf[path[depth]];
        columnOf[path[depth]] = free;
        rowOf[free] = path[depth];
        free = released;
      }
    }
    return gained;
  }

  /** A row leads to the rows of its columns, so each component comes after those that it reads. */
  private static List<int[]> strongComponents(int[][] rows, int[] rowOf) {
    List<int[]> blocks = new ArrayList<>();
    // A row's height on the stack of open rows, from 1, stands for its time of discovery.
    int[] height = new int[rows.length];
    int[] low = new int[rows.length];
    int[] next = new int[rows.length];
    int[] open = new int[rows.length];
    int[] path = new int[rows.length];
    int top = 0;
    for (int start = 0; start < rows.length; start++) {
      int depth = height[start] == 0 ? 0 : -1;
      path[0] = start;
      while (depth >= 0) {
        int i = path[depth];
        if (height[i] == 0) {
          open[top++] = i;
          height[i] = top;
          low[i] = top;
        }
        if (next[i] < rows[i].length) {
          int other = rowOf[rows[i][next[i]]];
          if (other != NONE && height[other] == 0) {
            path[++depth] = other;
          } else {
            if (other != NONE) low[i] = Math.min(low[i], low[other]);
            next[i]++;
          }
          continue;
        }
        depth--;
        if (low[i] == height[i]) {
          int[] block = Arrays.copyOfRange(open, height[i] - 1, top);
          top -= block.length;
          for (int member : block) low[member] = Integer.MAX_VALUE;
          blocks.add(block);
        }
      }
    }
    return blocks;
  }
}
