package org.surebound.relaxations.internal.cuts;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.ConeCut;
import org.surebound.verify.internal.rules.ConeRow;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Lifting;

/** Lays tangent planes on the rows that are second-order cones. These need no product's column. */
public final class ConeSeparator implements Separator {
  /** A point that misses a cone by this share of its norm shows that it has next to no planes. */
  private static final double FAR_OUTSIDE = 1e-3;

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

  /**
   * A cone at its apex shows no direction, and the LP may try such cones one in each round. So each
   * is cut as if its variables had the values of those of a violated cone of the same shape.
   */
  @Override
  public void seed(double[] x, Box box, Consumer<Cut> cuts) {
    Map<Integer, int[]> lenders = new HashMap<>();
    List<ConeRow> atApex = new ArrayList<>();
    for (ConeRow cone : cones) {
      double[] v = coordinatesAt(x, cone);
      if (!cone.isConeOn(box)) continue;
      if (Vectors.norm(v) <= LEAST_VIOLATION) {
        atApex.add(cone);
      } else if (-Vectors.dot(normalAt(v, cone), v) > FAR_OUTSIDE * Vectors.norm(v)) {
        lenders.put(shapeOf(cone), variablesOf(cone));
      }
    }
    double[] lent = new double[x.length];
    for (ConeRow cone : atApex) {
      int[] lender = lenders.get(shapeOf(cone));
      if (lender == null) continue;
      int[] own = variablesOf(cone);
      for (int k = 0; k < own.length; k++) lent[own[k]] = x[lender[k]];
      double[] y = normalAt(coordinatesAt(lent, cone), cone);
      if (Double.isFinite(Vectors.norm(y))) cuts.accept(new ConeCut(cone, y));
    }
  }

  private static int shapeOf(ConeRow cone) {
    return (cone.isRotated() ? -1 : 1) * variablesOf(cone).length;
  }

  private static int[] variablesOf(ConeRow cone) {
    return IntStream.range(0, cone.size()).map(cone::variable).distinct().toArray();
  }

  private static double[] coordinatesAt(double[] point, ConeRow cone) {
    double[] v = new double[cone.size()];
    for (int k = 0; k < v.length; k++) v[k] = cone.coefficient(k).lower() * point[cone.variable(k)];
    return v;
  }

  private void offer(double[] point, Box box, double leastViolation, Consumer<Cut> cuts) {
    for (ConeRow cone : cones) {
      if (!cone.isConeOn(box)) continue;
      double[] v = coordinatesAt(point, cone);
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
