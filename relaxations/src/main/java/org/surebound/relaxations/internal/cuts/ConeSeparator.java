package org.surebound.relaxations.internal.cuts;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.ConeCut;
import org.surebound.verify.internal.rules.ConeRow;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Lifting;

/** Lays tangent planes on the rows that are second-order cones. These need no product's column. */
public final class ConeSeparator implements Separator {
  private final List<ConeRow> cones = new ArrayList<>();

  public ConeSeparator(Lifting lifting) {
    for (int i = 0; i < lifting.problem().rows().size(); i++) {
      cones.addAll(ConeRow.of(lifting, i));
    }
  }

  @Override
  public String name() {
    return "cone cuts";
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    offer(point, box, LEAST_VIOLATION, cuts);
  }

  @Override
  public void touch(double[] x, Box box, Consumer<Cut> cuts) {
    offer(x, box, NEGATIVE_INFINITY, cuts);
  }

  private void offer(double[] point, Box box, double leastViolation, Consumer<Cut> cuts) {
    for (ConeRow cone : cones) {
      if (!cone.isConeOn(box)) continue;
      double[] v = new double[cone.size()];
      Arrays.setAll(v, k -> cone.coefficient(k).lower() * point[cone.variable(k)]);
      double[] y = normalAt(v, cone);
      if (-Vectors.dot(y, v) > leastViolation * Math.max(1, Vectors.norm(v))
          && Double.isFinite(Vectors.norm(y))) {
        cuts.accept(new ConeCut(cone, y));
      }
    }
  }

  /** About the y of the cone for which y'v is least. */
  private static double[] normalAt(double[] v, ConeRow cone) {
    double lean = cone.isRotated() ? (v[0] - v[1]) / Math.sqrt(2) : 0;
    double norm = Math.sqrt(lean * lean + Vectors.dot(v, v, cone.heads(), v.length));
    double[] y = new double[v.length];
    for (int k = cone.heads(); k < v.length; k++) y[k] = -v[k] / norm;
    if (cone.isRotated()) {
      y[0] = (1 - lean / norm) / Math.sqrt(2);
      y[1] = (1 + lean / norm) / Math.sqrt(2);
    } else {
      y[0] = 1;
    }
    return y;
  }
}
