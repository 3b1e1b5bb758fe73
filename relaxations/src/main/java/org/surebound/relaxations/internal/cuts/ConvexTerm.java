package org.surebound.relaxations.internal.cuts;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;

/**
 * A column that is convex or concave as a whole, although its parts are not. Tangent planes say all
 * that is to be said of that side.
 */
interface ConvexTerm {
  int column();

  /** 1 if it is convex, and -1 if it is concave. */
  int curvature();

  /** About the number of directions in which it curves. */
  default int dimension() {
    return 1;
  }

  /** About its true value at a point, or NaN. */
  double valueAt(double[] point);

  @Nullable Cut tangentAt(double[] point, Box box);
}
