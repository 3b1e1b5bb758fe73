package org.surebound.bnb.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.Pseudocosts;
import org.surebound.bnb.internal.certificate.Place;
import org.surebound.bnb.internal.certificate.ProofTree;
import org.surebound.bnb.internal.cluster.Dispatcher;
import org.surebound.bnb.internal.node.BoxTracker;
import org.surebound.bnb.internal.node.Groundwork;
import org.surebound.bnb.internal.node.NodeProcessor;
import org.surebound.bnb.internal.storage.SpillFile;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.LpRelaxation;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.cuts.Cut;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.PackedBox;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.points.FeasibilityLadder;

/** Branch and bound on one minimisation problem. */
public final class Search {
  private final Problem minimization;
  private final Settings settings;
  private final Groundwork groundwork;
  private final Lifting lifting;
  private final Statistics statistics = new Statistics();
  private final @Nullable SpillFile spill;

  /** One that ends when its boxes fill their memory. */
  public Search(Problem minimization, Settings settings) {
    this(minimization, settings, null, () -> {});
  }

  /**
   * Boxes that do not fit in memory go to the file. They then lose their place in a certificate.
   *
   * @param poll may end the set-up by throwing
   */
  public Search(Problem minimization, Settings settings, @Nullable SpillFile spill, Runnable poll) {
    this.spill = spill;
    this.minimization = minimization;
    this.settings = settings;
    groundwork = new Groundwork(minimization, settings, poll);
    lifting = groundwork.lifting();
  }

  /** The size and the limit, if the problem is too large for an SDP at each node. */
  public Optional<String> sdpExcess() {
    return groundwork.sdpExcess();
  }

  /** The state in which nothing has been done. */
  public SearchState start() {
    return start(Place.NOWHERE);
  }

  /** The same, for a search that records its steps from this root on. */
  public SearchState start(Place root) {
    return SearchState.of(rootNode(firstBox(), root), Findings.NONE, 0);
  }

  Node rootNode(Box box, Place place) {
    return new Node(new PackedBox(box, box, lifting.variables()), 0, null, null, place);
  }

  public Problem problem() {
    return minimization;
  }

  public Gap gap() {
    return settings.gap();
  }

  public Box firstBox() {
    return groundwork.firstBox();
  }

  public FeasibilityLadder ladder() {
    return groundwork.ladder();
  }

  public Pseudocosts pseudocosts() {
    return groundwork.pseudocosts();
  }

  /** Searches these boxes under this incumbent within these limits, and gives back what is left. */
  public SearchState run(SearchState from, RunLimits limits, SearchListener listener) {
    return run(from, limits, listener, null);
  }

  /** The same on a cluster, if there is one. The settings must then have one thread. */
  public SearchState run(
      SearchState from, RunLimits limits, SearchListener listener, @Nullable Dispatcher cluster) {
    Run run = new Run(from, limits, listener, cluster);
    try {
      run.work(0, List.of());
    } finally {
      run.crew.join();
    }
    run.reporter.report();
    if (run.trace != null) {
      run.trace.finish(
          bound -> settings.gap().closes(bound, run.incumbent.upper()),
          area -> BoxTracker.isInfeasible(area, lifting));
    }
    return run.pool.state();
  }

  /** Writes the proof of the bounds with which a recorded search has ended. */
  public void certify(SearchState end, ProofTree tree, OutputStream out) throws IOException {
    Transcript head = new Transcript();
    Findings findings = end.findings();
    if (findings.ray() != null) {
      findings.ray().write(head);
    } else if (findings.point() != null && findings.upper() < POSITIVE_INFINITY) {
      findings.point().write(head);
    }
    boolean bounded = end.lower() > NEGATIVE_INFINITY;
    if (bounded) groundwork.write(head);
    out.write(head.bytes());
    if (bounded) tree.writeTo(out, lifting.objectiveColumn(), end.lower());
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
    final @Nullable BoxTrace trace;
    final boolean isFirst;
    final Runnable rounds;

    Run(SearchState from, RunLimits limits, SearchListener listener, @Nullable Dispatcher cluster) {
      this.limits = limits;
      trace = listener.trace();
      isFirst = from.nodes() == 0;
      incumbent = new Incumbent(from.findings());
      pool =
          new Pool(
              from,
              new OpenBoxes(from, lifting.variables(), limits.bytes(), spill),
              incumbent,
              settings,
              limits);
      reporter = new Reporter(pool, incumbent, listener);
      crew = new Crew(settings.threads(), limits::cancel);
      rounds =
          cluster == null
              ? () -> {}
              : new Rounds(cluster, pool, reporter, limits, statistics)::runWhileWorthwhile;
    }

    /** The calling thread is worker 0. It starts the others, with its cuts, at its first split. */
    void work(int id, List<Cut> cuts) {
      Statistics own = new Statistics();
      LpRelaxation relaxation = groundwork.newRelaxation(this::shouldStop, own);
      relaxation.offerCuts(cuts);
      NodeProcessor processor =
          groundwork.newProcessor(
              id, relaxation, incumbent, reporter::report, trace, this::shouldStop, own);
      if (id == 0 && isFirst) processor.tryStart(minimization, lifting.firstBox(null));
      Worker worker = new Worker(id, pool, reporter, processor, lifting.variables(), own);
      crew.guard(() -> worker.run(() -> startOthersFrom(relaxation), rounds));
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
