package org.surebound;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.Findings;
import org.surebound.bnb.internal.SearchState;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.ProvedRay;

/** What a solve has proved, in the model's own sense. Immutable. */
public final class Result {
  private final List<Variable> variables;
  private final Verdict verdict;
  private final Enclosure optimum;
  private final Findings findings;
  private final double @Nullable [] values;
  private final long nodes;
  private final Duration elapsed;
  private final List<Statistic> statistics;

  Result(
      Model model, Verdict verdict, SearchState end, Duration elapsed, List<Statistic> statistics) {
    this.variables = List.copyOf(model.variables());
    this.verdict = verdict;
    this.findings = end.findings();
    this.optimum = Enclosure.ofMinimum(end.lower(), findings.upper(), model.sense());
    this.nodes = end.nodes();
    this.elapsed = elapsed;
    this.statistics = statistics;
    LocalPoint candidate = verdict.status() == Status.INFEASIBLE ? null : findings.candidate();
    double[] unproved = candidate == null ? null : candidate.values();
    this.values = findings.point() == null ? unproved : findings.point().approximation();
  }

  /** What is proved. */
  public Status status() {
    return verdict.status();
  }

  /** The status in plain words, with what would help if the gap is still open. */
  public String explanation() {
    return verdict.explanation();
  }

  /** Bounds that hold the true optimum, whatever the status. */
  public Enclosure optimum() {
    return optimum;
  }

  /** Whether there is a point to show, proved or not. */
  public boolean hasPoint() {
    return values != null;
  }

  /** Whether an exactly feasible point is proved to lie within the variables' enclosures. */
  public boolean pointProved() {
    return findings.point() != null;
  }

  /**
   * A variable's value at the best point, rounded to a double.
   *
   * @throws IllegalStateException if there is no point
   */
  public double value(Variable variable) {
    if (values == null) throw new IllegalStateException("there is no point: " + explanation());
    return values[indexOf(variable)] + 0.0;
  }

  /**
   * Bounds on a variable's value at the proved point.
   *
   * @throws IllegalStateException if no point is proved
   */
  public Enclosure enclosure(Variable variable) {
    ProvedPoint point = findings.point();
    if (point == null) throw new IllegalStateException("no point is proved: " + explanation());
    Interval bounds = point.enclosure(indexOf(variable));
    return new Enclosure(bounds.lower() + 0.0, bounds.upper() + 0.0);
  }

  /**
   * By how much the point misses its worst row, relative to that row's largest term or to 1: an
   * estimate for an unproved point, and 0 for a proved one.
   *
   * @throws IllegalStateException if there is no point
   */
  public double violation() {
    if (values == null) throw new IllegalStateException("there is no point: " + explanation());
    return pointProved() || findings.candidate() == null ? 0 : findings.candidate().violation();
  }

  /**
   * A variable's step, rounded to a double, along the ray from the point that proves the model
   * unbounded.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNBOUNDED}
   */
  public double direction(Variable variable) {
    ProvedRay ray = findings.ray();
    if (ray == null) throw new IllegalStateException("there is no ray: " + explanation());
    return ray.direction(indexOf(variable)).doubleValue();
  }

  /** The number of boxes that were processed. */
  public long nodes() {
    return nodes;
  }

  /** The wall time of the solve. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Where the time went. */
  public List<Statistic> statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return status() + " " + optimum;
  }

  @SuppressWarnings("ReferenceEquality") // Another model may have a variable of the same name.
  private int indexOf(Variable variable) {
    int index = variable.index();
    if (index >= variables.size() || variables.get(index) != variable) {
      throw new IllegalArgumentException("variable " + variable + " is not in the solved model");
    }
    return index;
  }
}
