package org.surebound.bnb.internal.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.ConicResult;
import org.surebound.Result;
import org.surebound.Violation;
import org.surebound.bnb.internal.audit.ColumnValues;
import org.surebound.bnb.internal.audit.Violations;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.Variable;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConstraintBlock;
import org.surebound.model.conic.VariableBlock;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.conic.Rows;
import org.surebound.model.internal.graph.ExpressionGraph;
import org.surebound.verify.internal.algebra.AffineMap;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.conic.Formulation;

/**
 * The rows of an exact model that a point of the loosened one misses, worst first. None is named
 * for a point that lies beyond the range of doubles.
 */
public final class MissedRows {
  private MissedRows() {}

  /** They are exact for the point's doubles. */
  public static List<Violation> of(Model model, ExpressionGraph graph, Result loosened) {
    Problem problem = graph.asWritten();
    BigFraction[] point = new BigFraction[problem.columns().size()];
    Arrays.fill(point, BigFraction.ZERO);
    for (Variable x : model.variables()) {
      if (!Double.isFinite(loosened.value(x))) return List.of();
      point[x.index()] = BigFraction.from(loosened.value(x));
    }
    return Violations.of(problem, () -> graph, new ColumnValues(problem, point)).missed().stream()
        .filter(
            miss ->
                miss.kind() == Violation.Kind.ROW || miss.kind() == Violation.Kind.COMPLEMENTARITY)
        .toList();
  }

  /** These are rounded, and there is one for each constraint and each cone of variables. */
  public static List<Violation> of(ConicModel model, ConicResult loosened) {
    List<Violation> missed = new ArrayList<>();
    double[] x = new double[model.dimension()];
    int next = 0;
    for (VariableBlock block : model.variables()) {
      int first = next;
      for (Affine coordinate : block.coordinates()) x[next++] = loosened.value(coordinate);
      if (!Arrays.stream(x, first, next).allMatch(Double::isFinite)) return List.of();
      if (block.block().cone() == Cone.NONNEGATIVE) continue;
      note(block.name(), block.block(), Arrays.copyOfRange(x, first, next), missed);
    }

    List<LinearForm> rows = LinearForm.rowsOf(model.snapshot());
    double[] values = AffineMap.of(x.length, rows).apply(IntervalVector.of(x)).midpoints();
    for (ConstraintBlock constraint : model.constraints()) {
      int first = constraint.firstRow();
      double[] part = Arrays.copyOfRange(values, first, first + constraint.block().dimension());
      note(constraint.name(), constraint.block(), part, missed);
    }
    missed.sort(Comparator.comparing(Violation::amount).reversed());
    return missed;
  }

  private static void note(String name, Block block, double[] vector, List<Violation> missed) {
    ConicProblem membership =
        new Rows()
            .problem(new Layout(List.of(block)), LinearForm.of(Coefficient.ZERO), Sense.MINIMIZE);
    if (!Arrays.stream(vector).allMatch(Double::isFinite)) return;
    double amount = Formulation.of(membership).violation(vector);
    if (amount > 0 && Double.isFinite(amount)) {
      missed.add(
          new Violation(Violation.Kind.ROW, name, Violations.roundedUp(BigFraction.from(amount))));
    }
  }
}
