package org.surebound.relaxations.internal.sdp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.Covariance;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.moments.Admm;
import org.surebound.solvers.internal.moments.ConicBackEnd;
import org.surebound.solvers.internal.moments.CornerAdmm;
import org.surebound.solvers.internal.moments.FirstOrderMethod;
import org.surebound.solvers.internal.moments.MomentEstimate;
import org.surebound.solvers.internal.moments.MomentIpm;
import org.surebound.solvers.internal.moments.MomentProgram;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.KktPropagator;
import org.surebound.verify.internal.moments.MomentCut;
import org.surebound.verify.internal.moments.MomentRow;
import org.surebound.verify.internal.moments.Moments;
import org.surebound.verify.internal.moments.Shor;
import org.surebound.verify.internal.rules.Lifting;

/**
 * One solve of Shor's relaxation: estimate, prove and separate, until the box closes or gains tail
 * off.
 */
final class ShorSolve {
  private static final int ITERATIONS = 8;

  /** Proof and separation cost as much as so many iterations. */
  private static final int OTHER_WORK = 5;

  private static final int MOST_ROUNDS = 500;
  private static final int MOST_CONIC_ROUNDS = 4;
  private static final int MOST_INTERIOR_ROUNDS = 8;

  /** New cuts in a round, for each column with an unknown. */
  private static final int CUTS_PER_COLUMN = 8;

  /** ADMM goes on while so many rounds gain this share of the gap that is left. */
  private static final int WINDOW = 3;

  /** The same where it converges slowly, on a face, on blocks that overlap, or with long rows. */
  private static final int LONG_WINDOW = 7;

  /** A first solve rounds so many more points before it gives up. */
  private static final int LAST_ROUNDINGS = 8;

  private static final double LEAST_GAIN = 0.2;

  /** The same for one round of a conic solver. */
  private static final double LEAST_CONIC_GAIN = 0.3;

  /** And for a round of the interior-point method with no cuts from an earlier solve. */
  private static final double LEAST_FIRST_GAIN = 0.02;

  /** That method may miss the relaxation's value by this share of the gap. */
  private static final double PRECISION = 0.02;

  /** It passes the cut-off by this share of the objective's range, to pay for the proof. */
  private static final double OVERSHOOT = 1e-9;

  /** Without a cut-off, the gap is taken to be this share of the objective's range. */
  private static final double ASSUMED_GAP = 0.01;

  /** A new start pays once this share of the columns has lost half its width. */
  private static final double OUTDATING = 0.3;

  /** An estimate is rough if its primal and dual values differ by this share of the gap. */
  private static final double ROUGH = 0.3;

  private final Shor shor;
  private final boolean hasQuadraticRows;
  private final Moments moments;
  private final Domain domain;
  private final KktPropagator kkt;
  private final Cutoff cutoff;
  private final BooleanSupplier stop;
  private final WorkingRows rows;
  private final DualProofs proofs;
  private final double[] costs;
  private final List<int[][]> minors;
  private final @Nullable WarmStart start;

  private @Nullable MomentEstimate estimate;
  private Admm.@Nullable State state;
  private double best = NEGATIVE_INFINITY;
  private double gapAtTightening = POSITIVE_INFINITY;
  private final SplittableRandom random = new SplittableRandom(0);
  private long work;

  ShorSolve(
      Shor shor,
      boolean hasQuadraticRows,
      Domain domain,
      KktPropagator kkt,
      Cutoff cutoff,
      @Nullable WarmStart start,
      BooleanSupplier stop) {
    this.shor = shor;
    this.hasQuadraticRows = hasQuadraticRows;
    this.moments = shor.moments();
    this.domain = domain;
    this.kkt = kkt;
    this.cutoff = cutoff;
    this.start = start;
    this.stop = stop;
    rows = new WorkingRows(shor);
    if (start != null) start.addCutsTo(rows, moments, domain);
    proofs = new DualProofs(shor, rows, domain);
    minors = moments.minors().stream().map(Moments.Minor::entries).toList();
    costs = new double[moments.size()];
    MomentRow objective = shor.objective();
    for (int k = 0; k < objective.size(); k++) {
      costs[objective.column(k)] = objective.low(k);
    }
  }

  /** Returns whether the box has closed. */
  boolean byAdmm() {
    List<int[]> equations = rows.equationsOfOnlyMinor();
    boolean onFace = !equations.isEmpty();
    Admm.Pace pace = pace();
    FirstOrderMethod admm = firstOrderMethod(equations, pace);
    boolean isSlow = onFace || minors.size() > 1 || pace == Admm.Pace.LINEAR_INEQUALITIES;
    int window = isSlow ? LONG_WINDOW : WINDOW;
    double[] bounds = new double[MOST_ROUNDS];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      admm.setRows(rows.approximations(), rows.multipliers());
      MomentEstimate next = admm.iterate(ITERATIONS, stop);
      work += (ITERATIONS + OTHER_WORK) * admm.workOfIteration();
      if (!accept(next)) return false;
      best = Math.max(best, onFace ? proofs.byInteriorMatrices(next) : proofs.byEigenvalues(next));
      bounds[round] = best;
      // Ever more rarely, since the guess changes less and less.
      if (start == null && Integer.bitCount(round + 1) == 1 && !isClosed()) {
        cutoff.improveFrom(guess(next));
      }
      boolean tailsOff = round >= window && tailsOff(best - bounds[round - window], next);
      if (tailsOff || gap() < gapAtTightening / 3) tighten(next);
      if (tailsOff || isOver()) break;
      separate(next);
    }
    state = admm.state();
    return isClosed();
  }

  private Admm.Pace pace() {
    if (hasQuadraticRows) return Admm.Pace.QUADRATIC_ROWS;
    if (minors.size() > 1) return Admm.Pace.OVERLAPPING_MINORS;
    // Splits of binaries make up for rough bounds at less cost.
    return shor.inequalities().size() > 1 && !domain.lifting().products().hasOnlyIntegerFactors()
        ? Admm.Pace.LINEAR_INEQUALITIES
        : Admm.Pace.PLAIN;
  }

  private FirstOrderMethod firstOrderMethod(List<int[]> equations, Admm.Pace pace) {
    Admm.State warm = start == null ? null : start.stateFor(moments, domain).orElse(null);
    return equations.isEmpty()
        ? new Admm(costs, minors, warm == null ? Admm.coldStart(costs, minors) : warm, pace)
        : new CornerAdmm(
            new MomentProgram(costs, minors, rows.approximations()), equations, warm, pace);
  }

  /** A poor point would make the gap look too wide to be worth more rounds. */
  private boolean tailsOff(double gain, MomentEstimate next) {
    RelaxationSolution guess = null;
    for (int k = 0; !(gain > LEAST_GAIN * gap()); k++) {
      if (start != null || k == LAST_ROUNDINGS || isOver()) return true;
      if (guess == null) guess = guess(next);
      cutoff.improveFrom(guess);
    }
    return false;
  }

  /** Returns whether the box has closed. */
  boolean byConicSolver(ConicSolver solver) {
    for (int round = 1; round <= MOST_CONIC_ROUNDS; round++) {
      MomentProgram program = new MomentProgram(costs, minors, rows.approximations());
      MomentEstimate next = ConicBackEnd.solve(program, solver, stop).orElse(null);
      work += ConicBackEnd.workOf(program);
      if (next == null || !accept(next)) return false;
      double before = best;
      double value = proofs.bySquares(next);
      if (next.ray()) break;
      best = Math.max(best, value);
      if (start == null && !isClosed()) cutoff.improveFrom(guess(next));
      tighten(next);
      if (isOver() || !(best - before > LEAST_CONIC_GAIN * gap()) || !separate(next)) break;
    }
    return isClosed();
  }

  /** Returns whether the box has closed. */
  boolean byInteriorPoint() {
    double leastGain = start == null ? LEAST_FIRST_GAIN : LEAST_CONIC_GAIN;
    for (int round = 1; round <= MOST_INTERIOR_ROUNDS; round++) {
      MomentIpm ipm = rows.interiorPoint(List.of(), stop).orElse(null);
      if (ipm == null) return false;
      MomentEstimate next = ipm.minimize(costs, goal(), stop).orElse(null);
      work += ipm.work();
      if (next == null || !accept(next)) return false;
      double before = best;
      best = Math.max(best, proofs.byInteriorMatrices(next));
      if (start == null && round == 1 && !isOver()) cutoff.improveFrom(guess(next));
      tighten(next);
      if (isOver() || !(best - before > leastGain * gap()) || !separate(next)) break;
    }
    return isClosed();
  }

  /** A first solve gets all digits, since a better point may yet come. */
  private MomentIpm.Goal goal() {
    MomentRow objective = shor.objective();
    double target = cutoff.value() + objective.upper() + OVERSHOOT * objective.reach();
    double tolerance = start == null ? 0 : PRECISION * ASSUMED_GAP * objective.reach();
    return new MomentIpm.Goal(target, PRECISION, tolerance);
  }

  private boolean accept(MomentEstimate next) {
    if (!next.isFinite()) return false;
    rows.setMultipliers(next.y());
    if (!next.ray()) estimate = next;
    return true;
  }

  private void tighten(MomentEstimate next) {
    if (isClosed() || cutoff.value() == POSITIVE_INFINITY) return;
    gapAtTightening = gap();
    if (!domain.isRecorded()) {
      proofs.byEllipsoids(next, domain.upper(domain.objectiveColumn()) - best);
    }
    kkt.narrow(domain);
  }

  private boolean separate(MomentEstimate next) {
    rows.dropIdleCuts();
    boolean any = false;
    // Beside quadratic rows, pentagons cost more than they gain.
    for (MomentCut cut :
        MomentSeparator.mostViolated(
            shor, next.u(), CUTS_PER_COLUMN * moments.linear(), hasQuadraticRows ? null : random)) {
      any |= rows.add(cut, 0);
    }
    return any;
  }

  /** How far this solve's own bound is from closing the box. */
  double gap() {
    return cutoff.value() < POSITIVE_INFINITY
        ? cutoff.value() - best
        : ASSUMED_GAP * shor.objective().reach();
  }

  /** Whether much of the gap may be the solver's fault, and not the relaxation's. */
  boolean isRough() {
    if (estimate == null) return true;
    double primal = Vectors.dot(costs, estimate.u()) - shor.objective().upper();
    return !(Math.abs(primal - best) < ROUGH * gap());
  }

  boolean isOver() {
    return isClosed() || isOutdated() || stop.getAsBoolean();
  }

  private boolean isClosed() {
    return domain.bound() >= cutoff.value();
  }

  private boolean isOutdated() {
    long halved =
        IntStream.range(1, moments.linear())
            .filter(s -> domain.width(moments.column(s)) < moments.radius(s))
            .count();
    return halved > OUTDATING * moments.linear();
  }

  long work() {
    return work;
  }

  Optional<SdpRelaxation.Solution> solution(Lifting lifting) {
    MomentEstimate last = estimate;
    if (last == null) return Optional.empty();
    rows.dropIdleCuts();
    return Optional.of(
        new SdpRelaxation.Solution(
            guess(last),
            best,
            new WarmStart(moments, rows, state),
            isOutdated(),
            () -> DualSquares.allOf(moments, last, lifting.products())));
  }

  private RelaxationSolution guess(MomentEstimate from) {
    return new RelaxationSolution(
        MomentPoint.columnsAt(shor, from.u(), domain), true, new Covariance(moments, from.u()));
  }
}
