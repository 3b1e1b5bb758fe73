package org.surebound.solvers.internal.nlp;

import org.surebound.solvers.internal.dense.Vectors;

/** A point strictly inside the bounds of an elastic program. Its rows need not hold. */
final class BarrierIterate {
  /** How far a start is moved inside its bounds, at most as a share of their width. */
  static final double PUSH = 0.03;

  /**
   * The slope, in units of mu, that is added to each term -mu log(gap) of the barrier. Without it a
   * variable that costs nothing runs off along its half-line.
   */
  private static final double TETHER = 1e-2;

  private static final double GOLDEN_RATIO = 1.618033988749895;

  private final ElasticProgram elastic;
  private final double push;
  final double[] values;

  /** The distance to each bound, carried along because subtracting would cancel. */
  final double[] gaps;

  /** The tether of each bound: zero unless it is the near end of a wide range at the start. */
  final double[] tether;

  final double[] residuals;
  private double objective;
  private double barrier;
  private double infeasibility;

  BarrierIterate(ElasticProgram elastic, double[] start, double push, double mu) {
    this.push = push;
    this.elastic = elastic;
    values = new double[elastic.size];
    gaps = new double[elastic.bounded.length];
    tether = new double[gaps.length];
    residuals = new double[elastic.program.rows()];
    for (int v = 0; v < start.length; v++) values[v] = inside(v, start[v]);
    completeInside(elastic.program, values, push);
    for (int v = start.length; v < values.length; v++) {
      values[v] = elastic.isElastic(v) ? mu / elastic.penalty : inside(v, rowValue(elastic.row[v]));
    }
    for (int k = 0; k < gaps.length; k++) {
      int v = elastic.bounded[k];
      double width = elastic.upper[v] - elastic.lower[v];
      gaps[k] = elastic.side[k] * (values[v] - elastic.bound(k));
      if (gaps[k] <= 0) gaps[k] = push * Math.min(1, width);
      if (TETHER * width > 1 && TETHER * gaps[k] < 1) tether[k] = TETHER;
    }
    evaluate();
  }

  /**
   * The start from which to choose units. Next to a pole the derived variables are far from the
   * values that they have once the others are pushed inside.
   */
  static double[] completedInside(Program program, double[] start, double push) {
    if (program.definitions().isEmpty()) return start;
    double[] x = new double[start.length];
    for (int j = 0; j < x.length; j++) x[j] = pushed(program, j, start[j], push);
    completeInside(program, x, push);
    return x;
  }

  private static void completeInside(Program program, double[] x, double push) {
    for (Definition definition : program.definitions()) {
      int j = definition.variable();
      double value = definition.valueAt(program.functions(), x);
      if (Double.isFinite(value)) x[j] = pushed(program, j, value, push);
    }
  }

  private static double pushed(Program program, int j, double value, double push) {
    double margin = push * Math.min(1, program.upper()[j] - program.lower()[j]);
    return Vectors.clamp(value, program.lower()[j] + margin, program.upper()[j] - margin);
  }

  private double rowValue(int i) {
    return elastic.program.functions().value(i, values);
  }

  /** Moves a value inside, by an amount that differs with v: Newton steps never break symmetry. */
  private double inside(int v, double value) {
    double margin = push * Math.min(1, elastic.upper[v] - elastic.lower[v]);
    double jitter = margin * (((v + 1.0) * (v + 1) * GOLDEN_RATIO) % 1 - 0.5);
    return Vectors.clamp(value, elastic.lower[v] + margin, elastic.upper[v] - margin) + jitter;
  }

  /** Becomes {@code from + length * step}, with the followed variables evaluated there. */
  void moveTo(BarrierIterate from, double length, double[] step) {
    for (int v = 0; v < values.length; v++) values[v] = from.values[v] + length * step[v];
    for (int k = 0; k < gaps.length; k++) {
      gaps[k] = from.gaps[k] + length * elastic.side[k] * step[elastic.bounded[k]];
    }
    for (Definition definition : elastic.followed) {
      values[definition.variable()] = definition.valueAt(elastic.program.functions(), values);
    }
    evaluate();
  }

  /** Makes every row hold, by moving an auxiliary variable away from its only bound. */
  void absorbResiduals() {
    for (int k = 0; k < gaps.length; k++) {
      int v = elastic.bounded[k];
      if (v < elastic.program.variables()) continue;
      double change = -residuals[elastic.row[v]] * elastic.sign[v];
      if (elastic.side[k] * change > 0 && Double.isInfinite(elastic.upper[v] - elastic.lower[v])) {
        values[v] += change;
        gaps[k] += Math.abs(change);
      }
    }
    evaluate();
  }

  private void evaluate() {
    elastic.residuals(values, residuals);
    infeasibility = Vectors.sumNorm(residuals);
    objective = elastic.objective(values);
    barrier = 0;
    for (int k = 0; k < gaps.length; k++) barrier += tether[k] * gaps[k] - Math.log(gaps[k]);
  }

  /** The sum of the magnitudes of the residuals. */
  double infeasibility() {
    return infeasibility;
  }

  double barrierValue(double mu) {
    return objective + mu * barrier;
  }

  /** The most by which an elastic variable stretches its row. */
  double stretch() {
    double most = 0;
    for (int v = elastic.program.variables(); v < values.length; v++) {
      if (elastic.isElastic(v)) most = Math.max(most, values[v]);
    }
    return most;
  }

  /** The greatest length up to one at which a step uses at most this share of each gap. */
  double room(double[] step, double share) {
    double length = 1;
    for (int k = 0; k < gaps.length; k++) {
      double approach = -elastic.side[k] * step[elastic.bounded[k]];
      if (length * approach > share * gaps[k]) length = share * gaps[k] / approach;
    }
    return length;
  }
}
