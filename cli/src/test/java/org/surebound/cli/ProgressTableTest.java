package org.surebound.cli;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surebound.Enclosure;
import org.surebound.model.Sense;

class ProgressTableTest {
  private final List<String> lines = new ArrayList<>();

  private static ProgressTable.Row row(long millis, double lower, double upper) {
    return new ProgressTable.Row(Duration.ofMillis(millis), millis, 2, new Enclosure(lower, upper));
  }

  @Test
  void eachBetterPointIsMarkedAndBoundsAreRoundedOutward() {
    ProgressTable table = new ProgressTable(Sense.MAXIMIZE, line -> lines.add(squeezed(line)));
    table.update(row(10, NEGATIVE_INFINITY, 9));
    table.update(row(20, 2.0 / 3, 9));
    table.update(row(30, 2.0 / 3, 8));
    table.update(row(40, 3, 10.0 / 3));
    table.update(row(50, 3, 3));
    table.end();
    assertThat(lines)
        .containsExactly(
            "time nodes open lower bound upper bound gap",
            "0.01s 10 2 -inf 9 -",
            "* 0.02s 20 2 0.6666666666 9 833.33%",
            "* 0.04s 40 2 3 3.333333334 11.11%",
            "0.05s 50 2 3 3 0",
            "");
  }

  @Test
  void linesThinOutOverAnHour() {
    ProgressTable table = new ProgressTable(Sense.MINIMIZE, lines::add);
    for (long millis = 0; millis < 10_000; millis += 200) table.update(row(millis, 0, 1));
    assertThat(lines).hasSizeBetween(8, 15);
    for (long millis = 10_000; millis < 3_600_000; millis += 200) table.update(row(millis, 0, 1));
    assertThat(lines).hasSizeBetween(60, 100);
  }

  private static String squeezed(String line) {
    return line.strip().replaceAll(" +", " ");
  }
}
