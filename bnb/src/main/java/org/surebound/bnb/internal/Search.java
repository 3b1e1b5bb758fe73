package org.surebound.bnb.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surebound.Relaxation;
import org.surebound.bnb.internal.branching.Branching;
import org.surebound.bnb.internal.branching.Pseudocosts;
import org.surebound.bnb.internal.certificate.Place;
import org.surebound.bnb.internal.certificate.ProofTree;
import org.surebound.bnb.internal.cluster.Dispatcher;
import org.surebound.bnb.internal.heuristics.Descent;
import org.surebound.bnb.internal.heuristics.Dive;
import org.surebound.bnb.internal.heuristics.FarPoints;
import org.surebound.bnb.internal.heuristics.Heuristic;
import org.surebound.bnb.internal.heuristics.LocalSearch;
import org.surebound.bnb.internal.heuristics.RandomRounding;
import org.surebound.bnb.internal.heuristics.RandomStarts;
import org.surebound.bnb.internal.heuristics.RelaxationPoint;
import org.surebound.bnb.internal.storage.SpillFile;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.LpRelaxation;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.cuts.Cut;
import org.surebound.relaxations.internal.cuts.CutPool;
import org.surebound.relaxations.internal.cuts.Separator;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.relaxations.internal.lifting.Presolve;
import org.surebound.relaxations.internal.sdp.Cliques;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.Dominance;
import org.surebound.verify.internal.bounds.KnownSolution;
import org.surebound.verify.internal.bounds.ObjectiveGrid;
import org.surebound.verify.internal.bounds.PackedBox;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.points.FeasibilityLadder;

/** Branch and bound on one minimisation problem. */
public final class Search {
  private final Problem minimization;
  private final Settings settings;
  private final Presolve presolve;
  private final Lifting lifting;
  private final CutPool cutPool = new CutPool();
  private final Dominance dominance;
  private final ObjectiveGrid grid;
  private final Convexity convexity;
  private final Cliques cliques;
  private final @Nullable KnownSolution known;
  private final List<Separator> separators;
  private final FeasibilityLadder ladder;
  private final Pseudocosts pseudocosts;
  private final Statistics statistics = new Statistics();
  private final @Nullable SpillFile spill;

  /** One that ends when its boxes fill their memory. */
  public Search(Problem minimization, Settings settings) {
    this(minimization, settings, null);
  }

  /**
   * Boxes that do not fit in memory go to the file. They then lose their place in a certificate.
   */
  public Search(Problem minimization, Settings settings, @Nullable SpillFile spill) {
    this.spill = spill;
    this.minimization = minimization;
    this.settings = settings;
    presolve = settings.uses("presolve") ? Presolve.of(minimization) : Presolve.none(minimization);
    lifting = new Lifting(presolve.problem());
    dominance = new Dominance(lifting.problem());
    grid = new ObjectiveGrid(lifting.problem(), dominance);
    convexity = new Convexity(lifting);
    cliques = new Cliques(lifting);
    known =
        settings.knownSolution() == null
            ? null
            : lifting.lift(dominance.kept(presolve.reduce(settings.knownSolution())));
    separators =
        Stream.concat(
                LpRelaxation.separatorsFor(lifting, convexity).stream()
                    .filter(s -> settings.uses(s.name())),
                Stream.of(cutPool))
            .toList();
    ladder = new FeasibilityLadder(minimization);
    pseudocosts = new Pseudocosts(lifting.variables());
  }

  /** The size and the limit, if the problem is too large for an SDP at each node. */
  public Optional<String> sdpExcess() {
    return cliques.excess();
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
    return lifting.firstBox(known);
  }

  public Pseudocosts pseudocosts() {
    return pseudocosts;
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
    if (bounded) {
      presolve.write(head);
      lifting.define(head);
    }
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
      LpSolver solver = settings.solvers().guardedLp(lifting.products().size());
      LpRelaxation relaxation =
          new LpRelaxation(lifting, separators, solver, known, this::shouldStop, own);
      relaxation.offerCuts(cuts);
      Worker worker =
          new Worker(id, pool, reporter, processor(id, relaxation, own), lifting.variables(), own);
      crew.guard(() -> worker.run(() -> startOthersFrom(relaxation), rounds));
      synchronized (statistics) {
        statistics.addAll(own);
      }
    }

    private NodeProcessor processor(int id, LpRelaxation linear, Statistics own) {
      BooleanSupplier stop = this::shouldStop;
      SdpRelaxation semidefinite =
          new SdpRelaxation(
              lifting, cliques, dominance, settings.solvers().guardedConic(), stop, own);
      BoxTracker tracker = new BoxTracker(trace);
      Pruning pruning =
          new Pruning(lifting, dominance, grid, incumbent, settings.gap(), tracker, own);
      Prover prover = new Prover(presolve, ladder, incumbent, reporter, settings, stop, own);
      LongSupplier work = () -> linear.work() + semidefinite.work() + pruning.work();
      Descent descent =
          new Descent(lifting, settings.solvers().guardedLocal(lifting.problem()), stop);
      List<Heuristic> heuristics = heuristics(descent, linear, pruning, settings.seed() + id);
      PrimalSearch primal = new PrimalSearch(heuristics, descent, prover, work, own);
      if (id == 0 && isFirst) primal.tryStart(minimization, lifting.firstBox(null));
      ObbtSchedule obbt = new ObbtSchedule(settings, stop, own);
      RootCuts rootCuts = new RootCuts(linear, cutPool, pruning, settings, own);
      return new NodeProcessor(
          lifting,
          pruning,
          new LpBounding(lifting, linear, pruning, primal, obbt, rootCuts, stop),
          new SdpBounding(semidefinite, pruning, primal, stop),
          new RelaxationSchedule(
              settings.uses("SDP nodes") ? settings.relaxation() : Relaxation.LP,
              lifting,
              convexity,
              cliques,
              () -> linear.work() + pruning.work(),
              semidefinite::work),
          primal,
          new Branching(
              lifting, pseudocosts, new StrongBranching(linear, pruning, settings, own), own),
          tracker);
    }

    private List<Heuristic> heuristics(
        Descent descent, LpRelaxation linear, Pruning pruning, long seed) {
      return Stream.of(
              new FarPoints(descent),
              new RelaxationPoint(descent),
              new RandomRounding(lifting, descent, seed),
              new LocalSearch(descent),
              new RandomStarts(descent, seed),
              new Dive(linear, pruning::closesByPropagation, descent, this::shouldStop))
          .filter(heuristic -> settings.uses(heuristic.name()))
          .toList();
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
