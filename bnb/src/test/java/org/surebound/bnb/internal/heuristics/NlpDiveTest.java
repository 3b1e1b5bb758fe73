package org.surebound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surebound.bnb.internal.branching.Pseudocosts;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.lp.BoxRelaxation;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.solvers.internal.nlp.NewtonSolver;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/** A short search never comes to this heuristic, so it is tested by itself. */
class NlpDiveTest {
  private record NoCutoff(double cutoff) implements SubSearch.Cutoffs {
    @Override
    public boolean closesByPropagation(Domain domain) {
      return false;
    }
  }

  /** A model's root, with what a heuristic needs to search it. */
  private static final class Root {
    final Lifting lifting;
    final Domain domain;
    final SubNlp subNlp;
    final RelaxationSolution zero;

    Root(Model model) {
      lifting = new Lifting(model.graph().view().problem().asMinimization());
      domain = new Domain(lifting, null);
      Propagation propagation = new Propagation(lifting);
      propagation.tighten(domain);
      subNlp = new SubNlp(lifting, propagation, new NewtonSolver(lifting.problem()), () -> false);
      zero = new RelaxationSolution(new double[lifting.columns()], false, null);
    }

    NlpDive dive() {
      SubSearch search =
          new SubSearch(
              lifting,
              new BoxRelaxation(lifting),
              new NoCutoff(POSITIVE_INFINITY),
              subNlp,
              () -> false);
      return new NlpDive(
          subNlp, search, new DiveRules(lifting, new Pseudocosts(lifting.variables())));
    }
  }

  /** The relaxation spreads the demand over all plants, and its nearest integers are all 0. */
  @Test
  void opensEnoughPlantsAndLeavesTheBoxAlone() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 12, 0, 10);
    Expression cost = Expression.dot(x, x);
    for (int j = 0; j < x.length; j++) {
      Variable open = model.binary("open" + j);
      model.add("capacity" + j, x[j].le(open.times(10)));
      cost = cost.plus(open.times(j + 1));
    }
    model.add("demand", Expression.sum(x).eq(24));
    model.minimize(cost);
    Root root = new Root(model);
    int changes = root.domain.trail().size();
    List<LocalPoint> points = new ArrayList<>();

    NlpDive dive = root.dive();
    dive.propose(root.domain, root.zero, points::add);
    dive.propose(root.domain, root.zero, points::add);

    assertThat(points).hasSize(2);
    for (LocalPoint point : points) {
      assertThat(point.violation()).isLessThan(1e-12);
      assertThat(Arrays.stream(point.values(), 12, 24)).allMatch(open -> open == 0 || open == 1);
    }
    assertThat(root.domain.trail().size()).isEqualTo(changes);
  }
}
