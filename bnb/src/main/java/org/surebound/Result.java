package org.surebound;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.verify.internal.arithmetic.Interval;

/** What a solve has proved, in the model's own sense. Immutable. */
public final class Result {
  private final List<Variable> variables;
  private final Verdict verdict;
  private final Enclosure optimum;
  private final @Nullable Solution solution;
  private final long nodes;
  private final Duration elapsed;
  private final List<Statistic> statistics;

  Result(
      Model model,
      Verdict verdict,
      @Nullable Solution solution,
      Progress end,
      List<Statistic> statistics) {
    this.variables = List.copyOf(model.variables());
    this.verdict = verdict;
    this.solution = verdict.status() == Status.INFEASIBLE ? null : solution;
    this.optimum = end.optimum();
    this.nodes = end.nodes();
    this.elapsed = end.elapsed();
    this.statistics = statistics;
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
    return solution != null;
  }

  /** Whether an exactly feasible point is proved to lie within the variables' enclosures. */
  public boolean pointProved() {
    return solution != null && solution.enclosures() != null;
  }

  /**
   * A variable's value at the best point, rounded to a double.
   *
   * @throws IllegalStateException if there is no point
   */
  public double value(Variable variable) {
    return solution().values()[indexOf(variable)] + 0.0;
  }

  /**
   * Bounds on a variable's value at the proved point.
   *
   * @throws IllegalStateException if no point is proved
   */
  public Enclosure enclosure(Variable variable) {
    List<Interval> box = solution == null ? null : solution.enclosures();
    if (box == null) throw new IllegalStateException("no point is proved: " + explanation());
    Interval bounds = box.get(indexOf(variable));
    return new Enclosure(bounds.lower() + 0.0, bounds.upper() + 0.0);
  }

  /**
   * By how much the point misses its worst row, relative to that row's largest term or to 1: an
   * estimate for an unproved point, and 0 for a proved one.
   *
   * @throws IllegalStateException if there is no point
   */
  public double violation() {
    return solution().violation();
  }

  /**
   * A variable's step, rounded to a double, along the ray from the point that proves the model
   * unbounded.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNBOUNDED}
   */
  public double direction(Variable variable) {
    double[] ray = solution == null ? null : solution.direction();
    if (ray == null) throw new IllegalStateException("there is no ray: " + explanation());
    return ray[indexOf(variable)];
  }

  /** The number of boxes that were processed: 0 for a linear program, which needs none. */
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

  private Solution solution() {
    if (solution == null) throw new IllegalStateException("there is no point: " + explanation());
    return solution;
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
