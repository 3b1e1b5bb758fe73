package org.surebound.model.internal.solutions;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;

/**
 * A point that another solver has given, with its decimals as they were written.
 *
 * @param values by the position of the variable; one that is left out is 0
 * @param claimedObjective the objective's value according to that solver, if it says
 */
public record WrittenPoint(Map<Integer, BigDecimal> values, @Nullable BigDecimal claimedObjective) {
  /** Copies the map. */
  public WrittenPoint {
    values = Map.copyOf(values);
  }

  /**
   * Reads lines of {@code name value}, as SCIP, Gurobi and Surebound write them.
   *
   * @throws ModelFormatException if the file is malformed, or is not about these variables
   */
  public static WrittenPoint read(Path file, List<String> names) throws IOException {
    return new NameValueReader(SolutionText.open(file), names).read();
  }

  /** The exact values of the first so many variables. */
  public BigFraction[] coordinates(int variables) {
    BigFraction[] point = new BigFraction[variables];
    for (int j = 0; j < variables; j++) {
      BigDecimal value = values.getOrDefault(j, BigDecimal.ZERO);
      point[j] = value.signum() == 0 ? BigFraction.ZERO : Fractions.of(value);
    }
    return point;
  }
}
