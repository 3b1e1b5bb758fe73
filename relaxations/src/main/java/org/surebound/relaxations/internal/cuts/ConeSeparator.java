package org.surebound.relaxations.internal.cuts;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.QuadraticCone;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.algebra.ConeHeads;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.Row;
import org.surebound.verify.internal.bounds.RowBuilder;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;

/** Lays tangent planes on the rows that are second-order cones. These need no product's column. */
public final class ConeSeparator implements Separator {
  /** A row that holds exactly when the vector of {@code a_k x[variables[k]]} lies in a cone. */
  private record Disguised(
      boolean rotated,
      int[] variables,
      Interval[] a,
      List<BigFraction> exact,
      Consumer<Transcript> side) {
    int heads() {
      return rotated ? 2 : 1;
    }
  }

  /**
   * For a vector v of the cone and any y of it, {@code y'v >= 0}: each of these cones is its own
   * dual.
   */
  private record Plane(Disguised cone, double[] y) implements Cut {
    @Override
    public Row on(Box box, RowBuilder builder) {
      for (int k = 0; k < y.length; k++) builder.add(cone.variables[k], cone.a[k].times(y[k]));
      return builder.nonnegative(this::write, List.of());
    }

    private void write(Transcript out, int sign) {
      cone.side.accept(out.word("cone"));
      // A plain cone's head stands for both heads of a rotated one.
      for (int k : new int[] {0, cone.heads() - 1}) {
        out.number(coefficient(k).divide(cone.rotated ? 1 : 2)).need(cone.variables[k], 1);
      }
      out.open();
      for (int k = cone.heads(); k < y.length; k++) {
        out.term().number(coefficient(k)).column(cone.variables[k]);
      }
      out.close();
    }

    private BigFraction coefficient(int k) {
      return cone.exact.get(k).multiply(BigFraction.from(y[k]));
    }
  }

  private final List<Disguised> cones = new ArrayList<>();

  public ConeSeparator(Lifting lifting) {
    for (int i = 0; i < lifting.problem().rows().size(); i++) {
      Problem.Row row = lifting.problem().rows().get(i);
      if (row.body().degree() != 2) continue;
      Reason reason = Reason.ofModelRow(i);
      int sign = row.range().upper() == null ? 1 : -1;
      QuadraticCone.of(row, lifting.problem().columns())
          .ifPresent(cone -> add(cone, out -> reason.write(out, sign)));
    }
  }

  private void add(QuadraticCone cone, Consumer<Transcript> side) {
    List<ConicProblem.Term> terms =
        cone.coordinates().stream().map(form -> form.terms().get(0)).toList();
    cones.add(
        new Disguised(
            cone.cone() == Cone.ROTATED,
            terms.stream().mapToInt(ConicProblem.Term::index).toArray(),
            terms.stream().map(term -> Interval.of(term.value())).toArray(Interval[]::new),
            terms.stream().map(term -> term.value().lower()).toList(),
            side));
  }

  @Override
  public String name() {
    return "cone cuts";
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
    for (Disguised cone : cones) {
      double[] v = new double[cone.a.length];
      Arrays.setAll(v, k -> cone.a[k].lower() * point[cone.variables[k]]);
      double[] y = normalAt(v, cone);
      if (-Vectors.dot(y, v) > leastViolation * Math.max(1, Vectors.norm(v))
          && Double.isFinite(Vectors.norm(y))) {
        cuts.accept(new Plane(cone, y));
      }
    }
  }

  /**
   * The y for which y'v is least. One head is rounded up last, which puts it in the cone for
   * certain.
   */
  private static double[] normalAt(double[] v, Disguised cone) {
    double lean = cone.rotated ? (v[0] - v[1]) / Math.sqrt(2) : 0;
    double norm = Math.sqrt(lean * lean + Vectors.dot(v, v, cone.heads(), v.length));
    double[] y = new double[v.length];
    for (int k = cone.heads(); k < v.length; k++) y[k] = -v[k] / norm;
    if (!cone.rotated) {
      y[0] = ConeHeads.plain(y);
      return y;
    }
    int greater = lean < 0 ? 0 : 1;
    y[greater] = (1 + Math.abs(lean) / norm) / Math.sqrt(2);
    y[1 - greater] = ConeHeads.rotated(y, y[greater]);
    return y;
  }
}
