package org.surebound.bnb.internal.node;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.bnb.internal.points.FeasibilityProof;
import org.surebound.bnb.internal.points.LinearOracle;
import org.surebound.bnb.internal.points.LpOracle;
import org.surebound.bnb.internal.points.Postsolve;
import org.surebound.bnb.internal.tree.Incumbent;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.presolve.Presolve;

/** Takes one worker's promising points through a feasibility proof, and on to the incumbent. */
final class Prover {
  /** A point that misses a row by more is not worth a proof, and is no candidate. */
  private static final double NEARLY_FEASIBLE = 1e-9;

  /** No bound in doubles cuts off a point that misses its rows by no more than this. */
  private static final double IRREFUTABLE = 1e-14;

  private static final String ILL_POSED = "ill-posed points";

  /** Finding the cause of a failure may take the work of a proof divided by this. */
  private static final int SHARE_OF_DIAGNOSIS = 10;

  /** The share of the allowed gap that a point must gain, and that its proof may lose. */
  private static final double NOTICEABLE = 0.01;

  private final Postsolve postsolve;
  private final FeasibilityProof feasibility;
  private final RaySearch rays;
  private final Incumbent incumbent;
  private final Runnable onPoint;
  private final Settings settings;
  private final BooleanSupplier stop;
  private final Statistics statistics;
  private final Statistics.Meter proofs;
  private long improvements;
  private long work;
  private long unpaidTries;

  Prover(
      Presolve presolve,
      FeasibilityProof feasibility,
      Incumbent incumbent,
      Runnable onPoint,
      Settings settings,
      BooleanSupplier stop,
      Statistics statistics) {
    this.feasibility = feasibility;
    this.postsolve = new Postsolve(presolve);
    this.rays = new RaySearch(presolve.problem().columns().size(), feasibility);
    this.incumbent = incumbent;
    this.onPoint = onPoint;
    this.settings = settings;
    this.stop = stop;
    this.statistics = statistics;
    this.proofs = statistics.meter("feasibility ladder");
  }

  static boolean looksFeasible(LocalPoint point) {
    return point.violation() <= NEARLY_FEASIBLE && Double.isFinite(point.objective());
  }

  void tryToProve(LocalPoint guess, Domain domain) {
    if (!looksFeasible(guess)) return;
    double noticeable = NOTICEABLE * settings.gap().allowedAt(guess.objective());
    if (guess.objective() + noticeable >= incumbent.upper() || stop.getAsBoolean()) return;

    prove(guess.values(), noticeable, domain);
    if (isSatisfiedWith(guess.objective())) return;
    double[] values = postsolve.restore(guess.values());
    incumbent.offerUnproved(new LocalPoint(values, guess.objective(), guess.violation()));
    if (guess.violation() <= IRREFUTABLE && !incumbent.looksIllPosed() && isDegenerate(values)) {
      incumbent.noteIllPosedPoint(guess.objective());
    }
  }

  private boolean isDegenerate(double[] values) {
    if (!settings.uses(ILL_POSED)) return false;
    Budget budget = new Budget(feasibility.allowance() / SHARE_OF_DIAGNOSIS, stop);
    boolean found =
        statistics
            .meter(ILL_POSED)
            .measure(() -> !feasibility.dependentAt(values, budget).isEmpty());
    work += budget.spent();
    return found;
  }

  /**
   * Whether to try a point that no heuristic pays for. An ill-posed model has any number of those,
   * so ever fewer of them are tried.
   */
  boolean admitsUnpaidTry() {
    unpaidTries = incumbent.looksIllPosed() ? unpaidTries + 1 : 0;
    return Long.bitCount(unpaidTries) <= 1;
  }

  /** Tries to prove a point feasible, and looks for a ray through it if the box has no bound. */
  void prove(double[] guess, double acceptableLoss, Domain domain) {
    Budget budget = new Budget(feasibility.allowance(), stop);
    LinearOracle oracle = new LpOracle(settings.solvers(), budget, stop);
    Optional<ProvedPoint> proved =
        proofs.measure(
            () -> feasibility.prove(postsolve.restore(guess), acceptableLoss, oracle, budget),
            Optional::isPresent);

    if (proved.isPresent()) {
      if (proved.get().isEnclosedInBlocks()) statistics.meter(FeasibilityProof.SPARSE).add(1, 1, 0);
      if (!proved.get().implications().isEmpty()) {
        statistics.meter(FeasibilityProof.IMPLIED).add(1, 1, 0);
      }
      if (incumbent.offer(proved.get())) {
        improvements++;
        onPoint.run();
      }
      if (domain.bound() == NEGATIVE_INFINITY) {
        rays.through(proved.get(), budget).ifPresent(incumbent::offer);
      }
    }
    work += budget.spent();
  }

  boolean hasPoint() {
    return incumbent.primal().point() != null;
  }

  /** Whether the incumbent is within the gap of this value. */
  boolean isSatisfiedWith(double value) {
    return settings.gap().closes(value, incumbent.upper());
  }

  long improvements() {
    return improvements;
  }

  long work() {
    return work;
  }
}
