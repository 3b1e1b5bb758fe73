package org.surebound.verify.internal.vertices;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.verify.internal.algebra.AffineMap;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * A linear minimisation in n variables as a list of forms, each in a cone: first the variables
 * themselves, and then the rows. A <em>basis</em> is a set of n forms that are held at zero.
 */
final class Constraints {
  private final int unknowns;
  private final LinearForm objective;
  private final List<LinearForm> forms = new ArrayList<>();
  private final List<Cone> cones = new ArrayList<>();
  private final Budget budget;

  Constraints(ConicProblem problem, Budget budget) {
    this.budget = budget;
    unknowns = problem.variables().dimension();
    objective = problem.objective();
    for (int j = 0; j < unknowns; j++) forms.add(LinearForm.variable(j));
    forms.addAll(LinearForm.rowsOf(problem));
    for (Layout layout : List.of(problem.variables(), problem.rows())) {
      for (int j = 0; j < layout.dimension(); j++) cones.add(layout.coneOf(j));
    }
  }

  int count() {
    return forms.size();
  }

  Cone cone(int k) {
    return cones.get(k);
  }

  /** Krawczyk's two systems: for the point, and for the multipliers of the basis. */
  Optional<BasicSolution> solve(BitSet basis) {
    if (basis.cardinality() != unknowns) return Optional.empty();
    IntervalVector values = valuesAt(forms, basis).orElse(null);
    IntervalVector multipliers = values == null ? null : inBasis(objective, basis).orElse(null);
    if (values == null || multipliers == null) return Optional.empty();
    // The objective is constant + c'x, and also constant - y'b, where b are the offsets.
    Interval primal = AffineMap.of(unknowns, List.of(objective)).apply(values).get(0);
    Interval dual = Interval.of(objective.constant());
    for (int k : basis.stream().toArray()) {
      dual = dual.minus(multipliers.get(k).times(Interval.of(forms.get(k).constant())));
    }
    Interval both =
        new Interval(
            Math.max(primal.lower(), dual.lower()), Math.min(primal.upper(), dual.upper()));
    return Optional.of(new BasicSolution(basis, cones, values, multipliers, both));
  }

  /** How fast each form grows on the edge on which one form of the basis grows at the rate 1. */
  Optional<IntervalVector> primalEdge(BitSet basis, int released) {
    List<LinearForm> homogeneous =
        new ArrayList<>(forms.stream().map(form -> form.with(Coefficient.ZERO)).toList());
    homogeneous.set(released, forms.get(released).with(Coefficient.ONE.negate()));
    return valuesAt(homogeneous, basis);
  }

  /** How fast each multiplier of the basis grows while another form's grows at the rate 1. */
  Optional<IntervalVector> dualEdge(BitSet basis, int entering) {
    return inBasis(forms.get(entering).negate(), basis);
  }

  private Optional<IntervalVector> valuesAt(List<LinearForm> all, BitSet basis) {
    Optional<IntervalVector> values =
        SquareEquations.evaluate(basis.stream().mapToObj(all::get).toList(), all, budget);
    values.ifPresent(found -> basis.stream().forEach(k -> found.set(k, Interval.ZERO)));
    return values;
  }

  /** The combination of the basis that has the same terms as a form. */
  private Optional<IntervalVector> inBasis(LinearForm form, BitSet basis) {
    List<LinearForm.Builder> sums =
        Stream.generate(LinearForm.Builder::new).limit(unknowns).toList();
    for (ConicProblem.Term term : form.terms()) {
      sums.get(term.index()).add(LinearForm.of(term.value().negate()));
    }
    List<LinearForm> weights =
        new ArrayList<>(Collections.nCopies(count(), LinearForm.of(Coefficient.ZERO)));
    int[] members = basis.stream().toArray();
    for (int place = 0; place < members.length; place++) {
      weights.set(members[place], LinearForm.variable(place));
      for (ConicProblem.Term term : forms.get(members[place]).terms()) {
        sums.get(term.index()).add(place, term.value());
      }
    }
    return SquareEquations.evaluate(
        sums.stream().map(LinearForm.Builder::build).toList(), weights, budget);
  }
}
