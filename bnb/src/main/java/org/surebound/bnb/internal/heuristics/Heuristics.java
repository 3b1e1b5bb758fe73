package org.surebound.bnb.internal.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.surebound.bnb.internal.branching.Pseudocosts;
import org.surebound.verify.internal.rules.Lifting;

/** Which heuristics suit a problem, in the order in which they run. */
public final class Heuristics {
  private Heuristics() {}

  /**
   * For one worker. The incumbent gives a value for each variable, if there is one.
   *
   * @param exact whether the relaxation drops nothing but integrality
   * @param convex whether the problem is convex but for integrality, so that the start of a descent
   *     hardly matters
   */
  public static List<Heuristic> suitedTo(
      Lifting lifting,
      boolean exact,
      boolean convex,
      SubNlp subNlp,
      SubSearch search,
      Pseudocosts pseudocosts,
      Supplier<Optional<double[]>> incumbent,
      long seed) {
    boolean hasIntegers = lifting.hasIntegers();
    // With its integers fixed, such a model is left to the relaxation.
    boolean descends = !exact || (!hasIntegers && lifting.isLinear());
    // Among binaries, tabu search finds better points than a local solver, and far sooner.
    boolean hasTabu = !lifting.isLinear() && TabuSearch.admits(lifting.problem());
    boolean walks = hasTabu && TabuSearch.isBinaryWithInequalities(lifting.problem());
    descends &= !walks;
    List<Heuristic> all = new ArrayList<>();
    all.add(new FarPoints(subNlp));
    all.add(new RelaxationPoint(subNlp, exact));
    if (descends || walks) all.add(new RandomRounding(lifting, subNlp, seed));
    if (descends) {
      all.add(new LocalSearch(subNlp, hasTabu && !convex));
      if (!convex) all.add(new RandomStarts(subNlp, seed));
    }
    FeasibilityJump jump = null;
    if (hasIntegers && !(walks && lifting.rows().isEmpty())) {
      DiveRules rules = new DiveRules(lifting, pseudocosts);
      all.add(new Dive(search, rules, incumbent));
      jump = new FeasibilityJump(search, rules, subNlp, incumbent, seed);
      all.add(jump);
      if (descends) all.add(new NlpDive(subNlp, search, rules));
      all.add(Rens.heuristic(search, rules));
      if (descends) all.add(Undercover.heuristic(lifting, search, rules));
      all.add(Rins.heuristic(search, rules, incumbent));
    }
    boolean hasStart = hasTabu && lifting.rows().isEmpty();
    if (!lifting.isLinear()
        && !hasStart
        && (descends || jump != null)
        && FirstPoint.suits(lifting)) {
      all.add(new FirstPoint(subNlp, jump, incumbent));
    }
    return all;
  }
}
