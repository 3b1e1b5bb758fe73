package org.surebound.verify.internal.rules;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Combination;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * A Lagrangian as a sum of convex forms and a remainder, which is computed exactly:
 *
 * <pre>  t >= L(x) = sum of q_k(x) + r(x)  </pre>
 *
 * Any forms will do. If they hold all products of two different variables, then r is linear but for
 * squares, and a {@link TangentPlane} is a short row however dense they are.
 */
public final class ConvexSplit implements Step {
  final Products products;
  final List<ConvexForm> forms;

  /** The form t - r over the columns, and the same in intervals. */
  final Polynomial rest;

  final LinearConstraint enclosedRest;

  /** The variables of L whose square has no positive coefficient in r. */
  final int[] flat;

  private final Combination reason;

  public ConvexSplit(Lagrangian lagrangian, List<ConvexForm> convex) {
    Lifting lifting = lagrangian.lifting;
    products = lifting.products();
    forms = List.copyOf(convex);
    reason = lagrangian.reason;
    Polynomial.Builder quadratic = new Polynomial.Builder();
    for (ConvexForm form : forms) {
      lifting.requireOwn(form.products);
      quadratic.add(form.polynomial());
    }
    Polynomial r = lagrangian.polynomial().plus(quadratic.build().negate());
    rest = products.linearize(r).negate().plus(Polynomial.variable(lifting.objectiveColumn()));
    enclosedRest = LinearConstraint.of(reason, rest, Range.atLeast(BigFraction.ZERO));
    flat =
        Arrays.stream(lagrangian.polynomial().variables()).filter(j -> !isCurved(r, j)).toArray();
  }

  private static boolean isCurved(Polynomial r, int variable) {
    int term = r.indexOf(Monomial.of(variable, variable));
    return term >= 0 && r.signum(term) > 0;
  }

  public List<ConvexForm> forms() {
    return forms;
  }

  /** The claim {@code t - r >= 0}, whose last column is t. */
  public LinearConstraint remainder() {
    return enclosedRest;
  }

  /** The lemma from which a checker gets each tangent plane. */
  @Override
  public void write(Transcript out) {
    reason.write(out.word("convex").name('C', this), 1);
    for (ConvexForm form : forms) {
      out.use('M', form);
      for (int variable : form.variables) out.column(variable);
    }
    out.word(";");
  }
}
