package org.surebound.bnb.internal.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.ConditionalBound;
import org.surebound.verify.internal.explicit.ExplicitOptimum;

/**
 * What the solve of a conic problem ends with.
 *
 * @param common what every kind of solve ends with
 * @param furtherSolves how many more solves the proofs took
 */
public record ConicOutcome(
    SolveOutcome common,
    Duality duality,
    List<ConditionalBound> conditional,
    @Nullable ExplicitOptimum explicit,
    int furtherSolves) {

  public ConicOutcome with(SolveOutcome other) {
    return new ConicOutcome(other, duality, conditional, explicit, furtherSolves);
  }
}
