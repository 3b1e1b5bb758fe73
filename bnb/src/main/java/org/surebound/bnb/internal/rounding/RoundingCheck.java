package org.surebound.bnb.internal.rounding;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.surebound.Conclusion;
import org.surebound.Enclosure;
import org.surebound.Progress;
import org.surebound.RoundingFinding;
import org.surebound.Status;
import org.surebound.Violation;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.model.Sense;
import org.surebound.model.internal.tolerance.Tolerance;

/**
 * Looks for a point of the loosened model that an exact solve rules out by far. It is a second
 * solve with a small allowance, counted in polls so that it is reproducible, and capped in time.
 */
public final class RoundingCheck {
  public static final Tolerance TOLERANCE = new Tolerance(new BigDecimal("1e-6"));

  /** A point counts if it beats the proved bound by this much, relative to that bound or to 1. */
  private static final double LEAST_GAIN = 1e-3;

  /** The check may take the solve's work and time divided by this, beyond the fixed amounts. */
  private static final int SHARE = 10;

  /** In polls times the model's size. */
  private static final long FIXED_WORK = 200_000;

  private static final Duration FIXED_TIME = Duration.ofSeconds(1);

  /** Solves the loosened model within an allowance. */
  @FunctionalInterface
  public interface Trial<R> {
    R solve(RunLimits allowance, Consumer<Progress> listener);
  }

  private final SolveOutcome exact;
  private final RunLimits limits;
  private final int sign;
  private final long polls;
  private boolean over;

  /** The size is the number of the model's variables and terms. */
  public RoundingCheck(SolveOutcome exact, RunLimits limits, Sense sense, long size) {
    this.exact = exact;
    this.limits = limits;
    sign = sense == Sense.MINIMIZE ? 1 : -1;
    polls = limits.polls() / SHARE + FIXED_WORK / Math.max(1, size);
  }

  /**
   * Not if the solve has used up its time, or no point could count. A solve without a search has a
   * point only at its end, so there must be room for all of it.
   */
  public boolean isWorthTrying() {
    boolean searched = exact.last().nodes() > 0;
    return (searched || limits.polls() <= polls)
        && threshold() > NEGATIVE_INFINITY
        && !limits.interruptWork();
  }

  /** The exact outcome with the finding, if there is one. */
  public <R extends Conclusion> SolveOutcome run(
      Trial<R> trial, Function<R, List<Violation>> misses) {
    Duration time = limits.elapsed().dividedBy(SHARE).plus(FIXED_TIME);
    long last = limits.polls() + polls;
    RunLimits allowance =
        new RunLimits(
            time, Long.MAX_VALUE, () -> over || limits.interruptWork() || limits.polls() > last);
    R loosened = trial.solve(allowance, now -> over = dualBound(now.optimum()) >= threshold());

    Enclosure optimum = loosened.optimum();
    double objective = sign > 0 ? optimum.upper() : optimum.lower();
    boolean counts =
        loosened.pointProved() && Double.isFinite(objective) && sign * objective < threshold();
    RoundingFinding finding =
        counts
            ? new RoundingFinding(
                TOLERANCE.value().doubleValue(), objective, misses.apply(loosened))
            : null;
    return exact.with(finding, allowance.elapsed());
  }

  /** A point counts if its objective, as one to be minimised, is below this. */
  private double threshold() {
    Solution point = exact.solution();
    boolean stuck =
        exact.verdict().status() == Status.UNPROVED
            && (point == null || point.enclosures() == null);
    double bound = dualBound(exact.last().optimum());
    if (stuck || bound == POSITIVE_INFINITY) return POSITIVE_INFINITY;
    return bound - LEAST_GAIN * Math.max(1, Math.abs(bound));
  }

  private double dualBound(Enclosure optimum) {
    return sign > 0 ? optimum.lower() : -optimum.upper();
  }
}
