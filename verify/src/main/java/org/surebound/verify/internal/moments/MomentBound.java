package org.surebound.verify.internal.moments;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.addDown;
import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyDown;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;
import static org.surebound.verify.internal.arithmetic.Rounding.productDown;
import static org.surebound.verify.internal.arithmetic.Rounding.productUp;
import static org.surebound.verify.internal.arithmetic.Rounding.sqrtUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractUp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.surebound.model.conic.Block;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.algebra.SymmetricEnclosure;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * Turns any guess at the dual of Shor's relaxation into a proof. It starts from the objective t as
 * a form in the {@link Moments}, and subtracts terms that are not negative at any feasible point:
 * multiples of rows, squares, and v'M v for matrices M that are proved semidefinite. That leaves
 *
 * <pre>{@code  t >= r'u + (the terms),  }</pre>
 *
 * and the residual r'u is bounded on the unknowns' own box. Starting from 0 in place of t, a
 * positive bound proves that there is no feasible point.
 */
public final class MomentBound {
  private final Moments moments;
  private final boolean ofObjective;
  private final MomentReason reason;
  private final double[] low;
  private final double[] high;

  /** The semidefinite M that has been subtracted for each minor, if any. */
  private final Map<Integer, SymmetricEnclosure> matrices = new HashMap<>();

  private MomentBound(Moments moments, boolean ofObjective) {
    this.moments = moments;
    this.ofObjective = ofObjective;
    reason = new MomentReason(moments, ofObjective ? moments.box.objectiveColumn() : Moments.NONE);
    low = new double[moments.size()];
    high = new double[moments.size()];
  }

  public static MomentBound ofObjective(Shor shor) {
    return ofObjective(shor.objective());
  }

  /** For a row whose a'u, less some number between its sides, is the objective. */
  static MomentBound ofObjective(MomentRow objective) {
    MomentBound bound = new MomentBound(objective.moments, true);
    bound.subtract(objective, -1, objective.upper());
    return bound;
  }

  /** For a ray of the dual. */
  public static MomentBound ofEmptiness(Moments moments) {
    return new MomentBound(moments, false);
  }

  /** Subtracts y (a'u - b), with b the lower side for a positive y and else the upper one. */
  public void subtractRow(MomentRow row, double y) {
    if (!row.moments.equals(moments)) {
      throw new IllegalArgumentException("the row is for another box");
    }
    if (row.isObjective) throw new IllegalArgumentException("the objective is no constraint");
    double side = row.side(y);
    if (y == 0 || !Double.isFinite(y) || !Double.isFinite(side)) return;
    subtract(row, y, side);
    if (moments.isRecorded()) reason.addRow(row, y, side);
  }

  private void subtract(MomentRow row, double y, double side) {
    for (int k = 0; k < row.size(); k++) {
      subtractProduct(row.column(k), y, row.low(k), row.high(k));
    }
    subtractProduct(Moments.ONE, y, -side, -side);
  }

  /**
   * Subtracts y (1 + s)(1 + t), or y (1 + s) if t is {@link Moments#ONE}. Each factor is a bound.
   */
  public void subtractCorner(int s, int t, double y) {
    int product = moments.product(s, t);
    if (s == Moments.ONE || product == Moments.NONE || !(y > 0 && Double.isFinite(y))) return;
    subtractProduct(Moments.ONE, 1, y, y);
    subtractProduct(s, 1, y, y);
    if (t != Moments.ONE) {
      subtractProduct(t, 1, y, y);
      subtractProduct(product, 1, y, y);
    }
    if (moments.isRecorded()) reason.addCorner(s, t, y);
  }

  /** The factored form, after Derkaoui and Lehireche: subtracts (w'v)^2, for any w. */
  public void subtractSquare(int minor, double[] guess) {
    int[][] entries = moments.minors().get(minor).entries;
    double[] w = Arrays.copyOf(guess, entries.length);
    if (!Arrays.stream(w).allMatch(Double::isFinite)) return;
    if (moments.isRecorded()) reason.addSquare(minor, w);
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < entries.length; j++) subtractProduct(entries[i][j], w[i], w[j], w[j]);
    }
  }

  /**
   * The eigenvalue form, after Jansson and Keil: subtracts v'(Z - d I) v, if d is proved to be
   * below all eigenvalues of Z. If Z left no residual, the bound then falls by |d| times the
   * minor's order, which bounds its trace.
   *
   * @param z given by its lower triangle
   */
  public boolean subtractMatrix(int minor, double[][] z, double d) {
    int[][] entries = moments.minors().get(minor).entries;
    int order = entries.length;
    double[] shifted = new double[Block.coordinate(order, 0)];
    for (int i = 0; i < order; i++) {
      System.arraycopy(z[i], 0, shifted, Block.coordinate(i, 0), i + 1);
      shifted[Block.coordinate(i, i)] -= d;
    }
    if (!Arrays.stream(shifted).allMatch(Double::isFinite)) return false;
    // However the shift has rounded, the matrix that is tested is the one that is subtracted.
    SymmetricEnclosure m = new SymmetricEnclosure(order, IntervalVector.of(shifted));
    if (!m.isPositiveDefinite()) return false;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = shifted[Block.coordinate(i, j)];
        subtractProduct(entries[i][j], i == j ? 1 : 2, entry, entry);
      }
    }
    matrices.put(minor, m);
    if (moments.isRecorded()) reason.addMatrix(minor, shifted, order);
    return true;
  }

  private void subtractProduct(int unknown, double factor, double from, double to) {
    low[unknown] = subtractDown(low[unknown], productUp(factor, factor, from, to));
    high[unknown] = subtractUp(high[unknown], productDown(factor, factor, from, to));
  }

  /** The columns that it is about. */
  public Products products() {
    return moments.lifted;
  }

  /** A lower bound on the residual. */
  public double value() {
    double sum = 0 - reason.margin();
    for (int unknown = 0; unknown < low.length; unknown++) sum = addDown(sum, leastTerm(unknown));
    return sum;
  }

  private double leastTerm(int unknown) {
    return productDown(low[unknown], high[unknown], moments.least(unknown), 1);
  }

  /** Gives the bound, and what the residuals say of single columns. They hold on this box alone. */
  public void forEachConsequence(
      Box box, ConstraintBuilder builder, Consumer<LinearConstraint> action) {
    double room = room(box);
    double bound = value();
    if (bound == NEGATIVE_INFINITY) return;
    if (ofObjective) builder.add(box.objectiveColumn(), 1);
    action.accept(builder.addConstant(Interval.of(-bound)).nonnegative(reason, List.of()));
    for (int s = 1; s < moments.linear(); s++) {
      // r s <= room + its own least value, since all other terms are at least theirs.
      limit(builder, s, new Interval(low[s], high[s]), addUp(room, leastTerm(s))).ifPresent(action);
    }
  }

  /**
   * Bounds one member of a minor for which a matrix was subtracted. Since v'M v is at most the room
   * above the bound, Cauchy and Schwarz give, for any w,
   *
   * <pre>{@code  (M w)'v <= sqrt(room w'M w).  }</pre>
   *
   * That is of use if M w is nearly zero but at the member and at the leading 1.
   */
  public Optional<LinearConstraint> along(
      Box box, ConstraintBuilder builder, int minor, int member, double[] w) {
    SymmetricEnclosure m = matrices.get(minor);
    if (m == null || member == 0 || !Arrays.stream(w).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    Interval[] image = new Interval[m.order()];
    Interval energy = Interval.ZERO;
    for (int i = 0; i < image.length; i++) {
      image[i] = rowTimes(m, i, w);
      energy = energy.plus(image[i].times(w[i]));
    }
    double limit = sqrtUp(multiplyUp(Math.max(0, room(box)), Math.max(0, energy.upper())));
    limit = subtractUp(limit, image[0].lower());
    for (int i = 1; i < image.length; i++) {
      if (i != member) limit = addUp(limit, image[i].magnitude());
    }
    return limit(builder, moments.minors().get(minor).members[member], image[member], limit);
  }

  private static Interval rowTimes(SymmetricEnclosure m, int i, double[] w) {
    double least = 0;
    double most = 0;
    for (int j = 0; j < m.order(); j++) {
      double entry = m.entries().lower()[Block.coordinate(i, j)];
      least = addDown(least, multiplyDown(entry, w[j]));
      most = addUp(most, multiplyUp(entry, w[j]));
    }
    return new Interval(least, most);
  }

  /** How far the left side can be above the bound, in the box. */
  private double room(Box box) {
    if (!moments.box.contains(box)) {
      throw new IllegalArgumentException("the proof is for another box");
    }
    return subtractUp(ofObjective ? box.upper(box.objectiveColumn()) : 0, value());
  }

  /** From {@code a s <= limit}, that is {@code a (z - centre) <= limit radius}. */
  private Optional<LinearConstraint> limit(
      ConstraintBuilder builder, int s, Interval a, double limit) {
    if (!(limit < a.magnitude() && Double.isFinite(limit))) return Optional.empty();
    return Optional.of(
        builder
            .add(moments.column(s), a.negate())
            .addConstant(a.times(moments.centre(s)))
            .addConstant(Interval.of(limit).times(moments.radius(s)))
            .nonnegative(reason, List.of()));
  }
}
