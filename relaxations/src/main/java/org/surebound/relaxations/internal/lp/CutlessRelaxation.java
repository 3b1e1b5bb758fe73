package org.surebound.relaxations.internal.lp;

import java.util.List;
import java.util.Optional;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.integer.LpVertex;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;

/** One that has no envelopes and takes no cuts, so that it has no use for tighter bounds either. */
public interface CutlessRelaxation extends LpRelaxation {
  @Override
  default Optional<LpVertex> vertexAt(RelaxationSolution guess, Box root) {
    return Optional.empty();
  }

  @Override
  default void tightenByOptimizing(Domain domain, RelaxationSolution guess, Budget budget) {}

  @Override
  default List<Cut> cuts() {
    return List.of();
  }

  @Override
  default void offerCuts(List<Cut> cuts) {}

  @Override
  default void offerViolated(List<Cut> cuts, RelaxationSolution guess, Box box) {}

  @Override
  default boolean offerTangentsAt(double[] x, RelaxationSolution guess, Box box) {
    return false;
  }
}
