package org.surebound.verify.internal.conic;

/** What is proved about where some vectors lie in a cone, from the weakest to the strongest. */
public enum Membership {
  UNKNOWN,
  MEMBER,
  /** In the interior, or for an equation exactly zero. */
  INTERIOR;

  Membership and(Membership other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Of vectors that are in the cone if and only if some number is not negative. */
  static Membership bySign(double leastValue) {
    if (leastValue > 0) return INTERIOR;
    return leastValue == 0 ? MEMBER : UNKNOWN;
  }
}
