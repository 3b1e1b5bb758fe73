package org.surebound.solvers.internal.nlp;

import java.util.Arrays;

/**
 * The values at which variables and rows are held, with NaN for those that are free. A projection
 * adds to them in place.
 *
 * @param variables a bound, or NaN, for each variable
 * @param rows an end of its range, or NaN, for each row
 */
record ActiveSet(double[] variables, double[] rows) {
  /** The equations alone. */
  static ActiveSet equations(Program program) {
    ActiveSet active = new ActiveSet(new double[program.variables()], new double[program.rows()]);
    Arrays.fill(active.variables, Double.NaN);
    for (int i = 0; i < program.rows(); i++) {
      double lower = program.rowLower()[i];
      active.rows[i] = lower == program.rowUpper()[i] ? lower : Double.NaN;
    }
    return active;
  }

  /** The equations, and all that x touches to within a relative tolerance. */
  static ActiveSet touchedBy(double[] x, Program program, double tolerance) {
    ActiveSet active = equations(program);
    for (int j = 0; j < x.length; j++) {
      double reach = tolerance * Math.max(1, Math.abs(x[j]));
      active.variables[j] = endNear(x[j], program.lower()[j], program.upper()[j], reach);
    }
    for (int i = 0; i < program.rows(); i++) {
      if (active.holdsRow(i)) continue;
      double value = program.functions().value(i, x);
      double reach = tolerance * program.rowSize(i, x);
      active.rows[i] = endNear(value, program.rowLower()[i], program.rowUpper()[i], reach);
    }
    return active;
  }

  private static double endNear(double value, double lower, double upper, double reach) {
    double end = value - lower <= upper - value ? lower : upper;
    return Math.abs(value - end) <= reach ? end : Double.NaN;
  }

  boolean holdsVariable(int j) {
    return !Double.isNaN(variables[j]);
  }

  boolean holdsRow(int i) {
    return !Double.isNaN(rows[i]);
  }
}
