package org.surebound;

import java.util.List;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** What the solve of a {@link Model} has proved. Immutable. */
public final class Result extends Conclusion {
  private final List<Variable> variables;

  Result(Model model, Ending ending) {
    super(ending);
    variables = List.copyOf(model.variables());
  }

  /**
   * A variable's value at the best point, rounded to a double.
   *
   * @throws IllegalStateException if there is no point
   */
  public double value(Variable variable) {
    return solution().values()[indexIn(variables, variable)] + 0.0;
  }

  /**
   * Bounds on a variable's value at the proved point.
   *
   * @throws IllegalStateException if no point is proved
   */
  public Enclosure enclosure(Variable variable) {
    return Enclosure.of(provedPoint().get(indexIn(variables, variable)));
  }

  /**
   * A variable's step, rounded to a double, along the ray from the point that proves the model
   * unbounded.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNBOUNDED}
   */
  public double direction(Variable variable) {
    return ray()[indexIn(variables, variable)];
  }

  @SuppressWarnings("ReferenceEquality") // Another model may have a variable of the same name.
  static int indexIn(List<Variable> variables, Variable variable) {
    int index = variable.index();
    if (index >= variables.size() || variables.get(index) != variable) {
      throw new IllegalArgumentException("variable " + variable + " is not in the solved model");
    }
    return index;
  }
}
