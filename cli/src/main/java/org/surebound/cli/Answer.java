package org.surebound.cli;

import static org.surebound.cli.internal.Terminal.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.surebound.Conclusion;
import org.surebound.Conflict;
import org.surebound.ConicResult;
import org.surebound.Enclosure;
import org.surebound.Result;
import org.surebound.RoundingFinding;
import org.surebound.Status;
import org.surebound.Violation;
import org.surebound.bnb.internal.io.Decimals;
import org.surebound.cli.internal.Numbers;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.VariableBlock;
import org.surebound.model.internal.tolerance.Tolerance;

/**
 * A result of either kind, in the words that all forms of output share.
 *
 * @param elapsed from opening the file to the result
 */
record Answer(
    Sense sense,
    Conclusion result,
    List<Unknown> unknowns,
    Duration elapsed,
    Optional<Conflict> conflict,
    List<ListedOptimum> optima) {
  private static final int MOST_NAMED_ROWS = 5;

  /** One variable. The result must have whatever is asked of it. */
  record Unknown(
      String name, DoubleSupplier rounded, Supplier<Enclosure> enclosure, DoubleSupplier step) {
    String value() {
      return Numbers.decimal(rounded.getAsDouble());
    }

    String direction() {
      return Numbers.decimal(step.getAsDouble());
    }

    private boolean isPrintedExactly() {
      Enclosure bounds = enclosure.get();
      return bounds.lower() == bounds.upper()
          && new BigDecimal(value()).compareTo(new BigDecimal(bounds.lower())) == 0;
    }
  }

  static Answer of(Model model, Result result, Duration elapsed) {
    List<Unknown> unknowns =
        model.variables().stream()
            .filter(x -> !x.isAuxiliary())
            .map(
                x ->
                    new Unknown(
                        x.name(),
                        () -> result.value(x),
                        () -> result.enclosure(x),
                        () -> result.direction(x)))
            .toList();
    return new Answer(
        model.sense(),
        result,
        unknowns,
        elapsed,
        Optional.empty(),
        ListedOptimum.allOf(model, result));
  }

  static Answer of(ConicModel model, ConicResult result, Duration elapsed) {
    List<Unknown> unknowns = new ArrayList<>();
    for (VariableBlock block : model.variables()) {
      for (Affine x : block.coordinates()) {
        unknowns.add(
            new Unknown(
                model.coordinateName(unknowns.size()),
                () -> result.value(x),
                () -> result.enclosure(x),
                () -> result.direction(x)));
      }
    }
    return new Answer(
        model.sense(),
        result,
        unknowns,
        elapsed,
        Optional.empty(),
        ListedOptimum.allOf(model, result));
  }

  Answer with(Optional<Conflict> cause) {
    return new Answer(sense, result, unknowns, elapsed, cause, optima);
  }

  /** Where the optimum is proved to lie, unless the status says that there is none. */
  Optional<String> claim() {
    if (result.status() == Status.INFEASIBLE || result.status() == Status.UNBOUNDED) {
      return Optional.empty();
    }
    String optimum = sense == Sense.MINIMIZE ? "minimum" : "maximum";
    String proviso = result.pointProved() ? "" : ", if any point is feasible";
    String model = result.feasibilityTolerance().signum() == 0 ? "" : " of the loosened model";
    return Optional.of(
        "the global " + optimum + model + " lies in " + result.reply().bounds() + proviso);
  }

  /** The answer, and what it means, if there was a bound to prove. */
  Optional<String> reply() {
    String statement = result.reply().statement();
    return result
        .answer()
        .map(
            answer ->
                switch (answer) {
                  case PROVED -> "proved: " + statement;
                  case REFUTED ->
                      "refuted: a proved point"
                          + (result.status() == Status.UNBOUNDED ? " and its ray show" : " shows")
                          + " that not "
                          + statement;
                  case OPEN -> "open: the bounds do not show whether " + statement;
                });
  }

  /** How far apart the bounds of the claim are, rounded up. */
  Optional<String> gap() {
    if (claim().isEmpty()) return Optional.empty();
    if (Double.isInfinite(result.gap())) return Optional.of("infinite");
    String absolute = upward(result.gap());
    return Optional.of(
        result.relativeGap() == result.gap()
            ? absolute
            : absolute + ", or " + upward(result.relativeGap()) + " of the optimum");
  }

  /** What to say if the answer hinges on rounded data. */
  Optional<String> caution() {
    return result.rounding().map(Answer::inWords);
  }

  private static String inWords(RoundingFinding finding) {
    Tolerance tolerance = new Tolerance(BigDecimal.valueOf(finding.tolerance()));
    List<Violation> rows = finding.rows();
    String worst =
        rows.stream()
            .limit(MOST_NAMED_ROWS)
            .map(row -> row.name() + " by " + upward(row.amount().doubleValue()))
            .collect(Collectors.joining(", "));
    String rest =
        rows.size() > MOST_NAMED_ROWS ? ", and " + (rows.size() - MOST_NAMED_ROWS) + " more" : "";
    return format(
        "This answer hinges on rounded data. A point with objective %s misses only %s. If that is near enough, solve with --feasibility-tolerance %s.",
        Decimals.rounded(finding.objective(), 9, RoundingMode.HALF_EVEN),
        rows.isEmpty()
            ? "by less than its last digits"
            : (rows.size() == 1 ? "row " : "rows ") + worst + rest,
        tolerance);
  }

  /** To two digits. */
  static String upward(double amount) {
    return Decimals.rounded(amount, 2, RoundingMode.CEILING);
  }

  static String standingOf(Conflict conflict) {
    return "these conditions alone cannot all hold; "
        + (conflict.isMinimal() ? "without any one, the others can" : "fewer may be enough")
        + (conflict.miss().isPresent()
            ? "; all can if each row may miss by "
                + upward(conflict.miss().getAsDouble())
                + " max(1, |side|)"
            : "");
  }

  String status() {
    return result.status().name().toLowerCase(Locale.ROOT);
  }

  /** What is known of the point as it is printed. There must be one. */
  String pointStanding() {
    if (!result.pointProved()) {
      return format(
          "NOT proved feasible; %sviolation about %.1e",
          result.nodes() > 0 ? "relative " : "", result.violation());
    }
    if (result.feasibilityTolerance().signum() != 0) {
      return "the rounding of a point that is proved feasible for the loosened model";
    }
    return unknowns.stream().allMatch(Unknown::isPrintedExactly)
        ? "exactly feasible as printed"
        : "the rounding of a point that is proved feasible";
  }
}
