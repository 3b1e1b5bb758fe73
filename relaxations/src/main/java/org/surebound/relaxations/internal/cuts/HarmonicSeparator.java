package org.surebound.relaxations.internal.cuts;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.List;
import java.util.function.Consumer;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.HarmonicRow;

/** Lays tangent planes on each {@link HarmonicRow}, at the point's own x and y. */
public final class HarmonicSeparator implements Separator {
  /**
   * With a greater ratio of d x to c y, a plane says little more than the row that links u to y.
   */
  private static final double STEEPEST = 1e7;

  /** A row {@code u <= a x y / (d x + c y)}. */
  private record Mean(HarmonicRow row, int x, int y, int u, double a, double c, double d) {
    static Mean of(HarmonicRow row) {
      int[] j = row.variables();
      double[] k = row.coefficients();
      return new Mean(row, j[0], j[1], j[2], k[0], k[1], k[2]);
    }
  }

  private final List<Mean> means;

  public HarmonicSeparator(Convexity convexity) {
    means = convexity.harmonicRows().stream().map(Mean::of).toList();
  }

  @Override
  public String name() {
    return "harmonic cuts";
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    offer(point, LEAST_VIOLATION, cuts);
  }

  @Override
  public void touch(double[] x, Box box, Consumer<Cut> cuts) {
    offer(x, NEGATIVE_INFINITY, cuts);
  }

  private void offer(double[] point, double leastViolation, Consumer<Cut> cuts) {
    for (Mean mean : means) {
      double y = point[mean.y];
      double u = point[mean.u];
      double z = mean.d * point[mean.x] + mean.c * y;
      if (!(y > 0 && z < STEEPEST * mean.c * y)) continue;
      double violation = u - mean.a * point[mean.x] * y / z;
      // A float keeps the exact coefficients short.
      float s = (float) (z / (mean.a * mean.c * y));
      if (violation > leastViolation * Math.max(1, Math.abs(u)) && Float.isFinite(s)) {
        cuts.accept(mean.row.tangent(s));
      }
    }
  }
}
