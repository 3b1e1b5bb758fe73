package org.surebound;

import java.util.List;
import org.surebound.bnb.internal.RunLimits;
import org.surebound.bnb.internal.Search;
import org.surebound.bnb.internal.SearchState;
import org.surebound.bnb.internal.Settings;
import org.surebound.model.Model;
import org.surebound.model.internal.Problem;

/**
 * Finds the global optimum of a quadratic or polynomial model, and proves it.
 *
 * <p>Solving never changes the model, and any number of solves may run at once.
 */
public final class Surebound {
  private Surebound() {}

  /** Solves with {@link Options#defaults}. */
  public static Result solve(Model model) {
    return solve(model, Options.defaults());
  }

  /** Solves until the gap is closed, a limit is reached, or no more can be proved. */
  public static Result solve(Model model, Options options) {
    return solve(model, options, options.settings());
  }

  static Result solve(Model model, Options options, Settings settings) {
    RunLimits limits = options.startLimits();
    Problem problem = model.snapshot();
    Search search = new Search(problem.asMinimization(), settings);
    SearchState end =
        search.run(
            search.start(),
            limits,
            now -> {
              Enclosure optimum = Enclosure.ofMinimum(now.lower(), now.upper(), problem.sense());
              options
                  .listener()
                  .accept(new Progress(limits.elapsed(), now.nodes(), now.openBoxes(), optimum));
            });
    List<Statistic> statistics =
        search.statistics().meters().stream()
            .map(m -> new Statistic(m.name(), m.calls(), m.successes(), m.time()))
            .toList();
    Verdict verdict = Verdict.on(problem, end, settings.gap(), limits);
    return new Result(model, verdict, end, limits.elapsed(), statistics);
  }
}
