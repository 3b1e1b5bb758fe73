package org.surebound.bnb.internal.conflict;

import static org.surebound.Conflict.Kind.INTEGRALITY;
import static org.surebound.Conflict.Kind.LOWER_BOUND;
import static org.surebound.Conflict.Kind.ROW;
import static org.surebound.Conflict.Kind.UPPER_BOUND;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.Conflict;
import org.surebound.Result;
import org.surebound.Status;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.internal.LogicalCondition;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.graph.ExpressionGraph;

/**
 * Leaves out whole blocks of conditions for as long as the rest is proved infeasible, and halves a
 * block that has to stay. So k of n conditions take about 2 k log2(n / k) solves.
 */
public final class ConflictSearch {
  /** A trial gets this many nodes beyond twice those of the first proof. */
  private static final long SPARE_NODES = 500;

  /** Solves the model with some conditions left out. */
  @FunctionalInterface
  public interface Trial {
    Result solve(Model model, long nodeLimit);
  }

  /**
   * Conditions that no point satisfies, and whether each of them is proved to be needed.
   *
   * @param leastTolerance a model whose optimum is the tolerance at which they can all hold
   */
  public record Finding(List<Conflict.Member> members, boolean minimal, Model leastTolerance) {}

  private final Problem problem;
  private final ExpressionGraph graph;
  private final RunLimits limits;
  private final Set<Conflict.Member> kept = new LinkedHashSet<>();
  private final Trial trial;
  private long nodeLimit;
  private boolean minimal = true;

  public ConflictSearch(ExpressionGraph graph, RunLimits limits, long nodeLimit, Trial trial) {
    this.graph = graph.withoutCosts();
    problem = this.graph.outline();
    this.limits = limits;
    this.nodeLimit = nodeLimit;
    this.trial = trial;
    for (Problem.Row row : problem.rows()) {
      kept.add(new Conflict.Member(ROW, row.name()));
    }
    problem.conditions().forEach(condition -> kept.add(memberOf(condition)));
    for (int j = 0; j < problem.columns().size(); j++) {
      // The bound of a cone column belongs to its row, and restricts nothing without it.
      if (problem.cones().contains(j)) continue;
      Problem.Column column = problem.columns().get(j);
      if (column.integer()) kept.add(new Conflict.Member(INTEGRALITY, column.name()));
      if (column.bounds().lower() != null) {
        kept.add(new Conflict.Member(LOWER_BOUND, column.name()));
      }
      if (column.bounds().upper() != null) {
        kept.add(new Conflict.Member(UPPER_BOUND, column.name()));
      }
    }
  }

  public Optional<Finding> run() {
    Result whole = solveWithout(Set.of());
    if (whole.status() != Status.INFEASIBLE) return Optional.empty();
    nodeLimit = Math.min(nodeLimit, 2 * whole.nodes() + SPARE_NODES);
    // Rows go first, while bounds still keep each trial short.
    thin(kept.stream().filter(member -> member.kind() == ROW).toList());
    thin(kept.stream().filter(member -> member.kind() != ROW).toList());
    Model leastTolerance = Model.of(graph.with(LeastTolerance.of(without(Set.of()))));
    return Optional.of(new Finding(List.copyOf(kept), minimal, leastTolerance));
  }

  private void thin(List<Conflict.Member> block) {
    if (block.isEmpty()) return;
    if (limits.interruptWork()) {
      minimal = false;
      return;
    }
    Result rest = solveWithout(Set.copyOf(block));
    if (rest.status() == Status.INFEASIBLE) {
      block.forEach(kept::remove);
    } else if (block.size() == 1) {
      // The point stays feasible as further conditions are left out.
      minimal &= rest.pointProved();
    } else {
      thin(block.subList(0, block.size() / 2));
      thin(block.subList(block.size() / 2, block.size()));
    }
  }

  /** What each further solve may take. */
  public long nodeLimit() {
    return nodeLimit;
  }

  private Result solveWithout(Set<Conflict.Member> block) {
    return trial.solve(Model.of(graph.with(without(block))), nodeLimit);
  }

  private Problem without(Set<Conflict.Member> block) {
    BiPredicate<Conflict.Kind, String> holds =
        (kind, name) -> {
          Conflict.Member member = new Conflict.Member(kind, name);
          return kept.contains(member) && !block.contains(member);
        };
    List<Problem.Column> columns = new ArrayList<>();
    for (Problem.Column column : problem.columns()) {
      if (problem.cones().contains(columns.size())) {
        columns.add(column);
        continue;
      }
      String name = column.name();
      Range bounds =
          new Range(
              holds.test(LOWER_BOUND, name) ? column.bounds().lower() : null,
              holds.test(UPPER_BOUND, name) ? column.bounds().upper() : null);
      columns.add(new Problem.Column(name, bounds, holds.test(INTEGRALITY, name)));
    }
    List<Problem.Row> rows =
        problem.rows().stream().filter(row -> holds.test(ROW, row.name())).toList();
    List<LogicalCondition> conditions = new ArrayList<>();
    for (LogicalCondition condition : problem.conditions()) {
      Conflict.Member member = memberOf(condition);
      if (!holds.test(member.kind(), member.name())) continue;
      conditions.add(condition);
      if (condition instanceof LogicalCondition.Indicator indicator) {
        columns.set(indicator.trigger(), asBinary(columns.get(indicator.trigger())));
      }
    }
    return new Problem(columns, rows, Sense.MINIMIZE, problem.objective())
        .withCones(problem.cones().withOrdinaryColumns())
        .withConditions(conditions);
  }

  private Conflict.Member memberOf(LogicalCondition condition) {
    if (condition instanceof LogicalCondition.Sos set) {
      return new Conflict.Member(Conflict.Kind.SOS, set.name());
    }
    if (condition instanceof LogicalCondition.Semicontinuous semi) {
      String name = problem.columns().get(semi.variable()).name();
      return new Conflict.Member(Conflict.Kind.SEMICONTINUITY, name);
    }
    return new Conflict.Member(ROW, ((LogicalCondition.OnRow) condition).row());
  }

  /** That its trigger is 0 or 1 belongs to an indicator's row. */
  private static Problem.Column asBinary(Problem.Column trigger) {
    Range bounds = trigger.bounds();
    return new Problem.Column(
        trigger.name(),
        new Range(
            bounds.lower() == null ? BigFraction.ZERO : bounds.lower(),
            bounds.upper() == null ? BigFraction.ONE : bounds.upper()),
        true);
  }
}
