package org.surebound.bench.internal.baron;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Claim;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Instance;
import org.surebound.model.internal.formats.Intake;
import org.surebound.model.internal.formats.Source;
import org.surebound.model.internal.formats.TextDecoder;

/** Collects one source's results for the instances of a folder, and reports what does not fit. */
final class Entries {
  /** Solvers write numbers from here on for infinity. */
  private static final double HUGE = 1e20;

  /** A number with few digits is taken to be rounded by no more than this share. */
  private static final double COARSEST_ROUNDING = 1e-4;

  private final Map<String, Instance> instances;
  private final Consumer<String> notes;
  private final Map<String, Attempt> attempts = new HashMap<>();
  private final Set<String> unknown = new TreeSet<>();

  Entries(Map<String, Instance> instances, Consumer<String> notes) {
    this.instances = instances;
    this.notes = notes;
  }

  boolean knows(String name) {
    return instances.containsKey(name);
  }

  /**
   * Adds what a reader makes of one instance.
   *
   * @param reader throws IllegalArgumentException with the cause if the entry cannot be used
   */
  void add(String place, String name, Function<Instance, Attempt> reader) {
    Instance instance = instances.get(name);
    try {
      if (instance == null) {
        unknown.add(name);
      } else if (attempts.put(name, reader.apply(instance)) != null) {
        notes.accept(place + ": " + name + " is listed again; the later entry counts");
      }
    } catch (IllegalArgumentException fault) {
      notes.accept(place + ": " + name + ": " + fault.getMessage());
    }
  }

  /** Nothing if no entry was of use. */
  Optional<Entrant> finish(Path source, String name, String terms) {
    if (!unknown.isEmpty()) {
      notes.accept(source + ": not in the folder: " + String.join(", ", unknown));
    }
    if (attempts.isEmpty() && unknown.isEmpty()) notes.accept(source + ": no result in it");
    return attempts.isEmpty() ? Optional.empty() : Optional.of(new Entrant(name, terms, attempts));
  }

  /** The claim of a point's value and a dual bound, each widened by its rounding. */
  static Claim claim(String status, Instance instance, String primal, String dual) {
    boolean minimize = instance.minimize();
    double lower = bound(minimize ? dual : primal, -1);
    double upper = bound(minimize ? primal : dual, 1);
    if (lower - upper > COARSEST_ROUNDING * Math.max(1, Math.abs(upper))) {
      throw senseMismatch(instance);
    }
    return Claim.of(status, minimize, lower, upper);
  }

  static IllegalArgumentException senseMismatch(Instance instance) {
    return new IllegalArgumentException(
        "the objective's sense does not match: the model is a "
            + (instance.minimize() ? "minimisation" : "maximisation"));
  }

  /** A lower bound for sign -1, and an upper one for sign 1. */
  private static double bound(String text, int sign) {
    double value = number(text, POSITIVE_INFINITY);
    if (!(Math.abs(value) < HUGE)) return sign * POSITIVE_INFINITY;
    double halfDigit = new BigDecimal(text).ulp().doubleValue() / 2;
    return value + sign * Math.min(halfDigit, COARSEST_ROUNDING * Math.max(1, Math.abs(value)));
  }

  static double number(String text, double ifMissing) {
    if (text.matches("(?i)|na|nan|undf|[-+]?inf(inity)?")) return ifMissing;
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException malformed) {
      throw new IllegalArgumentException(Source.quote(text) + " is not a number", malformed);
    }
  }

  /** The lines of a text file in any encoding, with spaces for tabs. */
  static List<String> linesOf(Path file) throws IOException {
    return TextDecoder.lines(file.toString(), Intake.of(file));
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
