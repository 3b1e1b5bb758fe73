package org.surebound.relaxations.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.IntegerRounding;
import org.surebound.verify.internal.bounds.Row;

/** Rounds the rows of the tableau in which an integer is fractional. */
final class GomoryCuts {
  private static final int MOST_ROWS = 50;

  /** A cut may have this many terms, and this share of the columns beyond them. */
  private static final int TERMS = 20;

  private static final double DENSITY = 0.1;

  private final BoxLp lp;
  private final IntegerRounding rounding;
  private final int variables;

  GomoryCuts(Lifting lifting, BoxLp lp) {
    this.lp = lp;
    this.rounding = new IntegerRounding(lifting.columns());
    this.variables = lifting.variables();
  }

  /** For the optimum at which the LP stands. */
  List<Row> at(Guess guess, Box box) {
    double[] point = guess.point();
    return IntStream.range(0, variables)
        .filter(j -> guess.isFractional(j, box))
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -Math.abs(point[j] - Math.rint(point[j]))))
        .limit(MOST_ROWS)
        .flatMap(j -> round(lp.tableauRow(j), point, box).stream())
        .filter(
            row ->
                row.columns().length <= TERMS + DENSITY * lp.columns() && row.columns().length > 0)
        .toList();
  }

  private Optional<Row> round(double[] y, double[] point, Box box) {
    for (int i = 0; i < y.length; i++) {
      if (y[i] == 0) continue;
      Row row = lp.rows().get(i);
      double activity = row.activityAt(point);
      boolean atLower =
          row.isEquation() ? y[i] > 0 : activity - row.lower() <= row.upper() - activity;
      rounding.add(row, atLower ? 1 : -1, y[i]);
    }
    return rounding.round(box, point);
  }
}
