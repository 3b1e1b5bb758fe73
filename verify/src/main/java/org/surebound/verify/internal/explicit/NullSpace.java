package org.surebound.verify.internal.explicit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.RationalSystem;

/**
 * All solutions of homogeneous linear equations.
 *
 * @param basis independent solutions that span them
 * @param pivots the rising indices of unit vectors that complete the basis to one of all vectors
 */
record NullSpace(List<BigFraction[]> basis, int[] pivots) {
  static NullSpace of(Collection<Polynomial> equations, int unknowns, Budget budget)
      throws UnmetCondition {
    RationalSystem system = new RationalSystem(monomial -> 1, budget);
    for (Polynomial equation : equations) system.add(equation);
    List<BigFraction[]> basis = new ArrayList<>();
    for (int j = 0; j < unknowns && !budget.isExhausted(); j++) {
      budget.spend(unknowns);
      if (!system.isPivot(j)) basis.add(system.solveNear(RationalMatrix.unit(unknowns, j)));
    }
    UnmetCondition.unlessAffordable(budget);
    return new NullSpace(basis, IntStream.range(0, unknowns).filter(system::isPivot).toArray());
  }

  static NullSpace of(RationalMatrix matrix, Budget budget) throws UnmetCondition {
    List<Polynomial> equations = new ArrayList<>();
    for (BigFraction[] row : matrix.rows()) {
      Polynomial.Builder sum = new Polynomial.Builder();
      for (int j = 0; j < row.length; j++) sum.add(row[j], Monomial.of(j));
      equations.add(sum.build());
    }
    return of(equations, matrix.columns(), budget);
  }
}
