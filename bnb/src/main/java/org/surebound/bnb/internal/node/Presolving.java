package org.surebound.bnb.internal.node;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.presolve.Presolver;
import org.surebound.relaxations.internal.symmetry.SymmetryBreaking;
import org.surebound.verify.internal.domain.RootBox;
import org.surebound.verify.internal.presolve.EpigraphVariables;
import org.surebound.verify.internal.presolve.MutableProblem;
import org.surebound.verify.internal.presolve.Presolve;
import org.surebound.verify.internal.presolve.VariableBound;

/** Presolves a model as the settings of a search ask. */
public final class Presolving {
  private static final String NAME = "presolve";

  private Presolving() {}

  /** When told to stop, it gives the reductions that it has made so far. */
  public static Presolve of(
      Problem minimization, Settings settings, BooleanSupplier stop, Statistics statistics) {
    if (!settings.uses(NAME)) return Presolve.none(minimization);
    long start = System.nanoTime();
    MutableProblem problem =
        EpigraphVariables.eliminate(minimization, settings.plugins().presolves());
    Presolver.reduce(problem, settings.techniques(), stop, statistics);
    Presolve presolve = problem.result();
    statistics.meter(NAME).add(1, presolve.steps() > 0 ? 1 : 0, System.nanoTime() - start);
    return presolve;
  }

  /** For a search of all optima, with only the reductions that leave the feasible set as it is. */
  public static Presolve keepingTies(
      Problem minimization, Settings settings, BooleanSupplier stop) {
    MutableProblem problem = MutableProblem.keepingTies(minimization);
    if (settings.uses(NAME)) {
      Presolver.reduce(problem, settings.techniques(), stop, new Statistics());
    }
    return problem.result();
  }

  /** Goes on from these bounds of a root. */
  public static Presolve again(
      RootBox root,
      List<VariableBound> bounds,
      Settings settings,
      BooleanSupplier stop,
      Statistics statistics) {
    MutableProblem problem = root.restart(bounds);
    Presolver.reduce(problem, settings.techniques(), stop, statistics);
    return problem.result();
  }

  /** Ordering rows come last, and after the components, which they could tie together. */
  public static Presolve breakingSymmetry(
      Presolve presolve, Settings settings, BooleanSupplier stop, Statistics statistics) {
    return settings.uses(SymmetryBreaking.NAME) && !stop.getAsBoolean()
        ? SymmetryBreaking.after(presolve, stop, statistics)
        : presolve;
  }

  /** Only takes out the epigraph variables, so that each other variable keeps its meaning. */
  public static Presolve epigraphsOnly(Problem minimization) {
    return EpigraphVariables.eliminate(minimization, variable -> true).result();
  }
}
