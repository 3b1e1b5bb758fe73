package org.surebound.solvers.internal.lp;

import java.util.BitSet;
import java.util.Random;
import java.util.function.IntFunction;

/** Small programs with small integer data, which makes them degenerate, and changes to them. */
final class RandomPrograms {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Random random;
  private final int columns;

  /** A point that most bounds and rows allow, so that most programs are feasible. */
  private final int[] anchor;

  RandomPrograms(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    columns = 1 + random.nextInt(20);
    anchor = random.ints(columns, -2, 3).toArray();
  }

  MirroredProgram create(IntFunction<LpSolver> backEnd) {
    MirroredProgram program = new MirroredProgram(columns, backEnd);
    program.setCosts(costs());
    for (int j = 0; j < columns; j++) setBounds(program, j);
    for (int i = random.nextInt(3 * columns); i > 0; i--) program.addRow(row());
    return program;
  }

  void change(MirroredProgram program) {
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int rows = program.rows.size();
      switch (random.nextInt(rows == 0 ? 3 : 6)) {
        case 0 -> program.setCosts(costs());
        case 1 -> setBounds(program, random.nextInt(columns));
        case 2 -> program.addRow(row());
        case 3 -> program.replaceRow(random.nextInt(rows), row());
        case 4 -> {
          int i = random.nextInt(rows);
          program.replaceRow(i, row(program.rows.get(i).columns()));
        }
        default -> {
          BitSet removed = new BitSet();
          random.ints(2, 0, rows).forEach(removed::set);
          program.removeRows(removed);
        }
      }
    }
  }

  private double[] costs() {
    return random.ints(columns, -3, 4).asDoubleStream().toArray();
  }

  private void setBounds(LpSolver program, int j) {
    double lower = random.nextInt(5) == 0 ? -INFINITY : anchor[j] - random.nextInt(4);
    double upper = random.nextInt(5) == 0 ? INFINITY : anchor[j] + random.nextInt(4);
    program.setBounds(j, lower, upper);
  }

  private LpRow row() {
    return row(random.ints(random.nextInt(6), 0, columns).distinct().toArray());
  }

  private LpRow row(int[] pattern) {
    double[] values = random.ints(pattern.length, -4, 5).asDoubleStream().toArray();
    double centre = random.nextInt(25) == 0 ? random.nextInt(9) - 4 : 0;
    for (int t = 0; t < pattern.length; t++) centre += values[t] * anchor[pattern[t]];
    double lower = random.nextBoolean() ? -INFINITY : centre - random.nextInt(3);
    double upper = random.nextBoolean() ? INFINITY : centre + random.nextInt(3);
    return new LpRow(pattern, values, lower, upper);
  }
}
