package org.surebound.bnb.internal.node;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.surebound.bnb.internal.branching.BranchingRule;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.cuts.Separator;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.verify.internal.rules.Lifting;

/**
 * The choices that a search makes. None of them can make a result wrong, and tests put in ones that
 * return garbage.
 *
 * @param presolves which variables presolve may take out
 * @param branching rules that are asked before the search's own rules
 */
public record Plugins(
    IntPredicate presolves,
    BiFunction<Lifting, Convexity, List<Separator>> separators,
    List<BranchingRule> branching) {
  static final Plugins OWN = new Plugins(variable -> true, LpRelaxation::separatorsFor, List.of());

  public Plugins branchingFirstBy(BranchingRule rule) {
    return new Plugins(
        presolves, separators, Stream.concat(Stream.of(rule), branching.stream()).toList());
  }
}
