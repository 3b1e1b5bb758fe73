package org.surebound.bnb.internal.search;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.Pseudocosts;
import org.surebound.bnb.internal.certificate.ProofSlot;
import org.surebound.bnb.internal.io.SpillFile;
import org.surebound.bnb.internal.limits.Heap;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.node.BoxTracker;
import org.surebound.bnb.internal.node.NodeProcessor;
import org.surebound.bnb.internal.node.PreparedProblem;
import org.surebound.bnb.internal.node.Presolving;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.node.WorkerTools;
import org.surebound.bnb.internal.points.FeasibilityProof;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.bnb.internal.tree.Incumbent;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.bnb.internal.tree.NodeQueue;
import org.surebound.bnb.internal.tree.PrimalBounds;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.integer.CutPool;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.domain.Focus;
import org.surebound.verify.internal.domain.RootBox;
import org.surebound.verify.internal.presolve.Presolve;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Lifting;

/** Branch and bound on one minimisation problem. */
public final class Search {
  /** More would gain nothing, and each would be slower to notice a limit. */
  public static final int MOST_WORKERS = 2 * Runtime.getRuntime().availableProcessors();

  /**
   * A worker is started only if the time left is this many times what building its solvers takes.
   */
  private static final int SET_UPS_OF_TIME_LEFT = 4;

  private final Problem minimization;
  private final Settings settings;
  private final PreparedProblem prepared;
  private final Lifting lifting;
  private final Statistics statistics;
  private final @Nullable SpillFile spill;

  /** One that ends when its boxes fill their memory. */
  public Search(Problem minimization, Settings settings) {
    this(
        Presolving.breakingSymmetry(
            Presolving.of(minimization, settings, () -> false, new Statistics()),
            settings,
            () -> false,
            new Statistics()),
        settings,
        null,
        () -> {});
  }

  /**
   * Boxes that do not fit in memory go to the file.
   *
   * @param poll may end the set-up by throwing
   */
  public Search(Presolve presolve, Settings settings, @Nullable SpillFile spill, Runnable poll) {
    this.spill = spill;
    this.minimization = presolve.original();
    this.settings = settings;
    prepared = new PreparedProblem(presolve, settings, poll);
    lifting = prepared.lifting();
    statistics = new Statistics();
  }

  private Search(Search other, Settings settings) {
    this.settings = settings;
    spill = other.spill;
    minimization = other.minimization;
    prepared = other.prepared;
    lifting = other.lifting;
    statistics = other.statistics;
  }

  /** The same search, with all that it has learnt, for a run with another gap and other threads. */
  public Search under(Gap gap, int threads) {
    return new Search(this, settings.under(gap, threads));
  }

  /** A new one with the same settings, on another presolve. */
  Search on(Presolve presolve, Runnable poll) {
    return new Search(presolve, settings, spill, poll);
  }

  Settings settings() {
    return settings;
  }

  /** The size and the limit, if the problem is too large for an SDP at each node. */
  public Optional<String> sdpExcess() {
    return prepared.sdpExcess();
  }

  /** A warning, if the heap has no room for the LP. */
  public Optional<String> lpShortage() {
    return prepared.lpShortage();
  }

  /** The state in which nothing has been done. */
  public SearchState start() {
    return start(ProofSlot.NONE);
  }

  /** The same, for a search that records its steps from this root on. */
  public SearchState start(ProofSlot root) {
    return SearchState.of(Node.root(RootBox.of(lifting), root), PrimalBounds.NONE, 0);
  }

  public Problem problem() {
    return minimization;
  }

  public Gap gap() {
    return settings.gap();
  }

  public Lifting lifting() {
    return lifting;
  }

  public FeasibilityProof feasibility() {
    return prepared.feasibility();
  }

  public CutPool cutPool() {
    return prepared.cutPool();
  }

  public Pseudocosts pseudocosts() {
    return prepared.pseudocosts();
  }

  /** Searches these boxes under this incumbent within these limits, and gives back what is left. */
  public SearchState run(SearchState from, RunLimits limits, SearchListener listener) {
    return run(from, limits, listener, Outsourcing.NONE);
  }

  /** The same on a cluster. The settings must then have one thread. */
  public SearchState run(
      SearchState from, RunLimits limits, SearchListener listener, Outsourcing cluster) {
    Run run = new Run(from, limits, listener, cluster);
    Heap.Lease share = Heap.OF_THIS_JVM.beginSearch();
    try (share) {
      run.threads.guard(() -> run.work(0));
      run.threads.join();
    }
    run.reporter.report();
    if (run.trace != null) {
      run.trace.finish(
          bound -> settings.gap().closes(bound, run.incumbent.upper()),
          area -> prepared.isInfeasible(area));
    }
    return run.queue.state();
  }

  /** The work of all runs so far. */
  public Statistics statistics() {
    return statistics;
  }

  /** What the workers of one run share. */
  private final class Run {
    final RunLimits limits;
    final Incumbent incumbent;
    final NodeQueue queue;
    final Reporter reporter;
    final WorkerThreads threads;
    final @Nullable BoxTrace trace;
    final boolean isFirst;
    final Runnable rounds;

    /** What worker 0 has when it first splits a box, for the others to start from. */
    volatile @Nullable List<Cut> rootCuts;

    /** How long worker 0 took to build its solvers. */
    volatile Duration setUp = Duration.ZERO;

    Run(SearchState from, RunLimits limits, SearchListener listener, Outsourcing cluster) {
      this.limits = limits;
      trace = listener.trace();
      isFirst = from.nodes() == 0;
      incumbent = new Incumbent(from.primal());
      queue = new NodeQueue(from, spill, incumbent, settings.gap(), settings.threads(), limits);
      reporter = new Reporter(queue, incumbent, listener);
      threads = new WorkerThreads(this::work, limits::cancel);
      rounds = cluster.stepFor(queue, reporter, limits);
    }

    /** The calling thread is worker 0. */
    void work(int id) {
      if (limits.interruptSetUp()) return;
      Duration start = limits.elapsed();
      Statistics own = new Statistics();
      WorkerTools tools = new WorkerTools(prepared, settings, this::shouldStop, own);
      LpRelaxation relaxation = tools.newRelaxation();
      if (limits.interruptSetUp()) return;
      relaxation.offerCuts(Objects.requireNonNullElse(rootCuts, List.of()));
      Focus focus = tools.newFocus();
      BoxTracker tracker = new BoxTracker(trace, () -> reporter.onRootBound(focus.bound()));
      NodeProcessor processor =
          tools.newProcessor(id, relaxation, incumbent, reporter::report, tracker);
      if (id == 0) setUp = limits.elapsed().minus(start);
      if (id == 0 && isFirst) processor.tryStart(lifting);
      Worker worker = new Worker(id, queue, reporter, processor, focus, tracker, own);
      try {
        worker.run(() -> addWorkers(relaxation), rounds);
      } finally {
        synchronized (statistics) {
          statistics.addAll(own);
        }
      }
    }

    /** Starts a worker for each box that waits, as far as threads and time allow. */
    private void addWorkers(LpRelaxation relaxation) {
      int most = lpShortage().isPresent() ? 1 : Math.min(settings.threads(), MOST_WORKERS);
      if (threads.size() >= most || limits.reached().isPresent() || shouldStop()) return;
      if (rootCuts == null) rootCuts = relaxation.cuts();
      if (limits.timeLeft().compareTo(setUp.multipliedBy(SET_UPS_OF_TIME_LEFT)) < 0) return;
      threads.growTo((int) Math.min(most, 1 + queue.waiting()));
    }

    private boolean shouldStop() {
      return limits.interruptWork()
          || incumbent.primal().ray() != null
          || settings.gap().isRefutedBy(incumbent.upper());
    }
  }
}
