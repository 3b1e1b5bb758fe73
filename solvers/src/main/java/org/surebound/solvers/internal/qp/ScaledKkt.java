package org.surebound.solvers.internal.qp;

import java.util.ArrayList;
import java.util.List;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.sparse.SparseVector;

/**
 * The matrix {@code [H + e I, A'; A, 0]} of a quadratic program, scaled so that the diagonal of H
 * and the largest entry of each row are about 1. Variables come first, and then the rows.
 */
final class ScaledKkt {
  /** The weight e of the proximal term, which makes a semidefinite objective strictly convex. */
  static final double PROXIMAL = 1e-6;

  /** A variable with no square is measured in its width, unless that is greater. */
  private static final double WIDEST_UNIT = 1e4;

  final SparseMatrix matrix;
  final double[] costs;

  /** What 1 stands for in each variable, and the factor of each row. */
  final double[] scales;

  /** The factor of the objective. */
  final double weight;

  private final QuadraticProgram program;

  ScaledKkt(QuadraticProgram program, double[] widths) {
    this.program = program;
    int n = program.variables();
    costs = new double[n];
    scales = new double[n + program.rows().rows()];
    double logarithms = 0;
    int squares = 0;
    for (int j = 0; j < n; j++) {
      if (!(curvature(j) > 0)) continue;
      logarithms += Math.log(curvature(j));
      squares++;
    }
    weight = powerOfTwo(Math.exp(-logarithms / Math.max(1, squares)));
    for (int j = 0; j < n; j++) {
      double width = widths[j] <= WIDEST_UNIT ? Math.max(1, widths[j]) : 1;
      scales[j] = powerOfTwo(curvature(j) > 0 ? 1 / Math.sqrt(weight * curvature(j)) : width);
    }
    for (int i = 0; i < program.rows().rows(); i++) {
      SparseVector row = program.rows().row(i);
      double largest = 0;
      for (int k = 0; k < row.size(); k++) {
        largest = Math.max(largest, Math.abs(row.values()[k]) * scales[row.indices()[k]]);
      }
      scales[n + i] = largest > 0 ? powerOfTwo(1 / largest) : 1;
    }
    matrix = assemble();
    readObjective();
  }

  /** Takes the program's objective as it is now. */
  void readObjective() {
    SparseMatrix hessian = program.hessian();
    int[] start = hessian.pattern().start();
    int[] column = hessian.pattern().column();
    for (int j = 0; j < costs.length; j++) {
      double factor = weight * scales[j];
      costs[j] = factor * program.costs()[j];
      int slot = matrix.pattern().start()[j];
      for (int k = start[j]; k < start[j + 1]; k++) {
        double entry = factor * hessian.values()[k] * scales[column[k]];
        matrix.values()[slot++] = column[k] == j ? entry + PROXIMAL : entry;
      }
    }
  }

  /** Each variable has its row of H first, which is yet to be scaled. */
  private SparseMatrix assemble() {
    int n = costs.length;
    SparseMatrix columns = program.rows().transposed(n);
    List<SparseVector> lines = new ArrayList<>();
    for (int index = 0; index < scales.length; index++) {
      SparseVector.Builder line = new SparseVector.Builder();
      if (index < n) {
        for (int j : program.hessian().row(index).indices()) line.add(j, 0);
      }
      SparseVector entries = index < n ? columns.row(index) : program.rows().row(index - n);
      for (int k = 0; k < entries.size(); k++) {
        int other = entries.indices()[k] + (index < n ? n : 0);
        line.add(other, scales[index] * entries.values()[k] * scales[other]);
      }
      lines.add(line.build());
    }
    return SparseMatrix.of(lines);
  }

  private double curvature(int j) {
    return program.hessian().values()[program.hessian().pattern().slot(j, j)];
  }

  private static double powerOfTwo(double near) {
    return Math.scalb(1.0, Math.getExponent(near));
  }
}
