package org.surebound.cli;

import static org.surebound.cli.internal.Terminal.format;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import org.surebound.Enclosure;
import org.surebound.Result;
import org.surebound.cli.internal.Numbers;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/**
 * A result with its model, in the words that all forms of output share.
 *
 * @param elapsed from opening the file to the result
 */
record Answer(Model model, Result result, Duration elapsed) {
  String status() {
    return result.status().name().toLowerCase(Locale.ROOT);
  }

  String value(Variable variable) {
    return Numbers.decimal(result.value(variable));
  }

  String direction(Variable variable) {
    return Numbers.decimal(result.direction(variable));
  }

  /** What is known of the point as it is printed. There must be one. */
  String pointStanding() {
    if (!result.pointProved()) {
      return format("NOT proved feasible; relative violation about %.1e", result.violation());
    }
    return model.variables().stream().allMatch(this::isPrintedExactly)
        ? "exactly feasible as printed"
        : "the rounding of a point that is proved feasible";
  }

  private boolean isPrintedExactly(Variable variable) {
    Enclosure enclosure = result.enclosure(variable);
    return enclosure.lower() == enclosure.upper()
        && new BigDecimal(value(variable)).compareTo(new BigDecimal(enclosure.lower())) == 0;
  }
}
