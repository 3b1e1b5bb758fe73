package org.surebound.verify.internal.points;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.Sense;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * The only way to a {@link ProvedPoint} or a {@link ProvedRay} of one problem.
 *
 * <p>Anyone may choose the parameters. Each array is copied before it is checked, and the
 * conditions come from the problem alone. Parameters that make no sense prove nothing, and neither
 * does a check that runs out of budget. Immutable, so threads may share one.
 */
public final class PointVerifier {
  private final Problem problem;
  private final List<Condition> conditions;
  private final DerivedColumns derivable;

  public PointVerifier(Problem problem) {
    problem.requireNoConditions();
    this.problem = problem;
    this.conditions = Condition.allOf(problem);
    this.derivable = new DerivedColumns(problem);
  }

  /** All that feasibility demands but integrality and the calls, sorted by kind. */
  public List<Condition> conditions() {
    return conditions;
  }

  /**
   * The point with these values, if it is shown to be feasible.
   *
   * @param values null only for columns that are to be derived, as the result of a call always is
   */
  public Optional<ProvedPoint> proveExact(@Nullable BigFraction[] values, Budget budget) {
    if (values.length != problem.columns().size()) return Optional.empty();
    PointCheck check = new PointCheck(problem, conditions, budget);
    return DerivedValues.of(derivable, values.clone(), new BitSet(), budget)
        .flatMap(
            point -> {
              Interval[] box = point.exactBox();
              return point.enclose(box) ? check.check(point, box, null) : Optional.empty();
            });
  }

  /**
   * A point with these values, whose other variables solve some equations near a guess. It is yet
   * to be proved feasible.
   *
   * @param values null for just the blocks' unknowns and the columns that are to be derived
   * @param guess finite, with an entry for every variable
   */
  public Optional<ExistenceProof> enclose(
      @Nullable BigFraction[] values, List<EquationBlock> blocks, double[] guess, Budget budget) {
    int size = problem.columns().size();
    double[] start = guess.clone();
    List<EquationBlock> system = List.copyOf(blocks);
    if (values.length != size
        || start.length != size
        || !ExistenceProof.allFinite(start)
        || system.isEmpty()) {
      return Optional.empty();
    }
    return ExistenceProof.of(problem, derivable, values.clone(), system, start, budget);
  }

  /**
   * That point, if it is shown to be feasible.
   *
   * @param implications why further rows are tight. Each may use the earlier ones.
   * @param withCombinations whether to look, at some cost, for rows that follow linearly
   */
  public Optional<ProvedPoint> proveEnclosed(
      ExistenceProof solution,
      List<Implication> implications,
      boolean withCombinations,
      Budget budget) {
    List<Implication> reasons = List.copyOf(implications);
    Interval[] box = solution.box();
    if (!solution.isFor(problem) || !solution.point.enclose(box)) return Optional.empty();
    Consequences tight = new Consequences(problem, solution, withCombinations, budget);
    for (Implication reason : reasons) {
      if (!tight.add(reason, box)) return Optional.empty();
    }
    return new PointCheck(problem, conditions, budget)
        .check(solution.point, box, tight)
        .map(proved -> proved.enclosedBy(solution, reasons));
  }

  /** Proves a minimisation unbounded, if its objective falls without end along a feasible ray. */
  public Optional<ProvedRay> proveRay(ProvedPoint start, BigFraction[] direction, Budget budget) {
    if (problem.sense() != Sense.MINIMIZE || !start.isFor(problem)) return Optional.empty();
    return copyOf(direction)
        .flatMap(copy -> ProvedRay.check(problem, conditions, start, copy, budget));
  }

  /** Nothing, unless there is one value for each variable. */
  private Optional<BigFraction[]> copyOf(BigFraction[] values) {
    BigFraction[] copy = values.clone();
    return copy.length == problem.columns().size() && Arrays.stream(copy).allMatch(Objects::nonNull)
        ? Optional.of(copy)
        : Optional.empty();
  }
}
