package org.surebound.verify.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.QuadraticCone;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;

/**
 * A nappe of a row of the model. Where its heads are not negative, the row holds exactly when the
 * vector of {@code a_k x_k} lies in a second-order cone. Its first entry is the cone's head, or its
 * first two if the cone is rotated.
 *
 * <p>A loosened row {@code sum of a_i x_i^2 <= b y z + e} counts too, with the cone that it would
 * be if e were 0.
 */
public final class ConeRow {
  final Products products;
  final Reason reason;

  /** The side of the row that makes it a cone. */
  final int side;

  /** The quotient e / b. */
  final BigFraction excess;

  /** Whether the problem's own bounds give the heads their signs. Otherwise a box has to. */
  final boolean global;

  private final boolean rotated;
  private final List<ConicProblem.Term> terms;
  private final Interval[] a;

  private ConeRow(Lifting lifting, int row, QuadraticCone cone) {
    products = lifting.products();
    reason = Reason.ofModelRow(row);
    side = lifting.problem().rows().get(row).range().upper() == null ? 1 : -1;
    global = cone.isChosenBy(lifting.problem().columns());
    rotated = cone.cone() == Cone.ROTATED;
    terms = cone.coordinates().stream().map(form -> form.terms().get(0)).toList();
    a = terms.stream().map(term -> Interval.of(term.value())).toArray(Interval[]::new);
    Problem.Row stated = lifting.problem().rows().get(row).withoutConstant();
    BigFraction end =
        Objects.requireNonNull(side > 0 ? stated.range().lower() : stated.range().upper());
    Polynomial body = stated.body();
    excess =
        end.divide(body.coefficient(body.indexOf(Monomial.of(variable(0), variable(heads() - 1)))))
            .abs();
  }

  /** Those of the problem's row of this index, or the only one if its bounds choose that. */
  public static List<ConeRow> of(Lifting lifting, int row) {
    List<ConeRow> nappes = new ArrayList<>();
    for (QuadraticCone cone : QuadraticCone.nappesOfLoosened(lifting.problem(), row)) {
      ConeRow nappe = new ConeRow(lifting, row, cone);
      if (nappe.global) return List.of(nappe);
      nappes.add(nappe);
    }
    return nappes;
  }

  /** Whether no head is negative anywhere in the box. */
  public boolean isConeOn(Box box) {
    for (int k = 0; k < heads() && !global; k++) {
      if (!(sign(k) * box.end(variable(k), sign(k)) >= 0)) return false;
    }
    return true;
  }

  /** That of a_k. */
  int sign(int k) {
    return exactCoefficient(k).signum();
  }

  public boolean isRotated() {
    return rotated;
  }

  public int heads() {
    return rotated ? 2 : 1;
  }

  public int size() {
    return a.length;
  }

  public int variable(int k) {
    return terms.get(k).index();
  }

  public Interval coefficient(int k) {
    return a[k];
  }

  BigFraction exactCoefficient(int k) {
    return terms.get(k).value().lower();
  }
}
