package org.surebound.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.internal.solutions.EscapedNames;
import org.surebound.model.internal.tolerance.Tolerance;

/**
 * A solution file: comments that start with {@code #}, then {@code name value} a variable. Format 2
 * differs only in how it spells names, and is written only if one would not survive format 1.
 */
final class SolutionFormat {
  private SolutionFormat() {}

  /** With no point there are only comments, so that no earlier point passes for this run's. */
  static List<String> lines(Answer answer) {
    boolean hasPoint = answer.result().hasPoint();
    List<Answer.Unknown> point = hasPoint ? answer.unknowns() : List.of();
    boolean plain = EscapedNames.fitFormatOne(point.stream().map(Answer.Unknown::name).toList());
    UnaryOperator<String> spelling = plain ? EscapedNames::inFormatOne : EscapedNames::inFormatTwo;
    List<String> lines = new ArrayList<>();
    lines.add("# Surebound solution, format " + (plain ? 1 : 2));
    lines.add("# status: " + answer.status());
    lines.add("# optimum: " + answer.result().reply().bounds());
    Tolerance tolerance = new Tolerance(answer.result().feasibilityTolerance());
    if (!tolerance.isNone()) lines.add("# feasibility tolerance: " + tolerance);
    answer.caution().ifPresent(caution -> lines.add("# " + Terminal.printable(caution)));
    lines.add("# point: " + (hasPoint ? answer.pointStanding() : "none"));
    point.forEach(x -> lines.add(spelling.apply(x.name()) + " " + x.value()));
    return lines;
  }
}
