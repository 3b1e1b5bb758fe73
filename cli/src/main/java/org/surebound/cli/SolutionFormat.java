package org.surebound.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.surebound.cli.internal.Terminal;

/** A solution file: comments that start with {@code #}, then {@code name value} a variable. */
final class SolutionFormat {
  private static final int VERSION = 1;

  /** Fixed MPS allows blanks in names. SCIP reads them as underscores. */
  private static final Pattern BLANK = Pattern.compile("\\p{Zs}");

  private SolutionFormat() {}

  /** With no point there are only comments, so that no earlier point passes for this run's. */
  static List<String> lines(Answer answer) {
    boolean hasPoint = answer.result().hasPoint();
    List<String> lines = new ArrayList<>();
    lines.add("# Surebound solution, format " + VERSION);
    lines.add("# status: " + answer.status());
    lines.add("# optimum: " + answer.result().optimum());
    lines.add("# point: " + (hasPoint ? answer.pointStanding() : "none"));
    if (!hasPoint) return lines;
    for (Answer.Unknown variable : answer.unknowns()) {
      String name = BLANK.matcher(Terminal.printable(variable.name())).replaceAll("_");
      lines.add(name + " " + variable.value());
    }
    return lines;
  }
}
