package org.surebound;

import java.util.Optional;
import java.util.stream.Collectors;
import org.surebound.bnb.internal.results.Enclosures;
import org.surebound.bnb.internal.results.Optima;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.VariableColumns;
import org.surebound.model.Variable;

/**
 * One of the boxes that together hold {@linkplain Options#withAllOptima every global optimum}. A
 * single one need not hold any. Immutable.
 */
public final class OptimalBox {
  private final VariableColumns columns;
  private final Optima.Region region;

  OptimalBox(VariableColumns columns, Optima.Region region) {
    this.columns = columns;
    this.region = region;
  }

  /** A variable's bounds in this box. */
  public Enclosure range(Variable variable) {
    return Enclosures.of(region.box().get(columns.columnOf(variable)));
  }

  /** A point of this box that is proved feasible and within the gap, if one was found. */
  public Optional<FeasiblePoint> point() {
    Solution point = region.point();
    if (point == null || point.enclosures() == null) return Optional.empty();
    return Optional.of(
        new FeasiblePoint(columns, point.values(), point.enclosures(), point.exact()));
  }

  @Override
  public String toString() {
    return columns.variables().stream()
        .filter(x -> !x.isAuxiliary())
        .map(x -> x.name() + " in " + range(x))
        .collect(Collectors.joining(", "));
  }
}
