package org.surebound.bnb.internal.branching;

import java.util.List;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.forms.Box;

/**
 * The part of spatial branching that fits and dynamic models need. Where a few parameters determine
 * many variables, those hand their shares in the violation back to the parameters, since a split of
 * one parameter narrows them all. The tree then grows with the parameters, and not with the data.
 */
final class ParameterBranching {
  /** With fewer determined variables for each parameter, it is better to split those themselves. */
  private static final int LEAST_DETERMINED = 4;

  private final Smear smear;
  private final List<Tearing.Step> steps;

  ParameterBranching(Problem problem, SplitPoints points) {
    smear = new Smear(points);
    Tearing tearing = new Tearing(problem);
    int determined = 0;
    for (Tearing.Step step : tearing.steps()) {
      if (!problem.isAuxiliary(step.variable())) determined++;
    }
    steps =
        determined >= LEAST_DETERMINED * Math.max(1, tearing.torn()) ? tearing.steps() : List.of();
  }

  void passDown(double[] shares, Box box) {
    for (int k = steps.size() - 1; k >= 0; k--) {
      int variable = steps.get(k).variable();
      if (shares[variable] == 0) continue;
      smear.handOn(variable, steps.get(k).source(), shares, box);
    }
  }
}
