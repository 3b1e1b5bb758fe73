package org.surebound.bnb.internal.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/**
 * A first point for a model that has only bounds, or that suits tabu search. It needs no
 * relaxation, which on a dense form can take minutes.
 */
public final class StartWithoutRelaxation {
  private StartWithoutRelaxation() {}

  /** The point of the box that is nearest to 0, after a tabu search if the model admits one. */
  public static void propose(Domain domain, SubNlp subNlp, Consumer<LocalPoint> points) {
    Problem problem = domain.lifting().problem();
    boolean hasRows = problem.rows().stream().anyMatch(row -> !row.range().equals(Range.ALL));
    boolean walks = !domain.lifting().isLinear() && TabuSearch.admits(problem);
    if ((hasRows && !walks) || !problem.calls().isEmpty()) return;
    double[] start = new double[subNlp.variables()];
    Arrays.setAll(start, j -> SubNlp.clamp(0, domain.lower(j), domain.upper(j)));
    if (TabuSearch.admits(problem)) {
      start = new TabuSearch(problem, new SplittableRandom(0)).improve(start);
    }
    points.accept(subNlp.evaluate(start));
  }
}
