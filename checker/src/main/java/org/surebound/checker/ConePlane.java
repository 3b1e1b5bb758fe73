package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.surebound.checker.internal.Rational;
import org.surebound.model.internal.Monomial;

/**
 * A tangent plane to the row {@code b y z >= sum of a_i x_i^2}, with all a_i positive. If {@code
 * sum of g_i^2 / a_i <= 4 p q / b}, and neither p y nor q z is negative, then by Cauchy and Schwarz
 *
 * <pre>{@code  -(sum of g_i x_i) <= 2 sqrt(p y q z) <= p y + q z.  }</pre>
 *
 * <p>If the row's left side has a constant e > 0 too, the root is that of at most T^2 + k, with T =
 * p y + q z and k = 4 p q e / b. Where {@code T >= l}, that is at most T + c for any {@code c >= 0}
 * with {@code c^2 + 2 c l >= k}.
 */
final class ConePlane {
  private ConePlane() {}

  /** Reads p, q and the sum of g_i x_i. */
  static Form read(
      CertificateTokens tokens,
      Form row,
      Expressions expressions,
      NodeBounds box,
      boolean version1) {
    Rational p = tokens.number();
    Rational q = tokens.number();
    Form tail = expressions.read().form();
    Rational e = row.coefficient(Monomial.ONE);
    List<Monomial> heads = new ArrayList<>();
    row.terms.forEach(
        (term, coefficient) -> {
          if (term.degree() == 0 && e.signum() > 0) return;
          require(term.degree() == 2, "the row is no cone");
          if (coefficient.signum() > 0 || term.factor(0) != term.factor(1)) heads.add(term);
        });
    require(heads.size() == 1, "the row is no cone");
    Monomial head = heads.get(0);
    require(!version1 || (p.signum() >= 0 && q.signum() >= 0), "version 1 has no negative heads");
    least(p, head.factor(0), Rational.ZERO, box);
    least(q, head.factor(1), Rational.ZERO, box);

    Rational room = p.times(q).times(4).dividedBy(row.coefficient(head));
    Rational c = Rational.ZERO;
    if (e.signum() > 0) {
      c = tokens.number();
      Rational least =
          least(p, head.factor(0), tokens.number(), box)
              .plus(least(q, head.factor(1), tokens.number(), box));
      require(
          c.signum() >= 0 && c.times(c.plus(least.times(2))).compareTo(room.times(e)) >= 0,
          "the plane cuts into the loosened cone");
    }
    for (Map.Entry<Monomial, Rational> g : tail.terms.entrySet()) {
      Rational minusA = row.coefficient(g.getKey().times(g.getKey()));
      require(minusA.signum() < 0, "the plane has a term that the cone lacks");
      room = room.plus(g.getValue().times(g.getValue()).dividedBy(minusA));
    }
    require(room.signum() >= 0, "the plane cuts into the cone");
    return tail.times(1)
        .add(p, Monomial.of(head.factor(0)))
        .add(q, Monomial.of(head.factor(1)))
        .add(c, Monomial.ONE);
  }

  /** The least value of a multiple of a head that stays on the far side of this bound. */
  private static Rational least(Rational weight, int head, Rational bound, NodeBounds box) {
    box.demand(
        weight.signum() == 0 || box.implies(new ColumnBound(head, weight.signum(), bound)),
        "the cone's head may be smaller, or of the other sign");
    return weight.times(bound);
  }
}
