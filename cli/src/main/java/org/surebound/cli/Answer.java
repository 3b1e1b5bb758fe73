package org.surebound.cli;

import static org.surebound.cli.internal.Terminal.format;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.surebound.Conclusion;
import org.surebound.ConicResult;
import org.surebound.Enclosure;
import org.surebound.Result;
import org.surebound.cli.internal.Numbers;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.VariableBlock;

/**
 * A result of either kind, in the words that all forms of output share.
 *
 * @param elapsed from opening the file to the result
 */
record Answer(Sense sense, Conclusion result, List<Unknown> unknowns, Duration elapsed) {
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
            .map(
                x ->
                    new Unknown(
                        x.name(),
                        () -> result.value(x),
                        () -> result.enclosure(x),
                        () -> result.direction(x)))
            .toList();
    return new Answer(model.sense(), result, unknowns, elapsed);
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
    return new Answer(model.sense(), result, unknowns, elapsed);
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
    return unknowns.stream().allMatch(Unknown::isPrintedExactly)
        ? "exactly feasible as printed"
        : "the rounding of a point that is proved feasible";
  }
}
