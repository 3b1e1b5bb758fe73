package org.surebound.bnb.internal.node;

import java.util.function.BooleanSupplier;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Box;

/** Runs {@link RootErrands} on a domain and an LP of its own, which no proof of a bound reads. */
record ErrandRunner(
    LpRelaxation lp, NodePropagator propagator, PrimalSearch primal, BooleanSupplier stop) {
  void runAll(RootErrands errands, Domain domain) {
    for (RootErrands.Errand next = errands.take(); next != null; next = errands.take()) {
      if (stop.getAsBoolean()) return;
      try (Domain.Probe probe = domain.probe()) {
        restrict(probe, domain, next.box());
        propagator.cutOff(domain);
        if (!propagator.closesByPropagation(domain)) run(next, domain);
      }
    }
  }

  private void run(RootErrands.Errand errand, Domain domain) {
    if (errand.guess().covariance() == null && errand.guess().hasFractional(domain)) {
      lp.offerCuts(errand.cuts());
      lp.solve(domain, propagator.cutoff(), LpRelaxation.Effort.NO_CUTS);
      if (propagator.isClosed(domain)) return;
    }
    primal.runNamed(errand.heuristic(), domain, errand.guess().inside(domain));
  }

  private static void restrict(Domain.Probe probe, Domain domain, Box box) {
    for (int j = 0; j < domain.lifting().variables(); j++) {
      double below = domain.isInteger(j) ? box.lower(j) - 1 : box.lower(j);
      if (BoxTracker.splits(domain, j, below)) probe.restrict(j, below, true);
      if (BoxTracker.splits(domain, j, box.upper(j))) probe.restrict(j, box.upper(j), false);
    }
  }
}
