package org.surebound.verify.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;

/** As many equations as unknowns, chosen to have a well-conditioned Jacobian at a guess. */
record SquareSystem(List<Condition> equations, int[] unknowns) {
  /** A scaled gradient that elimination shrinks below this is taken to depend on the others. */
  private static final double LEAST_PIVOT = 1e-8;

  /** Gaussian elimination on the Jacobian, with each row's largest entry as its pivot. */
  static SquareSystem choose(List<Condition> candidates, double[] guess, Budget budget) {
    Interval[] point = IntervalPolynomial.boxAt(guess);
    List<Condition> equations = new ArrayList<>();
    List<double[]> reducedRows = new ArrayList<>();
    int[] pivots = new int[candidates.size()];
    for (Condition candidate : candidates) {
      if (budget.isExhausted()) break;
      double[] row = new double[guess.length];
      double[] gradient = candidate.enclosed().scaledGradientOver(point);
      for (int k = 0; k < gradient.length; k++) {
        row[candidate.enclosed().variables()[k]] = gradient[k];
      }
      budget.spend(row.length);
      for (int i = 0; i < reducedRows.size(); i++) {
        if (row[pivots[i]] == 0) continue;
        eliminate(row, reducedRows.get(i), pivots[i]);
        budget.spend(row.length / 4);
      }
      int pivot = largestEntry(row);
      if (Math.abs(row[pivot]) > LEAST_PIVOT) {
        pivots[equations.size()] = pivot;
        equations.add(candidate);
        reducedRows.add(row);
      }
    }
    return new SquareSystem(equations, Arrays.copyOf(pivots, equations.size()));
  }

  private static void eliminate(double[] row, double[] pivotRow, int pivot) {
    double factor = row[pivot] / pivotRow[pivot];
    for (int j = 0; j < row.length; j++) row[j] -= factor * pivotRow[j];
    row[pivot] = 0;
  }

  private static int largestEntry(double[] row) {
    int largest = 0;
    for (int j = 1; j < row.length; j++) {
      if (Math.abs(row[j]) > Math.abs(row[largest])) largest = j;
    }
    return largest;
  }
}
