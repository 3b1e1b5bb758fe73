package org.surebound.bnb.internal.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.surebound.Options;
import org.surebound.Relaxation;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.ConicSolvers;

/**
 * Makes {@link Options} from names and texts. This table knows the names and how their values are
 * written, and {@link Options} alone knows their defaults and their ranges.
 */
public final class NamedOptions {
  /** The conic solvers that can be named. */
  public enum Solver {
    IPM,
    CSDP,
    SDPA,
    OJALGO
  }

  private record Entry<T>(
      String name, Function<String, T> parser, BiFunction<Options, T, Options> setter) {}

  private final List<Entry<?>> table =
      List.of(
          new Entry<>("relaxation", choiceOf(Relaxation.values()), Options::withRelaxation),
          new Entry<>("time-limit", Quantities::duration, Options::withTimeLimit),
          new Entry<>("node-limit", Quantities::toLong, Options::withNodeLimit),
          new Entry<>("rel-gap", Quantities::real, Options::withRelativeGap),
          new Entry<>("abs-gap", Quantities::real, Options::withAbsoluteGap),
          new Entry<BigDecimal>(
              "feasibility-tolerance", Quantities::decimal, Options::withFeasibilityTolerance),
          new Entry<BigDecimal>("prove-bound", Quantities::decimal, Options::withBoundToProve),
          new Entry<>("all-optima", Quantities::onOrOff, Options::withAllOptima),
          new Entry<>("rounding-check", Quantities::onOrOff, Options::withRoundingCheck),
          new Entry<>("threads", Quantities::toInt, Options::withThreads),
          new Entry<>("seed", Quantities::toLong, Options::withSeed),
          new Entry<Path>("certificate", Path::of, Options::withCertificate),
          new Entry<Path>("checkpoint", Path::of, Options::withCheckpoint),
          new Entry<>("memory-limit", Quantities::bytes, Options::withMemoryLimit),
          new Entry<>("checkpoint-interval", Quantities::duration, Options::withCheckpointInterval),
          new Entry<>("assume-primal", Quantities::reals, Options::withAssumedPrimalBounds),
          new Entry<>("assume-dual", Quantities::reals, Options::withAssumedDualBounds),
          new Entry<>("solver", choiceOf(Solver.values()), this::withSolver),
          new Entry<Path>("solver-path", Path::of, this::withSolverAt));

  private final Map<String, String> texts = new HashMap<>();
  private final UnaryOperator<String> spelling;
  private @Nullable Solver solver;

  private NamedOptions(UnaryOperator<String> spelling) {
    this.spelling = spelling;
  }

  /** All names, in lower case and with hyphens. */
  public static List<String> names() {
    return new NamedOptions(name -> name).table.stream().map(Entry::name).toList();
  }

  /** Case, hyphens and underscores do not count in a name. */
  public static boolean isSameName(String one, String other) {
    return plain(one).equals(plain(other));
  }

  /**
   * The defaults, but for these options.
   *
   * @param spelling how the user writes one of the {@link #names}, for messages
   * @throws IllegalArgumentException with a message for the user, if a name or a value is wrong
   */
  public static Options parse(Map<String, String> textsByName, UnaryOperator<String> spelling) {
    NamedOptions named = new NamedOptions(spelling);
    textsByName.forEach(named::note);
    return named.toOptions();
  }

  private void note(String given, String text) {
    for (Entry<?> entry : table) {
      if (!isSameName(entry.name(), given)) continue;
      if (texts.put(entry.name(), text) == null) return;
      throw new IllegalArgumentException(spelling.apply(entry.name()) + " is given twice");
    }
    String known = names().stream().map(spelling).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "there is no option '" + given + "'. The options are " + known + ".");
  }

  private Options toOptions() {
    if (texts.containsKey("checkpoint-interval") && !texts.containsKey("checkpoint")) {
      throw unmet("checkpoint-interval", spelling.apply("checkpoint"));
    }
    Options options = Options.defaults();
    for (Entry<?> entry : table) options = apply(entry, options);
    if (texts.containsKey("solver-path") && solver != Solver.CSDP && solver != Solver.SDPA) {
      String flag = spelling.apply("solver");
      throw unmet("solver-path", flag + " csdp or " + flag + " sdpa");
    }
    return options;
  }

  private <T> Options apply(Entry<T> entry, Options options) {
    String text = texts.get(entry.name());
    if (text == null) return options;
    String culprit = spelling.apply(entry.name());
    try {
      T value = entry.parser().apply(text);
      if (value instanceof Number) culprit += " " + value;
      return entry.setter().apply(options, value);
    } catch (IllegalArgumentException wrong) {
      throw new IllegalArgumentException(culprit + ": " + wrong.getMessage(), wrong);
    }
  }

  private Options withSolver(Options options, Solver chosen) {
    solver = chosen;
    ConicSolver found =
        switch (chosen) {
          case IPM -> ConicSolvers.interiorPoint();
          case CSDP -> ConicSolvers.csdp();
          case SDPA -> ConicSolvers.sdpa();
          case OJALGO -> ConicSolvers.ojAlgo();
        };
    return options.withConicSolver(found);
  }

  private Options withSolverAt(Options options, Path program) {
    return options.withConicSolver(
        solver == Solver.CSDP ? ConicSolvers.csdp(program) : ConicSolvers.sdpa(program));
  }

  private IllegalArgumentException unmet(String name, String prerequisite) {
    return new IllegalArgumentException(spelling.apply(name) + " needs " + prerequisite);
  }

  private static <E extends Enum<E>> Function<String, E> choiceOf(E[] choices) {
    return text -> {
      for (E choice : choices) {
        if (choice.name().equalsIgnoreCase(text)) return choice;
      }
      String known = Arrays.stream(choices).map(E::name).collect(Collectors.joining(", "));
      throw Quantities.refusal(text, "one of " + known.toLowerCase(Locale.ROOT));
    };
  }

  private static String plain(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }
}
