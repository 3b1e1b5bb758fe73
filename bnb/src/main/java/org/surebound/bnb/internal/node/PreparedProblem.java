package org.surebound.bnb.internal.node;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surebound.Relaxation;
import org.surebound.bnb.internal.branching.Pseudocosts;
import org.surebound.bnb.internal.limits.Heap;
import org.surebound.bnb.internal.points.FeasibilityProof;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.cuts.PerspectiveSeparator;
import org.surebound.relaxations.internal.cuts.Separator;
import org.surebound.relaxations.internal.integer.CutPool;
import org.surebound.relaxations.internal.integer.Implications;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.relaxations.internal.propagation.PropagatorGraph;
import org.surebound.relaxations.internal.qp.ConvexQp;
import org.surebound.relaxations.internal.qp.QpRelaxation;
import org.surebound.relaxations.internal.qp.QpSetUp;
import org.surebound.relaxations.internal.sdp.Cliques;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.KktPropagator;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.domain.ObjectiveIntegrality;
import org.surebound.verify.internal.presolve.Presolve;
import org.surebound.verify.internal.rules.Lifting;

/** What is worked out once for a problem and shared by all workers. */
public final class PreparedProblem {
  final Settings settings;
  final Lifting lifting;
  final CutPool cutPool;
  final Implications implications = new Implications();
  final PropagatorGraph propagators;
  final KktPropagator kkt;
  final ObjectiveIntegrality integrality;
  final Convexity convexity;
  final @Nullable ConvexQp qp;
  final Cliques cliques;
  final @Nullable KnownSolution known;
  final List<Separator> separators;
  final FeasibilityProof feasibility;
  final Pseudocosts pseudocosts;

  private final @Nullable String lpShortage;

  /** The caller may end the work by throwing from {@code poll}. */
  public PreparedProblem(Presolve presolve, Settings settings, Runnable poll) {
    this.settings = settings;
    poll.run();
    lifting = new Lifting(presolve, poll);
    qp =
        settings.uses(QpRelaxation.NAME) && settings.relaxation() != Relaxation.SDP
            ? QpSetUp.of(lifting, settings.uses(PerspectiveSeparator.NAME), settings.gap(), poll)
                .orElse(null)
            : null;
    lpShortage =
        qp != null ? null : LpMemory.shortage(lifting, Heap.OF_THIS_JVM.size()).orElse(null);
    cutPool = new CutPool(lifting);
    propagators = new PropagatorGraph(lifting, qp == null);
    poll.run();
    kkt = new KktPropagator(lifting);
    integrality = new ObjectiveIntegrality(lifting);
    poll.run();
    convexity = new Convexity(lifting, qp != null, poll);
    poll.run();
    cliques =
        settings.uses(SdpRelaxation.SPARSE) && settings.relaxation() != Relaxation.LP
            ? Cliques.sparseIfSuited(
                lifting, convexity::settles, Heap.OF_THIS_JVM.size() / (2L * settings.threads()))
            : new Cliques(lifting);
    poll.run();
    known =
        settings.knownSolution() == null || presolve.hasCutOff(settings.knownSolution())
            ? null
            : KnownSolution.ofOptimum(lifting, settings.knownSolution());
    separators =
        !hasLp()
            ? List.of()
            : Stream.concat(
                    settings.plugins().separators().apply(lifting, convexity).stream()
                        .filter(s -> settings.uses(s.name())),
                    Stream.of(cutPool))
                .toList();
    poll.run();
    feasibility = new FeasibilityProof(presolve.original(), settings::uses);
    pseudocosts = new Pseudocosts(lifting.variables());
  }

  boolean hasLp() {
    return qp == null && lpShortage == null;
  }

  public Lifting lifting() {
    return lifting;
  }

  /** Whether propagation, with no cut-off, finds no point inside a rectangle. */
  public boolean isInfeasible(BoxTrace.Rectangle area) {
    return BoxTracker.isInfeasible(
        area, new Domain(lifting, null), new Propagation(propagators, () -> false));
  }

  public FeasibilityProof feasibility() {
    return feasibility;
  }

  public CutPool cutPool() {
    return cutPool;
  }

  public Pseudocosts pseudocosts() {
    return pseudocosts;
  }

  /** A warning, if the heap has no room for the LP, and so none for a second worker either. */
  public Optional<String> lpShortage() {
    return Optional.ofNullable(lpShortage);
  }

  /** The size and the limit, if the problem is too large for an SDP at each node. */
  public Optional<String> sdpExcess() {
    return cliques.excess();
  }
}
