package org.surebound;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.cluster.Cluster;
import org.surebound.bnb.internal.guards.Solvers;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.question.BoundQuestion;
import org.surebound.bnb.internal.rounding.RoundingCheck;
import org.surebound.bnb.internal.solve.Assumptions;
import org.surebound.bnb.internal.solve.Certification;
import org.surebound.bnb.internal.solve.Run;
import org.surebound.bnb.internal.solve.RunOptions;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.model.Sense;
import org.surebound.model.internal.Exact;
import org.surebound.model.internal.tolerance.Tolerance;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.ConicSolvers;
import org.surebound.verify.internal.arithmetic.Gap;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private static final double DEFAULT_GAP = 1e-6;
  private static final int MOST_THREADS = 1024;

  /** A quarter of the time is kept for the boxes of all optima, which need no closed gap. */
  private static final int TIME_PER_TIME_FOR_OPTIMA = 4;

  /** Changed only before the options that hold them are published through their final field. */
  private static final class Values {
    @Nullable Duration timeLimit;
    long nodeLimit = Long.MAX_VALUE;
    long memoryLimit = Long.MAX_VALUE;
    double relativeGap = DEFAULT_GAP;
    double absoluteGap = DEFAULT_GAP;
    int threads = Runtime.getRuntime().availableProcessors();
    long seed;
    Relaxation relaxation = Relaxation.AUTO;
    Tolerance tolerance = Tolerance.NONE;
    @Nullable BigDecimal boundToProve;
    boolean allOptima;
    boolean checksRounding = true;
    Consumer<Progress> listener = progress -> {};
    @Nullable Consumer<FeasiblePoint> pointListener;
    BooleanSupplier cancelled = () -> false;
    @Nullable BoxTrace trace;
    @Nullable Cluster cluster;
    @Nullable Path certificate;
    @Nullable Path checkpoint;
    @Nullable Duration checkpointInterval;
    Consumer<String> warningListener = warning -> {};
    Consumer<String> logListener = line -> {};
    @Nullable ConicSolver solver;
    Assumptions assumptions = Assumptions.NONE;
  }

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** No limits, both gaps 1e-6, one thread for each processor, and seed 0. */
  public static Options defaults() {
    return new Options(new Values());
  }

  /** Ends the search after this much wall time. */
  public Options withTimeLimit(Duration limit) {
    require(!limit.isNegative(), "the time limit must not be negative");
    return with(copy -> copy.timeLimit = limit);
  }

  /** Ends the search after this many boxes, not counting those of a checkpoint. */
  public Options withNodeLimit(long limit) {
    require(limit >= 0, "the node limit must not be negative");
    return with(copy -> copy.nodeLimit = limit);
  }

  /**
   * Lets the solve plan for this many bytes of the heap, beside the model itself. A search keeps
   * its open boxes within half of that, and moves the rest to disk. A conic model that needs more
   * is refused. With or without a limit, solves that run at once divide the heap among them.
   *
   * @see Limit#MEMORY
   * @see ModelTooLargeException
   */
  public Options withMemoryLimit(long bytes) {
    require(bytes > 0, "the memory limit must be positive");
    return with(copy -> copy.memoryLimit = bytes);
  }

  /** Accepts bounds that differ by this share, from 0 to 1, of the one that is nearer to zero. */
  public Options withRelativeGap(double gap) {
    require(0 <= gap && gap <= 1, "the relative gap must be from 0 to 1");
    return with(copy -> copy.relativeGap = gap);
  }

  /** Accepts bounds that differ by this much. */
  public Options withAbsoluteGap(double gap) {
    require(0 <= gap && Double.isFinite(gap), "the absolute gap must be finite and not negative");
    return with(copy -> copy.absoluteGap = gap);
  }

  /**
   * Solves a loosened model in place of the exact one. Each side b of a row moves outward by {@code
   * tolerance * max(1, |b|)}, a cone's head gains the tolerance, and so does a matrix's diagonal.
   * Bounds, integrality and the domains of functions stay exact. <b>The result is then a proof
   * about that model.</b> Only infeasibility and the dual bound hold for the exact one too.
   *
   * @param tolerance it is read as its shortest decimal, so 1e-6 is a millionth. The default is 0.
   * @see Conclusion#feasibilityTolerance
   */
  public Options withFeasibilityTolerance(double tolerance) {
    require(Double.isFinite(tolerance), "the feasibility tolerance must be finite");
    return withFeasibilityTolerance(BigDecimal.valueOf(tolerance));
  }

  /** {@linkplain #withFeasibilityTolerance(double) The same} for an exact decimal. */
  public Options withFeasibilityTolerance(BigDecimal tolerance) {
    return with(copy -> copy.tolerance = new Tolerance(tolerance));
  }

  /**
   * Asks only whether every feasible objective is at least this value, or at most this value in a
   * maximisation. The search ends when that is proved or a proved point refutes it, and not before,
   * whatever the gap.
   *
   * @param value it is read as its shortest decimal, so 0.1 is a tenth
   * @see Conclusion#answer
   */
  public Options withBoundToProve(double value) {
    require(Double.isFinite(value), "the bound to prove must be finite");
    return withBoundToProve(BigDecimal.valueOf(value));
  }

  /** {@linkplain #withBoundToProve(double) The same} for an exact decimal. */
  public Options withBoundToProve(BigDecimal value) {
    Exact.number(value, () -> "the bound to prove");
    require(Double.isFinite(value.doubleValue()), "the bound to prove is too large for a double");
    return with(copy -> copy.boundToProve = value);
  }

  /**
   * Whether the solve goes on to find small boxes that hold every global optimum. With no
   * objective, those are all feasible points. A certificate proves the bounds on the optimum, and
   * not the boxes.
   *
   * @see Result#optima
   * @see ConicResult#rangeOverOptima
   */
  public Options withAllOptima(boolean wanted) {
    return with(copy -> copy.allOptima = wanted);
  }

  /**
   * Whether an exact solve goes on to ask if its answer {@linkplain Conclusion#rounding hinges on
   * rounded data}, as it does by default. That takes at most a tenth of the solve's time, and at
   * most a second more.
   */
  public Options withRoundingCheck(boolean wanted) {
    return with(copy -> copy.checksRounding = wanted);
  }

  /**
   * Searches on up to this many threads, and at most two for each processor. With one, a run that
   * no time limit ends is reproducible.
   */
  public Options withThreads(int count) {
    require(1 <= count && count <= MOST_THREADS, "threads must be from 1 to " + MOST_THREADS);
    return with(copy -> copy.threads = count);
  }

  /** Seeds the heuristics that look for points. */
  public Options withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Chooses what bounds the boxes of a search. The default is {@link Relaxation#AUTO}. */
  public Options withRelaxation(Relaxation relaxation) {
    return with(copy -> copy.relaxation = Objects.requireNonNull(relaxation));
  }

  /**
   * Reports the bounds at each better point, and a few times a second or more. Calls come from the
   * search's threads, one at a time. An exception ends the solve and reaches its caller.
   */
  public Options withProgressListener(Consumer<Progress> listener) {
    return with(copy -> copy.listener = Objects.requireNonNull(listener));
  }

  /**
   * Hands over each better point of a {@link org.surebound.model.Model} as soon as it is proved. A
   * linear or conic model has just one, at the end. Calls come as for {@link
   * #withProgressListener}.
   */
  public Options withPointListener(Consumer<FeasiblePoint> listener) {
    return with(copy -> copy.pointListener = Objects.requireNonNull(listener));
  }

  /** Ends the search when this is cancelled. Interrupting the solving thread does so too. */
  public Options withCancellation(Cancellation cancellation) {
    return with(copy -> copy.cancelled = cancellation::isCancelled);
  }

  /**
   * Has {@link Surebound#solve} write a proof of the result's bounds to this file, for an
   * independent checker. The solve throws an {@link java.io.UncheckedIOException} at once if it
   * cannot write there. A later failure, such as a full disk, is a {@link
   * Conclusion#certificateFailure} of the result.
   */
  public Options withCertificate(Path file) {
    return with(copy -> copy.certificate = Objects.requireNonNull(file));
  }

  /**
   * Resumes the search from this file if it exists, and saves the search there: at intervals, and
   * when it ends for whatever reason. A save that fails is a {@linkplain #withWarningListener
   * warning}. There can be no certificate as well.
   *
   * @see CheckpointException
   */
  public Options withCheckpoint(Path file) {
    return with(copy -> copy.checkpoint = Objects.requireNonNull(file));
  }

  /**
   * Saves the checkpoint this long after the last save. The default is a minute, or as much longer
   * as keeps saving to 1% of the time.
   */
  public Options withCheckpointInterval(Duration interval) {
    require(!interval.isNegative(), "the interval must not be negative");
    return with(copy -> copy.checkpointInterval = interval);
  }

  /** Tells of trouble that the solve survives. Calls come from the search's threads. */
  public Options withWarningListener(Consumer<String> listener) {
    return with(copy -> copy.warningListener = Objects.requireNonNull(listener));
  }

  /** Tells what presolve has removed, in lines for people whose wording may change. */
  public Options withLogListener(Consumer<String> listener) {
    return with(copy -> copy.logListener = Objects.requireNonNull(listener));
  }

  /**
   * Lets this solver find the approximate answers to linear and conic models, and to small nodes
   * under {@link Relaxation#SDP}. By default those come from Surebound's own simplex and
   * interior-point methods. No solver can make a result wrong.
   *
   * @see ConicSolvers
   */
  public Options withConicSolver(ConicSolver solver) {
    return with(copy -> copy.solver = Objects.requireNonNull(solver));
  }

  /**
   * Asserts that a conic model, if feasible, has nearly optimal points in which no entry or
   * eigenvalue is larger in magnitude than this. That gives a {@link ConditionalBound}.
   *
   * @param bounds one for all variables, one for each block of them, or none to assume nothing
   */
  public Options withAssumedPrimalBounds(double... bounds) {
    return with(
        copy -> copy.assumptions = new Assumptions(sizes(bounds), values.assumptions.dual()));
  }

  /**
   * Asserts the same of the multipliers.
   *
   * @param bounds one for all constraints, one for each, or none to assume nothing
   */
  public Options withAssumedDualBounds(double... bounds) {
    return with(
        copy -> copy.assumptions = new Assumptions(values.assumptions.primal(), sizes(bounds)));
  }

  /**
   * Records what becomes of the boxes of a search.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public Options withBoxTrace(BoxTrace trace) {
    return with(copy -> copy.trace = trace);
  }

  /**
   * Searches on a cluster. The driver then has one thread.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public Options withCluster(Cluster cluster) {
    return with(copy -> copy.cluster = cluster);
  }

  /**
   * For a solve that is one step of a longer task: it is silent, takes its model as it stands, and
   * ends when the task must.
   */
  Options forStepWithin(RunLimits task) {
    return with(
        copy -> {
          copy.timeLimit = null;
          copy.cancelled = task::interruptWork;
          copy.listener = progress -> {};
          copy.pointListener = null;
          copy.trace = null;
          copy.cluster = null;
          copy.certificate = null;
          copy.checkpoint = null;
          copy.logListener = line -> {};
          copy.tolerance = Tolerance.NONE;
          copy.boundToProve = null;
          copy.allOptima = false;
          copy.checksRounding = false;
        });
  }

  /** For the solve of the loosened model by which {@link RoundingCheck} looks for a point. */
  Options forRoundingCheck(RunLimits allowance, Consumer<Progress> listener) {
    return forStepWithin(allowance)
        .with(
            copy -> {
              copy.tolerance = RoundingCheck.TOLERANCE;
              copy.assumptions = Assumptions.NONE;
              copy.threads = 1;
              copy.solver = null;
              copy.relaxation = Relaxation.AUTO;
              copy.warningListener = warning -> {};
              copy.listener = listener;
            });
  }

  Tolerance tolerance() {
    return values.tolerance;
  }

  boolean seeksAllOptima() {
    return values.allOptima;
  }

  /** What a checkpoint has to have been made for. Empty for an ordinary solve. */
  String mode() {
    if (values.boundToProve != null) return Double.toHexString(values.boundToProve.doubleValue());
    return values.allOptima ? "all optima" : "";
  }

  boolean checksRounding() {
    return values.checksRounding && values.tolerance.isNone();
  }

  Optional<Consumer<FeasiblePoint>> pointListener() {
    return Optional.ofNullable(values.pointListener);
  }

  Certification startCertification(Sense sense, List<Integer> nodes) {
    require(
        values.certificate == null || values.cluster == null,
        "a certificate cannot be written on a cluster");
    return new Certification(
        values.certificate, values.tolerance, new BoundQuestion(values.boundToProve, sense), nodes);
  }

  long nodeLimit() {
    return values.nodeLimit;
  }

  Optional<Path> checkpoint() {
    return Optional.ofNullable(values.checkpoint);
  }

  Consumer<String> warningListener() {
    return values.warningListener;
  }

  /** Begins a run that writes no certificate, and has no bound to prove. */
  Run startRun(Sense sense) {
    return startRun(
        sense,
        new Certification(null, values.tolerance, new BoundQuestion(null, sense), List.of()));
  }

  Run startRun(Sense sense, Certification certification) {
    return new Run(forRun(), startLimits(), sense, certification);
  }

  RunOptions forRun() {
    return new RunOptions(
        settings(),
        values.memoryLimit,
        ModelTooLargeException::new,
        report -> values.listener.accept(new Progress(report)),
        values.warningListener,
        values.logListener,
        values.checkpointInterval,
        values.cluster,
        // On a cluster, the boxes of tasks would be missing from a trace.
        values.cluster == null ? values.trace : null,
        values.solver,
        values.assumptions,
        values.tolerance);
  }

  Settings settings() {
    // The automatic choice knows only what our own solver costs.
    ConicSolver nodeSolver =
        values.relaxation == Relaxation.SDP && values.solver != null
            ? values.solver
            : ConicSolvers.interiorPoint();
    int threads = values.cluster == null ? values.threads : 1;
    return new Settings(
            new Gap(values.absoluteGap, values.relativeGap),
            threads,
            values.seed,
            values.relaxation)
        .withSolvers(Solvers.own().withConic(nodeSolver).warning(values.warningListener));
  }

  RunLimits startLimits() {
    Duration time = values.timeLimit;
    if (time != null && values.allOptima) {
      time = time.minus(time.dividedBy(TIME_PER_TIME_FOR_OPTIMA));
    }
    return new RunLimits(time, values.nodeLimit, values.memoryLimit / 2, values.cancelled);
  }

  /** For the search for all optima, which has what the first search has left. */
  RunLimits limitsAfter(Run first) {
    Duration time = values.timeLimit;
    if (time != null) time = time.minus(first.limits().elapsed());
    return new RunLimits(time, values.nodeLimit, values.cancelled);
  }

  private Options with(Consumer<Values> change) {
    Values copy = new Values();
    copy.timeLimit = values.timeLimit;
    copy.nodeLimit = values.nodeLimit;
    copy.memoryLimit = values.memoryLimit;
    copy.relativeGap = values.relativeGap;
    copy.absoluteGap = values.absoluteGap;
    copy.threads = values.threads;
    copy.seed = values.seed;
    copy.relaxation = values.relaxation;
    copy.tolerance = values.tolerance;
    copy.boundToProve = values.boundToProve;
    copy.allOptima = values.allOptima;
    copy.checksRounding = values.checksRounding;
    copy.listener = values.listener;
    copy.pointListener = values.pointListener;
    copy.cancelled = values.cancelled;
    copy.trace = values.trace;
    copy.cluster = values.cluster;
    copy.certificate = values.certificate;
    copy.checkpoint = values.checkpoint;
    copy.checkpointInterval = values.checkpointInterval;
    copy.warningListener = values.warningListener;
    copy.logListener = values.logListener;
    copy.solver = values.solver;
    copy.assumptions = values.assumptions;
    change.accept(copy);
    require(
        copy.tolerance.isNone() || copy.assumptions.equals(Assumptions.NONE),
        "assumed bounds and a feasibility tolerance cannot be combined");
    require(
        copy.boundToProve == null || !copy.allOptima,
        "all optima and a bound to prove cannot be combined");
    return new Options(copy);
  }

  private static List<Double> sizes(double[] bounds) {
    require(
        Arrays.stream(bounds).allMatch(bound -> bound >= 0),
        "an assumed bound must not be negative");
    return Arrays.stream(bounds).boxed().toList();
  }

  private static void require(boolean condition, String message) {
    if (!condition) throw new IllegalArgumentException(message);
  }
}
