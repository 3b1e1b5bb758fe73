package org.surebound.verify.internal.domain;

import static java.lang.Double.POSITIVE_INFINITY;

import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.identities.PolynomialIdentity;

/** Narrows a domain by a {@link PolynomialIdentity}. */
public final class IdentityBound {
  private IdentityBound() {}

  /** Returns whether the bound has risen. */
  public static boolean narrow(Domain domain, PolynomialIdentity identity) {
    domain.lifting().requireOwn(identity.products());
    double before = domain.bound();
    BigFraction least = domain.isEmpty() ? null : identity.boundOn(domain);
    if (least == null) return false;
    if (identity.isOfObjective()) {
      double bound = Interval.of(least).lower();
      domain.intersect(domain.objectiveColumn(), bound, POSITIVE_INFINITY, identity::write);
    } else if (least.signum() > 0) {
      domain.markEmpty(identity::write);
    }
    return domain.bound() > before;
  }
}
