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
  private final ConvexQp qp;
  private final QuadraticProgram program;
  private final double[] p;

  /** It adds the squares to the program, and changes them there from then on. */
  Perspectives(ConvexQp qp, QuadraticProgram program) {
    this.qp = qp;
    this.program = program;
    p = new double[qp.switched.size()];
    for (SwitchedSquare square : qp.switched) addEntry(square.x(), square.x(), 2 * square.d());
  }

  /** Moves each p to where the multipliers of a solution ask, and tells whether any has moved. */
  boolean adaptTo(QpSolution solution, Box box) {
    boolean moved = false;
    for (int k = 0; k < p.length; k++) {
      SwitchedSquare square = qp.switched.get(k);
      if (box.width(square.b()) == 0) continue;
      double best = Math.sqrt(Math.max(0, priceOfSwitch(square, solution)) / square.d());
      // Without a price p would stay at 0 for good, although x / b is at least x.
      if (solution.point()[square.b()] < 1) best = Math.max(best, solution.point()[square.x()]);
      best = (float) Math.max(square.least(), Math.min(square.most(), best));
      if (best == p[k] || !Double.isFinite(best)) continue;
      shift(square, p[k], best);
      p[k] = best;
      moved = true;
    }
    return moved;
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

  /** Its cost and its share of the rows, but for those that only tie x to it. */
  private double priceOfSwitch(SwitchedSquare square, QpSolution solution) {
    double[] y = solution.multipliers();
    double price = qp.program.costs()[square.b()] - qp.columns.dotRow(square.b(), y);
    for (int i : square.links()) {
      price += y[i] * program.rows().values()[program.rows().pattern().slot(i, square.b())];
    }
    return price;
  }

  private void shift(SwitchedSquare square, double from, double to) {
    double linear = 2 * square.d() * (to - from);
    double quadratic = square.d() * (to * to - from * from);
    addEntry(square.x(), square.b(), -linear);
    addEntry(square.b(), square.x(), -linear);
    addEntry(square.b(), square.b(), 2 * quadratic);
    program.costs()[square.x()] += linear;
    program.costs()[square.b()] -= quadratic;
  }

  private void addEntry(int i, int j, double value) {
    program.hessian().values()[program.hessian().pattern().slot(i, j)] += value;
  }
}
