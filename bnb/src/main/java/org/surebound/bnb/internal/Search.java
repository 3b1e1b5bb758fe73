package org.surebound.bnb.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.Branching;
import org.surebound.bnb.internal.branching.Pseudocosts;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.LpRelaxation;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.cuts.Cut;
import org.surebound.relaxations.internal.cuts.Separator;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.KnownSolution;
import org.surebound.verify.internal.bounds.PackedBox;
import org.surebound.verify.internal.points.FeasibilityLadder;

/** Branch and bound on one minimisation problem. */
public final class Search {
  private final Settings settings;
  private final Lifting lifting;
  private final @Nullable KnownSolution known;
  private final List<Separator> separators;
  private final FeasibilityLadder ladder;
  private final Pseudocosts pseudocosts;
  private final Statistics statistics = new Statistics();

  public Search(Problem minimization, Settings settings) {
    this.settings = settings;
    lifting = new Lifting(minimization);
    known = settings.knownSolution() == null ? null : lifting.lift(settings.knownSolution());
    separators = LpRelaxation.separatorsFor(lifting);
    ladder = new FeasibilityLadder(minimization);
    pseudocosts = new Pseudocosts(lifting.variables());
  }

  /** The state in which nothing has been done. */
  public SearchState start() {
    Box box = lifting.firstBox(known);
    Node whole = new Node(new PackedBox(box, box, lifting.variables()), 0, null);
    return new SearchState(List.of(whole), POSITIVE_INFINITY, Impasse.NONE, Findings.NONE, 0);
  }

  /** Searches these boxes under this incumbent within these limits, and gives back what is left. */
  public SearchState run(SearchState from, RunLimits limits, Consumer<Snapshot> listener) {
    Run run = new Run(from, limits, listener);
    try {
      run.work(0, List.of());
    } finally {
      run.crew.join();
    }
    run.reporter.report();
    return run.pool.state();
  }

  /** The work of all runs so far. */
  public Statistics statistics() {
    return statistics;
  }

  /** What the workers of one run share. */
  private final class Run {
    final RunLimits limits;
    final Incumbent incumbent;
    final Pool pool;
    final Reporter reporter;
    final Crew crew;

    Run(SearchState from, RunLimits limits, Consumer<Snapshot> listener) {
      this.limits = limits;
      incumbent = new Incumbent(from.findings());
      pool = new Pool(from, incumbent, settings, limits);
      reporter = new Reporter(pool, incumbent, listener);
      crew = new Crew(settings.threads(), limits::cancel);
    }

    /** The calling thread is worker 0. It starts the others, with its cuts, at its first split. */
    void work(int id, List<Cut> cuts) {
      Statistics own = new Statistics();
      LpSolver solver = settings.lpSolvers().apply(lifting.products().size());
      LpRelaxation relaxation =
          new LpRelaxation(lifting, separators, solver, known, this::shouldStop, own);
      relaxation.offerCuts(cuts);
      Prover prover = new Prover(lifting, ladder, incumbent, settings, this::shouldStop, own);
      PrimalSearch primal =
          new PrimalSearch(lifting, prover, settings.seed() + id, this::shouldStop, own);
      Branching branching = new Branching(lifting, pseudocosts, own);
      NodeProcessor processor =
          new NodeProcessor(
              lifting,
              relaxation,
              primal,
              branching,
              incumbent,
              settings.gap(),
              this::shouldStop,
              own);
      Worker worker = new Worker(id, pool, reporter, processor, lifting.variables(), own);
      crew.guard(() -> worker.run(() -> startOthersFrom(relaxation)));
      synchronized (statistics) {
        statistics.addAll(own);
      }
    }

    private void startOthersFrom(LpRelaxation root) {
      if (crew.hasStarted()) return;
      List<Cut> cuts = root.cuts();
      crew.start(id -> work(id, cuts));
    }

    private boolean shouldStop() {
      return limits.interruptWork() || incumbent.findings().ray() != null;
    }
  }
}
