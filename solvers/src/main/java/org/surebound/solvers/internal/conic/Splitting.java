package org.surebound.solvers.internal.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.Iterate;

/**
 * Splits each semidefinite block into the connected parts of the pattern that c and all a_i have in
 * it. Entries of x between two parts appear nowhere, and may as well be zero. Parts of order one
 * become nonnegative coordinates.
 */
final class Splitting {
  private final ConicProgram original;
  private final List<Block> blocks = new ArrayList<>();

  /** For each new coordinate, the one that it was. */
  private final int[] source;

  private int dimension;

  Splitting(ConicProgram original) {
    this.original = original;
    double[] costs = original.costs();
    boolean[] used = new boolean[costs.length];
    for (int j = 0; j < used.length; j++) used[j] = costs[j] != 0;
    for (int i = 0; i < original.equations(); i++) {
      for (int j : original.indices(i)) used[j] = true;
    }
    source = new int[costs.length];
    int start = 0;
    for (Block block : original.blocks()) {
      if (block.cone() == Cone.SEMIDEFINITE) {
        split(parts(used, start, block.size()), start);
      } else {
        blocks.add(block);
        for (int j = 0; j < block.size(); j++) source[dimension++] = start + j;
      }
      start += block.dimension();
    }
  }

  /** The rising indices of each connected part. */
  private static List<int[]> parts(boolean[] used, int start, int order) {
    List<int[]> parts = new ArrayList<>();
    boolean[] seen = new boolean[order];
    int[] queue = new int[order];
    for (int root = 0; root < order; root++) {
      if (seen[root]) continue;
      seen[root] = true;
      queue[0] = root;
      int size = 1;
      for (int head = 0; head < size; head++) {
        for (int j = root + 1; j < order; j++) {
          if (seen[j] || !used[start + Block.coordinate(queue[head], j)]) continue;
          seen[j] = true;
          queue[size++] = j;
        }
      }
      Arrays.sort(queue, 0, size);
      parts.add(Arrays.copyOf(queue, size));
    }
    return parts;
  }

  private void split(List<int[]> parts, int start) {
    int singles = 0;
    for (int[] part : parts) {
      if (part.length > 1) continue;
      singles++;
      append(part, start);
    }
    if (singles > 0) blocks.add(new Block(Cone.NONNEGATIVE, singles));
    for (int[] part : parts) {
      if (part.length == 1) continue;
      blocks.add(new Block(Cone.SEMIDEFINITE, part.length));
      append(part, start);
    }
  }

  private void append(int[] part, int start) {
    for (int i = 0; i < part.length; i++) {
      int row = start + Block.coordinate(part[i], 0);
      for (int j = 0; j <= i; j++) source[dimension++] = row + part[j];
    }
  }

  /** The program over the parts. */
  ConicProgram program() {
    if (dimension == source.length) return original;
    int[] target = new int[source.length];
    double[] costs = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      target[source[j]] = j;
      costs[j] = original.costs()[source[j]];
    }
    int[][] indices = new int[original.equations()][];
    double[][] values = new double[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      int[] old = original.indices(i);
      indices[i] = new int[old.length];
      for (int k = 0; k < old.length; k++) indices[i][k] = target[old[k]];
      Arrays.sort(indices[i]);
      values[i] = new double[old.length];
      for (int k = 0; k < old.length; k++) {
        values[i][k] = original.values(i)[Arrays.binarySearch(old, source[indices[i][k]])];
      }
    }
    return new ConicProgram(blocks, indices, values, original.rightSides(), costs);
  }

  /** The same point of the original program. */
  Iterate restore(Iterate iterate) {
    if (dimension == source.length) return iterate;
    double[] x = new double[source.length];
    for (int j = 0; j < dimension; j++) x[source[j]] = iterate.x()[j];
    return new Iterate(x, iterate.y());
  }
}
