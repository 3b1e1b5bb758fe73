package org.surebound.solvers.internal.nlp;

/**
 * Units in which the variables near a point, and the largest term of each function, are about one.
 * All are powers of two, so a value on a bound stays exactly on it.
 *
 * @param unit one for each variable
 * @param divisor one for each row, and last for the objective
 */
record LocalScaling(double[] unit, double[] divisor) {
  /** The least unit of a variable that is never zero, such as an exponential. */
  private static final double LEAST_UNIT = 1e-12;

  static LocalScaling around(double[] x, Program program) {
    double[] unit = magnitudes(program, x);
    for (int j = 0; j < x.length; j++) unit[j] = powerOfTwo(unit[j]);
    double[] divisor = new double[program.functions().count()];
    for (int i = 0; i < divisor.length; i++) {
      divisor[i] = powerOfTwo(program.functions().largestTerm(i, unit, 1));
    }
    return new LocalScaling(unit, divisor);
  }

  /** The rows' multipliers in the scaled program, from those in the given one. */
  double[] scaledMultipliers(double[] y) {
    double[] scaled = new double[divisor.length - 1];
    for (int i = 0; i < scaled.length; i++) scaled[i] = y[i] * divisor[i] / divisor[scaled.length];
    return scaled;
  }

  double[] unscaledMultipliers(double[] scaled) {
    double[] y = new double[divisor.length - 1];
    for (int i = 0; i < y.length; i++) y[i] = scaled[i] * divisor[y.length] / divisor[i];
    return y;
  }

  /** The size to expect of each variable near a point. */
  static double[] magnitudes(Program program, double[] x) {
    double[] sizes = new double[x.length];
    for (int j = 0; j < x.length; j++) sizes[j] = magnitude(program, j, x[j]);
    for (Definition definition : program.definitions()) {
      int j = definition.variable();
      if (definition.relative()) sizes[j] = Math.max(LEAST_UNIT, Math.abs(x[j]));
    }
    return sizes;
  }

  /** The size to expect of variable j near a value: at least one, unless its range is smaller. */
  static double magnitude(Program program, int j, double value) {
    double width = program.upper()[j] - program.lower()[j];
    return Math.max(Math.abs(value), Math.min(width, 1));
  }

  private static double powerOfTwo(double size) {
    return size >= Double.MIN_NORMAL && Double.isFinite(size)
        ? Math.scalb(1.0, Math.getExponent(size))
        : 1;
  }
}
