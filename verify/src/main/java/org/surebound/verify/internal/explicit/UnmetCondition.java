package org.surebound.verify.internal.explicit;

import org.surebound.verify.internal.arithmetic.Budget;

/** A condition of the explicit solution does not hold, or could not be checked. */
public final class UnmetCondition extends Exception {
  private static final long serialVersionUID = 1;

  UnmetCondition(String clause) {
    super(clause);
  }

  static void unless(boolean holds, String clause) throws UnmetCondition {
    if (!holds) throw new UnmetCondition(clause);
  }

  static void unlessAffordable(Budget budget) throws UnmetCondition {
    unless(!budget.isExhausted(), "it would take too long in exact arithmetic");
  }
}
