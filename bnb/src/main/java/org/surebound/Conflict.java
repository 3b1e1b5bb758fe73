package org.surebound;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.surebound.bnb.internal.conflict.ConflictSearch;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.model.Model;

/**
 * Some of a model's conditions that no point satisfies, even with all others left out. That much is
 * proved. Immutable.
 */
public final class Conflict {
  /** The kinds of condition. */
  public enum Kind {
    /** A constraint, with its indicator or the variable that complements it. */
    ROW,
    /** That a variable is an integer. */
    INTEGRALITY,
    /** A variable's lower bound. */
    LOWER_BOUND,
    /** A variable's upper bound. */
    UPPER_BOUND,
    /** A special ordered set. */
    SOS,
    /** That a variable is zero or within its semi-continuous range. */
    SEMICONTINUITY
  }

  /**
   * One condition.
   *
   * @param kind what it is
   * @param name that of its row, set or variable
   */
  public record Member(Kind kind, String name) {
    @Override
    public String toString() {
      return switch (kind) {
        case ROW -> "row " + name;
        case INTEGRALITY -> "integrality of " + name;
        case LOWER_BOUND -> "lower bound of " + name;
        case UPPER_BOUND -> "upper bound of " + name;
        case SOS -> "special ordered set " + name;
        case SEMICONTINUITY -> "semi-continuity of " + name;
      };
    }
  }

  private final List<Member> members;
  private final boolean minimal;
  private final double miss;

  private Conflict(List<Member> members, boolean minimal, double miss) {
    this.miss = miss;
    this.members = members;
    this.minimal = minimal;
  }

  /**
   * Finds a small conflict by solving the model again and again with conditions left out.
   *
   * @param options the time limit and the cancellation hold for all these solves together, and
   *     leave a larger conflict
   * @return nothing if the model is feasible, or could not be proved infeasible within the limits
   */
  public static Optional<Conflict> find(Model model, Options options) {
    RunLimits limits = options.startLimits();
    Options step = options.forStepWithin(limits);
    ConflictSearch.Trial trial = (part, nodes) -> solve(part, step.withNodeLimit(nodes));
    ConflictSearch search =
        new ConflictSearch(
            options.tolerance().loosen(model.graph()), limits, options.nodeLimit(), trial);
    return search
        .run()
        .map(
            found ->
                new Conflict(
                    found.members(),
                    found.minimal(),
                    minimum(found.leastTolerance(), step.withNodeLimit(search.nodeLimit()))));
  }

  /** From above, to about two digits however small it is. */
  private static double minimum(Model model, Options options) {
    return solve(model, options.withAbsoluteGap(0).withRelativeGap(0.01)).optimum().upper();
  }

  private static Result solve(Model model, Options options) {
    Result result = Surebound.solve(model, options);
    // The conic method has no answer to a convex model that is only weakly infeasible.
    boolean conicGaveUp = result.status() == Status.UNPROVED && result.nodes() == 0;
    return conicGaveUp ? Surebound.search(model, options, options.settings()) : result;
  }

  /** The conditions, with the rows first. */
  public List<Member> members() {
    return members;
  }

  /** Whether it is proved, too, that with any one member left out the others can be satisfied. */
  public boolean isMinimal() {
    return minimal;
  }

  /**
   * By how little its rows miss: it is proved that all members can hold if each side b of a row
   * gives way by this times {@code max(1, |b|)}. A tiny amount points to rounded data. There is
   * none if no loosening of rows was found to help.
   */
  public OptionalDouble miss() {
    return Double.isFinite(miss) ? OptionalDouble.of(miss) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
