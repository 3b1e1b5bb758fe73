package org.surebound.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.Conclusion;
import org.surebound.Enclosure;
import org.surebound.Limit;
import org.surebound.Result;
import org.surebound.Status;
import org.surebound.bnb.internal.io.Decimals;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.ModelFormatException;
import org.surebound.model.Sense;
import org.surebound.model.Variable;
import org.surebound.model.internal.formats.Document;
import org.surebound.model.internal.formats.nl.NlHeader;

/**
 * The answer to an .nl file. The format has no field for a bound, so the enclosure goes into the
 * message and into suffixes.
 */
final class SolFile {
  private static final int SOLVED = 0;
  private static final int INFEASIBLE = 200;
  private static final int UNBOUNDED = 300;
  private static final int STOPPED_WITH_POINT = 400;
  private static final int STOPPED_WITHOUT_POINT = 470;
  private static final int REFUSED = 500;

  /** An unproved result counts as stopped, since clients take the 100s for solved. */
  private static final int UNPROVED_OFFSET = 20;

  private static final int MOST_RANGES = 200;

  private static final int OF_VARIABLES = 0;
  private static final int OF_OBJECTIVES = 2;
  private static final int OF_PROBLEM = 3;
  private static final int REAL = 4;

  /** If the second option has this value, a tolerance follows the options. */
  private static final String HAS_TOLERANCE = "3";

  private final @Nullable NlHeader header;
  private final List<String> lines = new ArrayList<>();

  SolFile(Document model) {
    header = headerOf(model);
  }

  static List<String> message(Answer answer) {
    Conclusion result = answer.result();
    // JuMP looks for these very words.
    boolean usable = result.limit().equals(Optional.of(Limit.TIME)) && result.pointProved();
    String status = usable ? "time limit, feasible solution" : answer.status();
    List<String> message = new ArrayList<>();
    message.add(Main.Version.text() + ": " + status + ". " + result.explanation());
    answer.claim().ifPresent(claim -> message.add("It is proved that " + claim + "."));
    answer.reply().ifPresent(reply -> message.add("The bound is " + reply + "."));
    answer.caution().ifPresent(message::add);
    if (result.hasPoint()) message.add("The point is " + answer.pointStanding() + ".");
    result.optimaExplanation().ifPresent(explanation -> addOptima(message, explanation, answer));
    answer
        .conflict()
        .ifPresent(
            cause -> message.add("Of the model, " + Answer.standingOf(cause) + ": " + cause));
    return message;
  }

  /** The format has room for one point, so the boxes go into the message. */
  private static void addOptima(List<String> message, String explanation, Answer answer) {
    message.add(explanation);
    List<Answer.Unknown> variables = answer.unknowns();
    int shown = Math.min(answer.optima().size(), MOST_RANGES / Math.max(1, variables.size()));
    for (int k = 0; k < shown; k++) {
      for (int j = 0; j < variables.size(); j++) {
        Enclosure range = answer.optima().get(k).box().get(j);
        message.add("box " + (k + 1) + ": " + variables.get(j).name() + " in " + range);
      }
    }
    int rest = answer.optima().size() - shown;
    if (rest > 0) message.add(rest + " are not shown, which surebound solve --json lists.");
  }

  List<String> refusal(String cause) {
    addAnswer(List.of(Main.Version.text() + ": error: " + cause), List.of(), List.of(), REFUSED);
    return lines;
  }

  List<String> result(Model model, Answer answer) {
    Result result = (Result) answer.result();
    List<Answer.Unknown> point = result.hasPoint() ? answer.unknowns() : List.of();
    List<String> values = point.stream().map(Answer.Unknown::value).toList();
    addAnswer(message(answer), multipliers(model, result), values, code(result));
    List<Enclosure> optimum = List.of(result.optimum());
    addEnclosures(OF_PROBLEM, optimum);
    if (Objects.requireNonNull(header).objectives() > 0) addEnclosures(OF_OBJECTIVES, optimum);
    if (result.pointProved()) {
      addEnclosures(OF_VARIABLES, point.stream().map(x -> x.enclosure().get()).toList());
    }
    if (result.status() == Status.OPTIMAL) addBoundMultipliers(model, result);
    return lines;
  }

  /**
   * Under Ipopt's names, the only ones that JuMP reads, and with its signs: each is the rate at
   * which the objective changes as its bound rises.
   */
  private void addBoundMultipliers(Model model, Result result) {
    double sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    List<String> ofLower = new ArrayList<>();
    List<String> ofUpper = new ArrayList<>();
    for (Variable x : model.variables().subList(0, Objects.requireNonNull(header).variables())) {
      double rate = result.approximateBoundMultiplier(x);
      if (!Double.isFinite(rate)) return;
      ofLower.add(Numbers.decimal(sign * rate > 0 ? rate : 0));
      ofUpper.add(Numbers.decimal(sign * rate < 0 ? rate : 0));
    }
    addSuffix(OF_VARIABLES, "ipopt_zL_out", ofLower);
    addSuffix(OF_VARIABLES, "ipopt_zU_out", ofUpper);
  }

  private static int code(Conclusion result) {
    int stopped = result.pointProved() ? STOPPED_WITH_POINT : STOPPED_WITHOUT_POINT;
    return switch (result.status()) {
      case OPTIMAL -> SOLVED;
      case INFEASIBLE -> INFEASIBLE;
      case UNBOUNDED -> UNBOUNDED;
      case UNPROVED -> stopped + UNPROVED_OFFSET;
      case LIMIT ->
          switch (result.limit().orElseThrow()) {
            case MEMORY -> stopped;
            case CANCELLATION -> stopped + 1;
            case TIME -> stopped + 2;
            case NODES -> stopped + 4;
            case BOUND -> stopped + 5;
          };
    };
  }

  /** For all of the file's rows, or for none. They mean little at a point that is not optimal. */
  List<String> multipliers(Model model, Result result) {
    if (result.status() != Status.OPTIMAL) return List.of();
    double[] estimates =
        model.rowNames().stream()
            .limit(Objects.requireNonNull(header).rows())
            .mapToDouble(result::approximateMultiplier)
            .toArray();
    boolean found = Arrays.stream(estimates).allMatch(Double::isFinite);
    return found ? Arrays.stream(estimates).mapToObj(Numbers::decimal).toList() : List.of();
  }

  private void addAnswer(List<String> message, List<String> duals, List<String> primals, int code) {
    message.forEach(line -> lines.add(Terminal.printable(line)));
    Collections.addAll(lines, "", "Options");
    List<String> given =
        header == null || header.options().isEmpty()
            ? List.of("3", "1", "1", "0")
            : header.options();
    int count = new BigDecimal(given.get(0)).intValue();
    boolean tolerance =
        count >= 2 && given.get(2).equals(HAS_TOLERANCE) && given.size() > count + 1;
    lines.add("" + (tolerance ? count + 2 : count));
    lines.addAll(given.subList(1, count + 1));
    lines.add("" + (header == null ? 0 : header.rows()));
    lines.add("" + duals.size());
    lines.add("" + (header == null ? 0 : header.variables()));
    lines.add("" + primals.size());
    if (tolerance) lines.add(given.get(count + 1));
    lines.addAll(duals);
    lines.addAll(primals);
    lines.add("objno 0 " + code);
  }

  /**
   * Each decimal is within one double of its bound, on the safe side, so it reads back as a bound.
   */
  private void addEnclosures(int kind, List<Enclosure> enclosures) {
    addSuffix(
        kind, "proved_lower", enclosures.stream().map(e -> Decimals.below(e.lower())).toList());
    addSuffix(
        kind, "proved_upper", enclosures.stream().map(e -> Decimals.above(e.upper())).toList());
  }

  private void addSuffix(int kind, String name, List<String> values) {
    if (values.isEmpty()) return;
    lines.add(
        Terminal.format("suffix %d %d %d 0 0", kind + REAL, values.size(), name.length() + 1));
    lines.add(name);
    for (int k = 0; k < values.size(); k++) {
      lines.add(k + " " + values.get(k).replace("inf", "Infinity"));
    }
  }

  /** Null if even that is damaged, which the reader of the model will go on to say. */
  private static @Nullable NlHeader headerOf(Document model) {
    try {
      return NlHeader.of(model.name(), model.content());
    } catch (ModelFormatException damage) {
      return null;
    }
  }
}
