package org.surebound.solvers.internal.nlp;

/** Pairs of infeasibility and barrier value, each of which a trial point must beat in one part. */
final class Filter {
  private final double[] infeasibilities;
  private final double[] values;
  private int size;

  Filter(int capacity) {
    infeasibilities = new double[capacity];
    values = new double[capacity];
  }

  void add(double infeasibility, double value) {
    infeasibilities[size] = infeasibility;
    values[size++] = value;
  }

  boolean admits(double infeasibility, double value) {
    for (int k = 0; k < size; k++) {
      if (infeasibility >= infeasibilities[k] && value >= values[k]) return false;
    }
    return true;
  }

  void clear() {
    size = 0;
  }
}
