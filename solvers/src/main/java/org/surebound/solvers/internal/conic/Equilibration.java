package org.surebound.solvers.internal.conic;

import java.util.Arrays;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.Iterate;

/**
 * Ruiz's scaling, which brings the largest entry of each row and column of A near 1. The factors
 * are powers of two, so nothing is rounded. To map each cone onto itself, all coordinates of a
 * second-order or semidefinite block share one factor.
 */
final class Equilibration {
  private static final int ROUNDS = 6;

  private final ConicProgram original;

  /** For each coordinate, the index of its factor. */
  private final int[] group;

  private final double[] groupFactors;
  private final double[] rowFactors;

  Equilibration(ConicProgram original) {
    this.original = original;
    group = new int[original.costs().length];
    int groups = 0;
    int start = 0;
    for (Block block : original.blocks()) {
      if (block.cone() == Cone.FREE || block.cone() == Cone.NONNEGATIVE) {
        for (int j = 0; j < block.size(); j++) group[start + j] = groups++;
      } else {
        Arrays.fill(group, start, start + block.dimension(), groups++);
      }
      start += block.dimension();
    }
    groupFactors = new double[groups];
    rowFactors = new double[original.equations()];
    Arrays.fill(groupFactors, 1);
    Arrays.fill(rowFactors, 1);
    for (int round = 0; round < ROUNDS; round++) balance();
  }

  private void balance() {
    double[] largestInGroup = new double[groupFactors.length];
    for (int i = 0; i < rowFactors.length; i++) {
      int[] indices = original.indices(i);
      double[] values = original.values(i);
      double largest = 0;
      for (int k = 0; k < indices.length; k++) {
        int g = group[indices[k]];
        double size = Math.abs(values[k]) * rowFactors[i] * groupFactors[g];
        if (size > largest) largest = size;
        if (size > largestInGroup[g]) largestInGroup[g] = size;
      }
      rowFactors[i] *= inverseRoot(largest);
    }
    for (int g = 0; g < groupFactors.length; g++) groupFactors[g] *= inverseRoot(largestInGroup[g]);
  }

  private static double inverseRoot(double size) {
    return size > 0 ? Math.scalb(1.0, -Math.getExponent(size) / 2) : 1;
  }

  /** The scaled program, which has the same objective values. */
  ConicProgram program() {
    int[][] indices = new int[rowFactors.length][];
    double[][] values = new double[rowFactors.length][];
    for (int i = 0; i < rowFactors.length; i++) {
      indices[i] = original.indices(i);
      values[i] = original.values(i).clone();
      for (int k = 0; k < indices[i].length; k++) {
        values[i][k] *= rowFactors[i] * groupFactors[group[indices[i][k]]];
      }
    }
    double[] rightSides = byRow(original.rightSides());
    return new ConicProgram(
        original.blocks(), indices, values, rightSides, byCoordinate(original.costs()));
  }

  /** The same point of the original program. */
  Iterate restore(Iterate iterate) {
    return new Iterate(byCoordinate(iterate.x()), byRow(iterate.y()));
  }

  private double[] byRow(double[] vector) {
    double[] scaled = new double[vector.length];
    for (int i = 0; i < scaled.length; i++) scaled[i] = vector[i] * rowFactors[i];
    return scaled;
  }

  private double[] byCoordinate(double[] vector) {
    double[] scaled = new double[vector.length];
    for (int j = 0; j < scaled.length; j++) scaled[j] = vector[j] * groupFactors[group[j]];
    return scaled;
  }
}
