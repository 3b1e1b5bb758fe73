package org.surebound.verify.internal.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * The variables with only bounds: they have two finite ones, no row or call holds them, and they
 * are in no term of the objective above degree 2.
 *
 * <p>Take any feasible point, and minimise over these variables alone. Then move each in which the
 * objective is concave to one of its bounds, which keeps it a minimum. The new point is feasible
 * and no worse, and there:
 *
 * <ul>
 *   <li>each concave variable is at a bound;
 *   <li>the derivative by a continuous variable is not positive unless it is at its lower bound,
 *       and not negative unless it is at its upper one.
 * </ul>
 *
 * These are the model's bounds, and never those of a box. A search need keep only such points.
 */
public final class BoundOnlyVariables {
  /** One of them, with enclosures of its bounds. */
  public record Entry(int column, Interval lower, Interval upper, boolean concave) {}

  private final Problem problem;
  private final Map<Integer, Entry> entries = new LinkedHashMap<>();

  /** For a minimisation. The caller may end the work by throwing from {@code poll}. */
  public BoundOnlyVariables(Problem problem, Runnable poll) {
    this(problem);
    BitSet held = new BitSet();
    for (Problem.Call call : problem.calls()) {
      held.set(call.argument());
      held.set(call.result());
    }
    for (Problem.Row row : problem.rows()) Arrays.stream(row.body().variables()).forEach(held::set);
    problem.objective().factorsFromDegree(3).forEach(held::set);
    for (int j : problem.objective().variables()) {
      poll.run();
      if (!held.get(j)) add(j);
    }
  }

  private BoundOnlyVariables(Problem problem) {
    this.problem = problem;
  }

  /** For a search that must keep the points which miss the conditions, too. */
  public static BoundOnlyVariables none(Problem problem) {
    return new BoundOnlyVariables(problem);
  }

  private void add(int j) {
    Range bounds = bounds(j);
    if (bounds.lower() == null || bounds.upper() == null || bounds.isEmpty()) return;
    int square = problem.objective().indexOf(Monomial.of(j, j));
    boolean concave = square < 0 || problem.objective().signum(square) < 0;
    entries.put(j, new Entry(j, Interval.of(bounds.lower()), Interval.of(bounds.upper()), concave));
  }

  private Range bounds(int j) {
    Problem.Column column = problem.columns().get(j);
    return column.integer() ? column.bounds().roundedInward() : column.bounds();
  }

  /** Enclosures of the two values that are left to a column, if it is one of these and concave. */
  public Optional<List<Interval>> ends(int column) {
    return Optional.ofNullable(entries.get(column))
        .filter(Entry::concave)
        .map(x -> List.of(x.lower, x.upper));
  }

  /** Whether a variable is an integer, or else is left with two values that are. */
  public boolean isIntegral(int variable) {
    Range bounds = bounds(variable);
    return problem.columns().get(variable).integer()
        || (ends(variable).isPresent() && bounds.equals(bounds.roundedInward()));
  }

  /** By rising column. */
  public Collection<Entry> all() {
    return Collections.unmodifiableCollection(entries.values());
  }

  /** An optimum that meets the conditions, given any optimum. For the test mode that keeps one. */
  public BigFraction[] kept(BigFraction[] optimum) {
    BigFraction[] point = optimum.clone();
    for (Entry x : entries.values()) {
      Range bounds = bounds(x.column);
      // Concave, and least between its bounds: the objective is constant there.
      if (x.concave && !point[x.column].equals(bounds.upper())) {
        point[x.column] = Objects.requireNonNull(bounds.lower());
      }
    }
    return point;
  }
}
