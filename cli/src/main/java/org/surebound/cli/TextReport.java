package org.surebound.cli;

import static org.surebound.cli.internal.Terminal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.surebound.Conclusion;
import org.surebound.ConditionalBound;
import org.surebound.Conflict;
import org.surebound.ConicFact;
import org.surebound.ConicResult;
import org.surebound.Limit;
import org.surebound.Remedy;
import org.surebound.Statistic;
import org.surebound.Status;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.Terminal;

/** The result in plain words. */
final class TextReport {
  /** One long name does not push all values out of sight. */
  private static final int WIDEST_NAME_COLUMN = 32;

  /** A matrix has too many entries to read. */
  private static final int MOST_CONIC_VALUES = 200;

  private static final int MOST_RANGES = 2000;

  private final Answer answer;
  private final Conclusion result;
  private final Terminal terminal;

  TextReport(Answer answer, Terminal terminal) {
    this.answer = answer;
    this.result = answer.result();
    this.terminal = terminal;
  }

  void print(boolean withStatistics) {
    printProofs();
    if (result.status() == Status.LIMIT || result.status() == Status.UNPROVED) {
      printAdvice();
    }
    double seconds = Numbers.seconds(answer.elapsed());
    if (result instanceof ConicResult) {
      field("Time", format("%.2f s", seconds));
    } else {
      field("Search", format("%s in %.2f s", Numbers.count(result.nodes(), "node"), seconds));
    }
    printPoint();
    result.optimaExplanation().ifPresent(this::printOptima);
    answer.conflict().ifPresent(this::printConflict);
    if (withStatistics) printStatistics();
  }

  /** Prints the status, the bounds, and all else that is proved of the optimum. */
  void printProofs() {
    answer.reply().ifPresent(reply -> field("Answer", reply));
    field("Status", answer.status() + ". " + result.explanation());
    answer.claim().ifPresent(claim -> field("Proved", claim));
    answer.gap().ifPresent(gap -> field("Gap", gap));
    answer.caution().ifPresent(caution -> field("Beware", caution));
    if (!(result instanceof ConicResult conic)) return;
    List<String> facts =
        Arrays.stream(ConicFact.values()).filter(conic::proves).map(TextReport::words).toList();
    if (!facts.isEmpty()) field("Also", String.join("; ", facts));
    for (ConditionalBound conditional : conic.conditionalBounds()) {
      field("If", conditional.assumption() + ",");
      field(
          "Then",
          "the "
              + (conditional.ofDual() ? "dual's " : "")
              + "optimum lies in "
              + conditional.bound());
    }
  }

  private static String words(ConicFact fact) {
    return switch (fact) {
      case STRICTLY_FEASIBLE -> "the problem is strictly feasible";
      case DUAL_STRICTLY_FEASIBLE -> "the dual is strictly feasible";
      case DUAL_INFEASIBLE -> "the dual is infeasible";
      case STRONG_DUALITY -> "there is no duality gap";
    };
  }

  private void printAdvice() {
    Set<Remedy> remedies = result.remedies();
    Limit limit = result.limit().orElse(null);
    List<String> flags = new ArrayList<>();
    if (remedies.contains(Remedy.LONGER_RUN) && limit == Limit.TIME) flags.add("--time-limit");
    if (remedies.contains(Remedy.LONGER_RUN) && limit == Limit.NODES) flags.add("--node-limit");
    if (remedies.contains(Remedy.FEASIBILITY_TOLERANCE)) flags.add("--feasibility-tolerance");
    if (remedies.contains(Remedy.WIDER_GAP)) flags.add("--rel-gap or --abs-gap");
    if (!flags.isEmpty()) field("Try", "a larger " + String.join(", ", flags));
  }

  private void printPoint() {
    if (result.hasPoint()) {
      field("Point", answer.pointStanding());
      printByName(Answer.Unknown::value);
    } else if (result.status() != Status.INFEASIBLE) {
      field("Point", "none found");
    }
    if (result.status() == Status.UNBOUNDED) {
      field("Ray", "its step from the point, rounded");
      printByName(Answer.Unknown::direction);
    }
  }

  private void printOptima(String explanation) {
    field("Optima", explanation);
    List<Answer.Unknown> variables = answer.unknowns();
    int shown = Math.min(answer.optima().size(), MOST_RANGES / Math.max(1, variables.size()));
    for (int k = 0; k < shown; k++) {
      ListedOptimum optimum = answer.optima().get(k);
      List<String> point = optimum.point();
      terminal.print("  box " + (k + 1) + (point == null ? ", with no proved point" : ""));
      for (int j = 0; j < variables.size(); j++) {
        String value = point == null ? "" : " = " + point.get(j);
        terminal.print("    " + variables.get(j).name() + value + " in " + optimum.box().get(j));
      }
    }
    int rest = answer.optima().size() - shown;
    if (rest > 0) terminal.print("  " + rest + " not shown here, which --json lists");
  }

  private void printConflict(Conflict conflict) {
    field("Cause", Answer.standingOf(conflict));
    conflict.members().forEach(member -> terminal.print("  " + member));
  }

  private void printByName(Function<Answer.Unknown, String> value) {
    int most = result instanceof ConicResult ? MOST_CONIC_VALUES : Integer.MAX_VALUE;
    List<Answer.Unknown> variables = answer.unknowns().stream().limit(most).toList();
    int longest = variables.stream().mapToInt(v -> v.name().length()).max().orElse(0);
    int width = Math.min(longest, WIDEST_NAME_COLUMN);
    for (Answer.Unknown variable : variables) {
      String padding = " ".repeat(Math.max(0, width - variable.name().length()));
      terminal.print("  " + variable.name() + padding + " = " + value.apply(variable));
    }
    int rest = answer.unknowns().size() - variables.size();
    if (rest > 0) terminal.print("  and " + rest + " more, which --json lists");
  }

  private void printStatistics() {
    String layout = "%-28s %12s %12s %10s";
    terminal.print("");
    terminal.print(format(layout, "technique", "calls", "successes", "seconds"));
    for (Statistic s : result.statistics()) {
      String seconds = format("%.3f", Numbers.seconds(s.time()));
      terminal.print(format(layout, s.name(), s.calls(), s.successes(), seconds));
    }
  }

  void field(String label, String text) {
    terminal.print(format("%-8s%s", label + ":", text));
  }
}
