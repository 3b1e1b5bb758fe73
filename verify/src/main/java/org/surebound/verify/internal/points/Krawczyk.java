package org.surebound.verify.internal.points;

import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * Krawczyk's test, for a small square block F. Take any matrix R, and let J enclose the slopes of F
 * by all unknowns over c ± r. With I the block's rows of the identity, if
 *
 * <pre>  s := |R F(c)| + |I - R J| r  <  r  </pre>
 *
 * in each of the block's entries, then {@code x - R F(x)} keeps these within c ± s, by the mean
 * value theorem. The strict inequality makes R regular, so F is zero where that map rests.
 */
final class Krawczyk implements BlockMap {
  /** Makes the inequality strict, by too little to add up along a recurrence. */
  private static final double MARGIN = 1 + 0x1p-40;

  private final int first;
  private final DMatrixRMaj inverse;

  private Krawczyk(int first, DMatrixRMaj inverse) {
    this.first = first;
    this.inverse = inverse;
  }

  /** For the unknowns from the first on. Null if their Jacobian looks singular. */
  static @Nullable Krawczyk of(List<Expansion> equations, int first, Budget budget) {
    int size = equations.size();
    budget.spend((long) size * size * (size / 2 + 100));
    if (budget.isExhausted()) return null;
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int e = 0; e < size; e++) {
      Expansion equation = equations.get(e);
      for (int k = 0; k < equation.unknowns().length; k++) {
        int j = equation.unknowns()[k] - first;
        if (j >= 0 && j < size) matrix.set(e, j, equation.slopes()[k].midpoint());
      }
    }
    return CommonOps_DDRM.invert(matrix) && ExistenceProof.allFinite(matrix.data)
        ? new Krawczyk(first, matrix)
        : null;
  }

  @Override
  public double[] stepAgainst(double[] residuals) {
    double[] step = new double[residuals.length];
    for (int i = 0; i < step.length; i++) {
      for (int e = 0; e < step.length; e++) step[i] -= inverse.get(i, e) * residuals[e];
    }
    return step;
  }

  /** Smaller radii only lower s, so any between s and r will do. */
  @Override
  public double[] contract(List<Expansion> equations, double[] radii) {
    double[] contracted = new double[equations.size()];
    for (int i = 0; i < contracted.length; i++) {
      contracted[i] = reach(i, equations, radii) * MARGIN + ExistenceProof.LEAST_RADIUS;
    }
    return contracted;
  }

  /** An upper bound on one entry of s. */
  private double reach(int i, List<Expansion> equations, double[] radii) {
    Interval correction = Interval.ZERO;
    Map<Integer, Interval> row = new HashMap<>();
    row.put(first + i, Interval.ONE);
    for (int e = 0; e < equations.size(); e++) {
      double entry = inverse.get(i, e);
      if (entry == 0) continue;
      Expansion equation = equations.get(e);
      correction = correction.plus(equation.value().times(entry));
      for (int k = 0; k < equation.unknowns().length; k++) {
        int j = equation.unknowns()[k];
        row.put(j, row.getOrDefault(j, Interval.ZERO).minus(equation.slopes()[k].times(entry)));
      }
    }
    double reach = correction.magnitude();
    for (Map.Entry<Integer, Interval> entry : row.entrySet()) {
      reach = addUp(reach, multiplyUp(entry.getValue().magnitude(), radii[entry.getKey()]));
    }
    return reach;
  }

  @Override
  public void write(Transcript out) {
    for (double entry : inverse.data) out.number(entry);
    out.endLine();
  }
}
