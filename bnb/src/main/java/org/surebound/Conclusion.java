package org.surebound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.question.Reply;
import org.surebound.bnb.internal.results.Optima;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/** What a solve has proved about the optimum, in the model's own sense. Immutable. */
public abstract sealed class Conclusion permits Result, ConicResult {
  private final SolveOutcome outcome;

  Conclusion(SolveOutcome outcome) {
    this.outcome = outcome;
  }

  /** What is proved. */
  public Status status() {
    return outcome.verdict().status();
  }

  /** The status in plain words, with what would help if the gap is still open. */
  public String explanation() {
    return outcome.verdict().explanation();
  }

  /** What may help, if the gap is still open. More time is not among them where it cannot. */
  public Set<Remedy> remedies() {
    Set<Remedy> remedies = EnumSet.noneOf(Remedy.class);
    remedies.addAll(outcome.verdict().remedies());
    if (answer().isPresent() || Double.isInfinite(gap())) remedies.remove(Remedy.WIDER_GAP);
    return Collections.unmodifiableSet(remedies);
  }

  /**
   * The distance between the bounds, rounded up. It is infinite while only one of them is finite,
   * and 0 for a model that is infeasible or unbounded.
   */
  public double gap() {
    Enclosure bounds = optimum();
    // Bounds that meet at a decimal such as 0.1 are still two doubles.
    if (bounds.lower() == bounds.upper() || reply().bounds().haveMet()) return 0;
    return Double.isInfinite(bounds.upper() - bounds.lower())
        ? POSITIVE_INFINITY
        : Interval.of(bounds.upper()).minus(Interval.of(bounds.lower())).upper();
  }

  /**
   * The {@link #gap} over {@code max(1, min(|lower|, |upper|))}, rounded up. The default options
   * bring it below 1e-6.
   */
  public double relativeGap() {
    double gap = gap();
    double size = Math.min(Math.abs(optimum().lower()), Math.abs(optimum().upper()));
    return gap == 0 || Double.isInfinite(gap) || size <= 1
        ? gap
        : Interval.of(BigFraction.from(gap).divide(BigFraction.from(size))).upper();
  }

  /** What ended the solve, if the status is {@link Status#LIMIT}. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(outcome.verdict().limit());
  }

  /** Bounds that hold the true optimum, whatever the status. */
  public Enclosure optimum() {
    return outcome.last().optimum();
  }

  /**
   * What the bounds show of the {@linkplain Options#withBoundToProve(double) bound to prove}, if
   * there was one. It is decided before {@link #optimum} is rounded to doubles.
   */
  public Optional<BoundAnswer> answer() {
    return Optional.ofNullable(outcome.reply().answer());
  }

  /**
   * The bounds and the answer as they are printed.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public Reply reply() {
    return outcome.reply();
  }

  /**
   * The {@linkplain Options#withFeasibilityTolerance(double) tolerance} by which the model was
   * loosened. Unless it is 0, all else here is about the loosened model.
   */
  public BigDecimal feasibilityTolerance() {
    return outcome.tolerance().value();
  }

  /**
   * Present if the answer is found to hinge on rounded data. It changes neither the status nor the
   * bounds, and its absence promises nothing.
   *
   * @see Options#withRoundingCheck
   */
  public Optional<RoundingFinding> rounding() {
    return Optional.ofNullable(outcome.rounding());
  }

  /**
   * What is proved of {@linkplain Options#withAllOptima all optima} in plain words, if they were
   * sought.
   */
  public Optional<String> optimaExplanation() {
    return Optional.ofNullable(outcome.optima()).map(Optima::explanation);
  }

  /** Whether there is a point to show, proved or not. */
  public boolean hasPoint() {
    return outcome.solution() != null && status() != Status.INFEASIBLE;
  }

  /** Whether an exactly feasible point is proved to lie within the variables' enclosures. */
  public boolean pointProved() {
    return hasPoint() && solution().enclosures() != null;
  }

  /**
   * By how much the point misses its worst condition: an estimate for an unproved point, and 0 for
   * a proved one. Branch and bound measures it relative to a row's largest term or to 1.
   *
   * @throws IllegalStateException if there is no point
   */
  public double violation() {
    return solution().violation();
  }

  /** Why the {@linkplain Options#withCertificate certificate} was not written, if it was not. */
  public Optional<String> certificateFailure() {
    return Optional.ofNullable(outcome.certificateFailure());
  }

  /** The number of boxes that were processed: 0 for a linear or conic program, which needs none. */
  public long nodes() {
    return outcome.last().nodes();
  }

  /** The wall time of the solve. */
  public Duration elapsed() {
    return outcome.last().elapsed();
  }

  /** Where the time went. */
  public List<Statistic> statistics() {
    return outcome.statistics();
  }

  @Override
  public String toString() {
    String loosened =
        outcome.tolerance().isNone() ? "" : " under a tolerance of " + outcome.tolerance();
    return status()
        + " "
        + reply().bounds()
        + loosened
        + answer().map(answer -> ", " + answer + " that " + reply().statement()).orElse("")
        + (outcome.rounding() == null ? "" : ", which hinges on rounded data");
  }

  List<Optima.Region> regions() {
    Optima optima = outcome.optima();
    if (optima == null) throw new IllegalStateException("the options did not ask for all optima");
    return optima.regions();
  }

  Solution solution() {
    return present(hasPoint() ? outcome.solution() : null, "there is no point");
  }

  IntervalVector provedPoint() {
    return present(hasPoint() ? solution().enclosures() : null, "no point is proved");
  }

  double[] ray() {
    return present(hasPoint() ? solution().direction() : null, "there is no ray");
  }

  <T> T present(@Nullable T part, String absence) {
    if (part == null) throw new IllegalStateException(absence + ": " + explanation());
    return part;
  }
}
