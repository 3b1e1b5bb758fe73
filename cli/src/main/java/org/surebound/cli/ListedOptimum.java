package org.surebound.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.ConicResult;
import org.surebound.Enclosure;
import org.surebound.FeasiblePoint;
import org.surebound.OptimalBox;
import org.surebound.Result;
import org.surebound.Status;
import org.surebound.cli.internal.Numbers;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.VariableBlock;

/**
 * One of the boxes that hold all optima, in the order of {@link Answer#unknowns}.
 *
 * @param point the rounding of a proved point, if the box has one
 */
record ListedOptimum(List<Enclosure> box, @Nullable List<String> point) {
  /** None unless they were sought. */
  static List<ListedOptimum> allOf(Model model, Result result) {
    if (result.optimaExplanation().isEmpty()) return List.of();
    List<Variable> variables = model.variables().stream().filter(x -> !x.isAuxiliary()).toList();
    List<ListedOptimum> all = new ArrayList<>();
    for (OptimalBox box : result.optima()) {
      FeasiblePoint point = box.point().orElse(null);
      all.add(
          new ListedOptimum(
              variables.stream().map(box::range).toList(),
              point == null
                  ? null
                  : variables.stream().map(x -> Numbers.decimal(point.value(x))).toList()));
    }
    return all;
  }

  static List<ListedOptimum> allOf(ConicModel model, ConicResult result) {
    Status status = result.status();
    if (result.optimaExplanation().isEmpty()
        || status == Status.INFEASIBLE
        || status == Status.UNBOUNDED) {
      return List.of();
    }
    List<Affine> variables = new ArrayList<>();
    for (VariableBlock block : model.variables()) {
      for (Affine x : block.coordinates()) variables.add(x);
    }
    return List.of(
        new ListedOptimum(
            variables.stream().map(result::rangeOverOptima).map(Optional::orElseThrow).toList(),
            status == Status.OPTIMAL
                ? variables.stream().map(x -> Numbers.decimal(result.value(x))).toList()
                : null));
  }
}
