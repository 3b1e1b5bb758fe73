package org.surebound.model;

import java.util.List;
import java.util.StringJoiner;
import org.surebound.model.internal.LogicalCondition;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.graph.Formula;
import org.surebound.model.internal.graph.FormulaText;

/** Collects the lines in which a model prints itself. */
final class ModelText {
  private final List<Problem.Column> columns;
  private final StringJoiner lines = new StringJoiner("\n  ");

  ModelText(List<Problem.Column> columns, Sense sense, Formula objective) {
    this.columns = columns;
    lines.add((sense == Sense.MINIMIZE ? "minimize " : "maximize ") + textOf(objective));
  }

  void addRow(String name, Formula body, Range range) {
    lines.add(name + ": " + FormulaText.within(textOf(body), range));
  }

  void add(LogicalCondition condition) {
    if (condition instanceof LogicalCondition.Sos set) {
      lines.add(
          set.name()
              + ": SOS"
              + set.type()
              + " of "
              + set.members().stream().map(this::nameOf).toList());
    } else if (condition instanceof LogicalCondition.Semicontinuous semi) {
      String name = nameOf(semi.variable());
      lines.add(name + " = 0 or " + FormulaText.within(name, semi.range()));
    } else if (condition instanceof LogicalCondition.Indicator on) {
      lines.add(on.row() + " holds if " + nameOf(on.trigger()) + (on.value() ? " = 1" : " = 0"));
    } else if (condition instanceof LogicalCondition.Complementarity pair) {
      lines.add(
          pair.row() + " complements " + FormulaText.within(nameOf(pair.variable()), pair.ends()));
    }
  }

  /** With the variables last. */
  String finish() {
    for (Problem.Column column : columns) {
      lines.add(
          FormulaText.within(column.name(), column.bounds())
              + (column.integer() ? ", integer" : ""));
    }
    return lines.toString();
  }

  private String textOf(Formula formula) {
    return FormulaText.of(formula, this::nameOf);
  }

  private String nameOf(int variable) {
    return columns.get(variable).name();
  }
}
