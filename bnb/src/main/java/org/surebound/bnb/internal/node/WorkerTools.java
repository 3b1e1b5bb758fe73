package org.surebound.bnb.internal.node;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.surebound.Relaxation;
import org.surebound.bnb.internal.branching.Branching;
import org.surebound.bnb.internal.heuristics.Heuristic;
import org.surebound.bnb.internal.heuristics.Heuristics;
import org.surebound.bnb.internal.heuristics.RelaxationPoint;
import org.surebound.bnb.internal.heuristics.SubNlp;
import org.surebound.bnb.internal.heuristics.SubSearch;
import org.surebound.bnb.internal.heuristics.TabuStart;
import org.surebound.bnb.internal.tree.Incumbent;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.integer.IntegerSeparator;
import org.surebound.relaxations.internal.lp.BoxRelaxation;
import org.surebound.relaxations.internal.lp.CuttingPlaneLp;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.relaxations.internal.propagation.FactoredRows;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.relaxations.internal.qp.QpRelaxation;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.verify.internal.domain.FixedRows;
import org.surebound.verify.internal.domain.Focus;
import org.surebound.verify.internal.ledger.Cover;
import org.surebound.verify.internal.rules.Lifting;

/** Builds the solvers, heuristics and branching rules that one worker has to itself. */
public final class WorkerTools {
  private final PreparedProblem shared;
  private final Settings settings;
  private final Lifting lifting;
  private final BooleanSupplier stop;
  private final Statistics statistics;

  public WorkerTools(
      PreparedProblem shared, Settings settings, BooleanSupplier stop, Statistics statistics) {
    this.shared = shared;
    this.settings = settings;
    this.lifting = shared.lifting;
    this.stop = stop;
    this.statistics = statistics;
  }

  public Focus newFocus() {
    return new Focus(lifting, shared.known);
  }

  public Cover newCover() {
    return new Cover(lifting, shared.known);
  }

  public LpRelaxation newRelaxation() {
    if (shared.qp != null) return new QpRelaxation(shared.qp, stop, statistics);
    if (shared.lpShortage().isPresent()) return new BoxRelaxation(lifting);
    LpSolver solver = settings.solvers().guardedLp(lifting.products().size());
    return new CuttingPlaneLp(
        lifting,
        shared.convexity,
        shared.separators,
        solver,
        shared.known,
        stop,
        settings::uses,
        statistics);
  }

  /** One worker's. It tells {@code onPoint} of each better point. */
  public NodeProcessor newProcessor(
      int id, LpRelaxation linear, Incumbent incumbent, Runnable onPoint, BoxTracker tracker) {
    SdpRelaxation semidefinite = newSdp();
    Propagation propagation = new Propagation(shared.propagators, stop);
    ConflictLearning learning = new ConflictLearning(shared, linear, statistics);
    NodePropagator propagator =
        new NodePropagator(
            propagation,
            settings.uses("factored rows") ? new FactoredRows(lifting) : null,
            learning,
            shared.kkt,
            shared.integrality,
            lifting.presolve().keepsTies(),
            incumbent,
            tracker,
            settings,
            statistics);
    Prover prover =
        new Prover(
            lifting.presolve(), shared.feasibility, incumbent, onPoint, settings, stop, statistics);
    LongSupplier work = () -> linear.work() + semidefinite.work() + propagator.work();
    SubNlp subNlp =
        new SubNlp(lifting, propagation, settings.solvers().guardedLocal(lifting.problem()), stop);
    List<Heuristic> heuristics =
        heuristics(subNlp, linear, propagator, incumbent, settings.seed() + id);
    PrimalSearch primal = new PrimalSearch(heuristics, subNlp, prover, work, statistics);
    ObbtSchedule obbt = new ObbtSchedule(settings, stop, statistics);
    CuttingRounds cuts =
        new CuttingRounds(
            integerSeparators(), linear, shared.cutPool, propagator, stop, statistics);
    RelaxationSchedule schedule =
        new RelaxationSchedule(
            wantsSdp() ? settings.relaxation() : Relaxation.LP,
            lifting,
            shared.convexity,
            shared.cliques,
            () -> linear.work() + propagator.work(),
            semidefinite::work);
    return new NodeProcessor(
        new FixedRows(lifting),
        propagator,
        new RootProbing(shared, propagation, stop, statistics),
        learning,
        linear,
        new LpPasses(lifting, linear, propagator, primal, obbt, stop),
        cuts,
        new LagrangianBounding(shared, primal, stop, statistics),
        new ExactBounding(lifting, incumbent, propagator, settings, stop, statistics),
        new PolynomialBounding(shared, propagator, primal, work, stop, statistics),
        new SdpBounding(
            semidefinite,
            new SdpObbtRounds(semidefinite, propagator, settings, stop, statistics),
            linear,
            schedule,
            propagator,
            primal,
            tracker,
            stop),
        schedule,
        primal,
        new Branching(
            lifting,
            shared.convexity.locks(),
            shared.pseudocosts,
            new StrongBranching(linear, propagator, learning, settings, stop, statistics),
            settings.plugins().branching(),
            settings::uses,
            statistics));
  }

  /** On a convex problem its bound is no better than the one that tangents approach. */
  private boolean wantsSdp() {
    boolean idle = shared.convexity.isConvex() && settings.relaxation() == Relaxation.AUTO;
    return settings.uses("SDP nodes") && shared.qp == null && !idle;
  }

  private SdpRelaxation newSdp() {
    return new SdpRelaxation(
        lifting, shared.cliques, shared.kkt, settings.solvers().guardedConic(), stop, statistics);
  }

  private List<IntegerSeparator> integerSeparators() {
    if (!lifting.hasIntegers() || !shared.hasLp()) return List.of();
    return IntegerSeparator.allFor(lifting, shared.implications).stream()
        .filter(separator -> settings.uses(separator.name()))
        .toList();
  }

  private List<Heuristic> heuristics(
      SubNlp subNlp,
      LpRelaxation linear,
      NodePropagator propagator,
      Incumbent incumbent,
      long seed) {
    // A heap that is too small for the LP is too small for Newton's method on the products.
    if (shared.lpShortage().isPresent() && TabuStart.admits(lifting.problem())) {
      return List.of(
          new RelaxationPoint(subNlp, false), new TabuStart(lifting.problem(), subNlp, seed));
    }
    SubSearch search = new SubSearch(lifting, linear, propagator, subNlp, stop);
    IncumbentValues best = new IncumbentValues(incumbent, lifting.variables());
    boolean exact = lifting.isLinear() || linear.isExact();
    return Heuristics.suitedTo(
            lifting,
            exact,
            shared.convexity.isConvex(),
            subNlp,
            search,
            shared.pseudocosts,
            best,
            seed)
        .stream()
        .filter(heuristic -> settings.uses(heuristic.name()))
        .toList();
  }
}
