package org.surebound.verify.internal.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

/**
 * A row of the model that holds exactly when the vector of {@code a_k x_k} lies in a second-order
 * cone. Its first entry is the cone's head, or its first two if the cone is rotated.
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

  private final boolean rotated;
  private final List<ConicProblem.Term> terms;
  private final Interval[] a;

  private ConeRow(Lifting lifting, int row, QuadraticCone cone) {
    products = lifting.products();
    reason = Reason.ofModelRow(row);
    side = lifting.problem().rows().get(row).range().upper() == null ? 1 : -1;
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

  /** The problem's row of this index, if it is declared or proved to be a cone. */
  public static Optional<ConeRow> of(Lifting lifting, int row) {
    return QuadraticCone.ofLoosened(lifting.problem(), row)
        .map(cone -> new ConeRow(lifting, row, cone));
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
