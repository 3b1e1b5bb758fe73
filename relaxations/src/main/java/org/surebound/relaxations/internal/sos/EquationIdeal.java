package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.identities.Slack;
import org.surebound.verify.internal.identities.Summand;

/** The multiples of some equations up to a degree, in the coordinates of a frame. */
final class EquationIdeal {
  private record Multiple(Slack equation, Monomial monomial) {}

  private final Frame frame;
  private final Echelon<Multiple> span = Echelon.byDegree();

  EquationIdeal(Ansatz ansatz) {
    frame = ansatz.frame();
    for (Slack equation : ansatz.equations()) {
      Polynomial local = frame.local(equation.polynomial());
      for (Monomial monomial : ansatz.monomials(ansatz.degree() - local.degree())) {
        span.add(new Multiple(equation, monomial), local.withMonomials(monomial::times));
      }
    }
  }

  Polynomial normalForm(Polynomial polynomial) {
    return span.remainder(polynomial);
  }

  /** Those of some monomials that the others cannot stand in for. */
  List<Monomial> standard(List<Monomial> monomials) {
    Set<Monomial> leading = new HashSet<>(span.pivots());
    return monomials.stream().filter(monomial -> !leading.contains(monomial)).toList();
  }

  /** The summands that add up to a member. */
  List<Summand> express(Polynomial member) {
    Map<Slack, Polynomial.Builder> multipliers = new LinkedHashMap<>();
    span.express(member)
        .forEach(
            (multiple, a) ->
                multipliers
                    .computeIfAbsent(multiple.equation, equation -> new Polynomial.Builder())
                    .add(a, multiple.monomial));
    List<Summand> summands = new ArrayList<>();
    multipliers.forEach((e, sum) -> summands.add(Summand.multiple(e, frame.global(sum.build()))));
    return summands;
  }
}
