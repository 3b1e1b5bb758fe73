package org.surebound.solvers.internal.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.Iterate;

/**
 * Turns rotated cones into second-order cones by a reflection, which is its own inverse:
 *
 * <pre>  (s, t, u)  to  ((s + t) / sqrt 2, (s - t) / sqrt 2, u)  </pre>
 */
final class Rotation {
  private static final double ROOT_OF_HALF = Math.sqrt(0.5);

  private final ConicProgram original;
  private final List<Block> blocks = new ArrayList<>();

  /** The first coordinate of each rotated cone. */
  private final BitSet heads = new BitSet();

  Rotation(ConicProgram original) {
    this.original = original;
    int start = 0;
    for (Block block : original.blocks()) {
      boolean rotated = block.cone() == Cone.ROTATED;
      if (rotated) heads.set(start);
      blocks.add(rotated ? new Block(Cone.SECOND_ORDER, block.size()) : block);
      start += block.dimension();
    }
  }

  /** The program without rotated cones. */
  ConicProgram program() {
    if (heads.isEmpty()) return original;
    int[][] indices = new int[original.equations()][];
    double[][] values = new double[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = withPartners(original.indices(i));
      values[i] = new double[indices[i].length];
      for (int k = 0; k < original.indices(i).length; k++) {
        values[i][Arrays.binarySearch(indices[i], original.indices(i)[k])] = original.values(i)[k];
      }
      for (int k = 0; k < indices[i].length; k++) {
        if (heads.get(indices[i][k])) reflect(values[i], k);
      }
    }
    return new ConicProgram(
        blocks, indices, values, original.rightSides(), reflected(original.costs()));
  }

  /** The same point of the original program. */
  Iterate restore(Iterate iterate) {
    return heads.isEmpty() ? iterate : new Iterate(reflected(iterate.x()), iterate.y());
  }

  /** These coordinates, with both s and t of a cone where there is one of them. */
  private int[] withPartners(int[] indices) {
    int[] all = new int[2 * indices.length];
    int count = 0;
    for (int j : indices) {
      if (count > 0 && all[count - 1] == j) continue;
      if (j > 0 && heads.get(j - 1)) all[count++] = j - 1;
      all[count++] = j;
      if (heads.get(j)) all[count++] = j + 1;
    }
    return Arrays.copyOf(all, count);
  }

  private double[] reflected(double[] vector) {
    double[] image = vector.clone();
    for (int j = heads.nextSetBit(0); j >= 0; j = heads.nextSetBit(j + 1)) reflect(image, j);
    return image;
  }

  private static void reflect(double[] vector, int head) {
    double s = vector[head];
    double t = vector[head + 1];
    vector[head] = ROOT_OF_HALF * (s + t);
    vector[head + 1] = ROOT_OF_HALF * (s - t);
  }
}
