package org.surebound.relaxations.internal.cuts;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.Row;
import org.surebound.verify.internal.bounds.RowBuilder;

/** Keeps rows that were costly to find after the LP has dropped them, and offers them again. */
public final class CutPool implements Separator {
  private static final int MOST_CUTS = 10;
  private static final double LEAST_DISTANCE = 1e-4;

  /** A row that cannot follow the box, and holds wherever its own scope does. */
  private record Kept(Row row, double norm) implements Cut {
    @Override
    public @Nullable Row on(Box box, RowBuilder builder) {
      return row.holdsOn(box) ? row : null;
    }

    double distanceOf(double[] point) {
      return (row.lower() - row.activityAt(point)) / norm;
    }
  }

  /** All workers read it. */
  private final List<Kept> rows = new CopyOnWriteArrayList<>();

  public void add(Row row) {
    rows.add(new Kept(row, Vectors.norm(row.approximateCoefficients())));
  }

  /** Forgets the rows that are not among these cuts. */
  public void retain(List<Cut> cuts) {
    rows.retainAll(new HashSet<>(cuts));
  }

  @Override
  public String name() {
    return "cut pool";
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    if (rows.isEmpty()) return;
    rows.stream()
        .filter(kept -> kept.distanceOf(point) > LEAST_DISTANCE)
        .sorted(Comparator.comparingDouble(kept -> -kept.distanceOf(point)))
        .limit(MOST_CUTS)
        .forEach(cuts);
  }
}
