package org.surebound.verify.internal.conditioning;

import static org.surebound.verify.internal.arithmetic.Rounding.divideDown;

import java.util.BitSet;
import java.util.List;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.conic.Cones;
import org.surebound.verify.internal.conic.Formulation;

/**
 * Encloses max(|A|, |b|, |c|). The norm of a point or of multipliers is the greater of the largest
 * free coordinate and the trace norm of the part in the cones. Rows and costs have the dual norm:
 * the sum of the magnitudes in the zero cones, plus the largest magnitude of an eigenvalue in the
 * others. A has the operator norm, which is NP-hard, so its bounds may be far apart.
 */
public final class DataNorm {
  private DataNorm() {}

  /** For a minimisation and its dual. */
  public static Interval of(Formulation primal, Formulation dual) {
    List<Interval> norms = List.of(ofOffsets(primal), ofOffsets(dual));
    double lower = Math.max(attained(primal), attained(dual));
    double upper = Math.min(entrywise(primal), entrywise(dual));
    for (Interval norm : norms) {
      lower = Math.max(lower, norm.lower());
      upper = Math.max(upper, norm.upper());
    }
    return new Interval(lower, upper);
  }

  /** No coordinate of a unit vector x exceeds 1, so A x is in the image of that box. */
  private static double entrywise(Formulation side) {
    Layout variables = side.problem().variables();
    return ofImage(
            side,
            IntervalVector.of(
                variables.dimension(),
                j -> variables.coneOf(j) == Cone.ZERO ? Interval.ZERO : new Interval(-1, 1)))
        .upper();
  }

  /**
   * The image of a unit vector, with ones on the free coordinates, and of each free or signed axis.
   */
  private static double attained(Formulation side) {
    Layout variables = side.problem().variables();
    BitSet free = variables.coordinatesIn(Cone.FREE);
    BitSet axes = variables.signedCoordinates();
    double share = divideDown(1, Math.max(1, axes.cardinality()));
    double greatest =
        ofImage(
                side,
                IntervalVector.of(
                    variables.dimension(),
                    j -> Interval.of(free.get(j) ? 1 : axes.get(j) ? share : 0)))
            .lower();
    for (ConicProblem.Entry a : side.problem().matrix()) {
      if ((free.get(a.column()) || axes.get(a.column()))
          && showsInNorm(side.problem().rows(), a.row())) {
        greatest = Math.max(greatest, leastMagnitude(Interval.of(a.value())));
      }
    }
    return greatest;
  }

  private static Interval ofImage(Formulation side, IntervalVector x) {
    return ofRows(side.problem().rows(), side.linearPartOver(x));
  }

  private static Interval ofOffsets(Formulation side) {
    return ofRows(side.problem().rows(), side.rowsOver(IntervalVector.zeros(side.dimension())));
  }

  /** The largest magnitude of an eigenvalue is the least t with t e - v and t e + v in the cone. */
  private static Interval ofRows(Layout rows, IntervalVector v) {
    Interval sum = Interval.ZERO;
    double lower = 0;
    double upper = 0;
    for (int i = 0; i < v.length(); i++) {
      if (rows.coneOf(i) == Cone.ZERO) {
        sum = sum.plus(new Interval(leastMagnitude(v.get(i)), v.magnitude(i)));
      } else if (showsInNorm(rows, i)) {
        lower = Math.max(lower, leastMagnitude(v.get(i)));
      }
    }
    for (int k = 0; k < rows.count(); k++) {
      IntervalVector part = v.slice(rows.start(k), rows.end(k));
      IntervalVector negated = IntervalVector.of(part.length(), j -> part.get(j).negate());
      upper =
          Math.max(
              upper,
              -Math.min(Cones.margin(rows.block(k), part), Cones.margin(rows.block(k), negated)));
    }
    return sum.plus(new Interval(lower, upper));
  }

  /** Whether the norm of rows is at least the magnitude of this one. */
  private static boolean showsInNorm(Layout rows, int i) {
    return rows.coneOf(i) != Cone.FREE
        && (rows.coneOf(i) != Cone.ROTATED || i < rows.start(rows.blockOf(i)) + 2);
  }

  private static double leastMagnitude(Interval value) {
    return Math.max(0, Math.max(value.lower(), -value.upper()));
  }
}
