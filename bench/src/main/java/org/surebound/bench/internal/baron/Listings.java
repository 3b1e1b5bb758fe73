package org.surebound.bench.internal.baron;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Instance;
import org.surebound.model.ModelFormatException;

/**
 * BARON's own {@code tim.lst}, a line of fields, and the {@code res.lst} beside it if there is one.
 */
public final class Listings {
  public static final String TIMES = "tim.lst";
  public static final String RESULTS = "res.lst";

  private static final int LOWER = 5;
  private static final int UPPER = 6;
  private static final int SOLVER_STATUS = 7;
  private static final int MODEL_STATUS = 8;
  private static final int ITERATIONS = 10;

  /** The wall time is last. Older versions end here, with the processor's time. */
  private static final int FIRST_TIME = 13;

  /** The solver's statuses from here on are an interrupt, lack of memory, or an error. */
  private static final int FIRST_FAILURE = 6;

  private static final String VALUE = "The above solution has an objective value of:";

  private final List<String> fields;
  private final String value;

  /** Reads those in a folder. */
  public Listings(Path folder) throws IOException {
    Path times = folder.resolve(TIMES);
    fields = List.of(String.join(" ", Entries.linesOf(times)).strip().split(" +", -1));
    if (fields.size() <= FIRST_TIME) {
      throw new ModelFormatException(
          times.toString(), 1, fields.size() + " fields, where BARON writes 14 or more");
    }
    Path results = folder.resolve(RESULTS);
    List<String> lines = Files.exists(results) ? Entries.linesOf(results) : List.of();
    value =
        lines.stream()
            .filter(line -> line.startsWith(VALUE))
            .map(line -> line.substring(VALUE.length()).strip())
            .reduce("", (a, b) -> b);
  }

  String problemName() {
    return fields.get(0);
  }

  /**
   * What they say of an instance.
   *
   * @throws IllegalArgumentException with the cause, if they do not fit it
   */
  public Attempt attemptOn(Instance instance) {
    int ending = (int) Entries.number(fields.get(SOLVER_STATUS), FIRST_FAILURE);
    if (ending >= FIRST_FAILURE) return Attempt.failure("failed", "its solver status is " + ending);
    String status =
        switch (fields.get(MODEL_STATUS)) {
          case "1" -> "optimal";
          case "2" -> "infeasible";
          case "3" -> "unbounded";
          default -> "limit";
        };
    String primal = fields.get(instance.minimize() ? UPPER : LOWER);
    String dual = fields.get(instance.minimize() ? LOWER : UPPER);
    // The point's value is the upper bound of a minimisation, which is all that shows the sense.
    if (distanceToValue(dual) < distanceToValue(primal)) throw Entries.senseMismatch(instance);
    return Attempt.of(
        status,
        Entries.claim(status, instance, primal, dual),
        Math.max(0, (long) Entries.number(fields.get(ITERATIONS), 0)),
        Entries.number(fields.get(fields.size() - 1), Double.NaN));
  }

  /** NaN if either is missing. Bounds within rounding of the value are all alike. */
  private double distanceToValue(String bound) {
    double point = Entries.number(value, Double.NaN);
    return Math.max(
        1e-9 * Math.max(1, Math.abs(point)), Math.abs(Entries.number(bound, Double.NaN) - point));
  }
}
