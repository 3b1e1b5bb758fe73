package org.surebound.relaxations.internal.qp;

import org.surebound.solvers.internal.qp.QpSolution;
import org.surebound.solvers.internal.qp.QuadraticProgram;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.PerspectiveCut;

/**
 * The perspective {@code d x^2 / b} of each switched square, as far as a QP can state it. For any
 * p,
 *
 * <pre>  x^2 = (x - p b)^2 + 2 p x - p^2 b  </pre>
 *
 * where b is 0 or 1, and the right side is convex. With the best p its QP has the bound of the
 * perspective relaxation. That p is {@code sqrt(price of b / d)}, within the range of x.
 */
final class Perspectives {
  /** Below this a binary says nothing about the value of x when it is on. */
  private static final double LEAST_ON = 1e-6;

  private final ConvexQp qp;
  private final QuadraticProgram program;
  private final double[] p;
  private final double[] former;

  /** It adds the squares to the program, and changes them there from then on. */
  Perspectives(ConvexQp qp, QuadraticProgram program) {
    this.qp = qp;
    this.program = program;
    p = new double[qp.switched.size()];
    former = new double[p.length];
    for (SwitchedSquare square : qp.switched) addEntry(square.x(), square.x(), 2 * square.d());
  }

  /** Moves each p to where the multipliers of a solution ask, and tells whether any has moved. */
  boolean adaptTo(QpSolution solution, Box box) {
    double[] point = solution.point();
    double[] best = bestFor(pricesAt(solution.multipliers()), directionsAt(solution));
    System.arraycopy(p, 0, former, 0, p.length);
    boolean moved = false;
    for (int k = 0; k < p.length; k++) {
      SwitchedSquare square = qp.switched.get(k);
      if (box.width(square.b()) == 0) continue;
      // Without a price p would stay at 0 for good, although x / b is at least x.
      double wanted = point[square.b()] < 1 ? Math.max(best[k], point[square.x()]) : best[k];
      moved |= move(k, (float) Math.max(square.least(), Math.min(square.most(), wanted)));
    }
    return moved;
  }

  /** Takes back the last adaptation. */
  void undo() {
    for (int k = 0; k < p.length; k++) move(k, former[k]);
  }

  /** The multiples of these directions at which each binary's sum of d p^2 is its price. */
  private double[] bestFor(double[] prices, double[] directions) {
    double[] sums = new double[prices.length];
    for (int k = 0; k < p.length; k++) {
      sums[qp.switched.get(k).b()] += qp.switched.get(k).d() * directions[k] * directions[k];
    }
    double[] best = new double[p.length];
    for (int k = 0; k < p.length; k++) {
      int b = qp.switched.get(k).b();
      best[k] = directions[k] * Math.sqrt(Math.max(0, prices[b]) / sums[b]);
    }
    return best;
  }

  /** The cost of each binary and its share of the rows, but for those that only tie an x to it. */
  private double[] pricesAt(double[] y) {
    double[] others = y.clone();
    for (SwitchedSquare square : qp.switched) {
      for (int i : square.links()) others[i] = 0;
    }
    double[] prices = qp.program.costs().clone();
    for (int i = 0; i < y.length; i++) {
      if (others[i] != 0) program.rows().addRowTo(prices, i, -others[i]);
    }
    return prices;
  }

  /** About what each x would be if its binary were 1. */
  private double[] directionsAt(QpSolution solution) {
    double[] directions = new double[p.length];
    for (int k = 0; k < p.length; k++) {
      SwitchedSquare square = qp.switched.get(k);
      double b = solution.point()[square.b()];
      double on = b > LEAST_ON ? solution.point()[square.x()] / b : p[k];
      directions[k] = Math.max(on, LEAST_ON);
    }
    return directions;
  }

  /** Gives each switched square's column the value that the QP has for it. */
  void lift(double[] z) {
    for (int k = 0; k < p.length; k++) {
      SwitchedSquare square = qp.switched.get(k);
      double x = z[square.x()];
      z[square.onOff().square().result()] =
          x * x + p[k] * (1 - z[square.b()]) * (2 * x - p[k] * z[square.b()]);
    }
  }

  /** The perspective cut at p + (x - p b) is at least the tangent of the QP's term. */
  void addCuts(QpSolution solution, QuadraticBound bound, Box box) {
    for (int k = 0; k < p.length; k++) {
      SwitchedSquare square = qp.switched.get(k);
      double x = solution.point()[square.x()];
      double b = solution.point()[square.b()];
      double at = x + p[k] * (1 - b);
      // A reduced cost is of more use on the binary, which it can fix.
      if (b == 0) at -= Math.max(0, solution.reducedCosts()[square.x()]) / (2 * square.d());
      if (at > 0 && Double.isFinite(at * at) && box.upper(square.x()) > 0) {
        bound.add(new PerspectiveCut(square.onOff(), at), square.d(), box);
      }
    }
  }

  /** Sets one p, and tells whether it has moved. */
  private boolean move(int k, double to) {
    SwitchedSquare square = qp.switched.get(k);
    double from = p[k];
    if (to == from || !Double.isFinite(to)) return false;
    p[k] = to;
    double linear = 2 * square.d() * (to - from);
    double quadratic = square.d() * (to * to - from * from);
    addEntry(square.x(), square.b(), -linear);
    addEntry(square.b(), square.x(), -linear);
    addEntry(square.b(), square.b(), 2 * quadratic);
    program.costs()[square.x()] += linear;
    program.costs()[square.b()] -= quadratic;
    return true;
  }

  private void addEntry(int i, int j, double value) {
    program.hessian().values()[program.hessian().pattern().slot(i, j)] += value;
  }
}
