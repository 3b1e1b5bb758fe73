package org.surebound.model.conic;

import static org.surebound.model.conic.AffineMatrix.identity;
import static org.surebound.model.conic.AffineMatrix.zero;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Robust counterparts: one x must serve for every z in an {@link Uncertainty} set. The uncertain
 * quantity is {@code nominal + z[0] directions[0] + z[1] directions[1] + ...}, where the nominal
 * value and the directions are affine in x.
 *
 * <pre>{@code
 * // a'x <= 1 for every a = a0 + P z with |z| <= 1
 * Affine worst = Robust.maximum(model, Affine.dot(a0, x), p.transpose().times(x), Uncertainty.ball());
 * model.add("load", worst.le(1));
 * }</pre>
 *
 * <p>Use a returned expression as one of {@link ConicFunctions}: minimise it or bound it from
 * above. Every counterpart is safe, in that an x that meets it is feasible for every z. Each method
 * says when it is also equivalent, and cuts off no such x.
 */
public final class Robust {
  private Robust() {}

  /**
   * The greatest value of {@code nominal + directions'z} over the set. Equivalent for the ball, for
   * vertices, for inequalities that some z meets, and for an LMI that some z makes positive
   * definite.
   */
  public static Affine maximum(
      ConicModel model, Affine nominal, Affine[] directions, Uncertainty set) {
    model.formOf(nominal, "the nominal value");
    return nominal.plus(set.support(model, directions));
  }

  /**
   * The greatest Euclidean norm of {@code nominal + directions z} over the ball or over vertices.
   * Always equivalent.
   *
   * @param directions a column for each entry of z
   * @throws IllegalArgumentException for inequalities or an LMI, where this is NP-hard
   */
  public static Affine maximumNorm(
      ConicModel model, Affine[] nominal, AffineMatrix directions, Uncertainty set) {
    Auxiliary auxiliary = auxiliary(model, nominal, directions, set);
    AffineMatrix u = AffineMatrix.column(nominal);
    if (set instanceof Uncertainty.Vertices vertices) {
      List<Affine[]> scenarios = vertices.scenarios(u, directions);
      Affine t = auxiliary.free();
      for (Affine[] scenario : scenarios) {
        auxiliary.require(ConicConstraint.secondOrder(t, scenario));
      }
      return t;
    }
    // By the S-lemma, |u + D z| <= t on the ball exactly when some s makes this semidefinite.
    Affine t = auxiliary.free();
    Affine s = auxiliary.free();
    int k = directions.columns();
    AffineMatrix[][] certificate = {
      {identity(nominal.length).times(t), u, directions},
      {u.transpose(), AffineMatrix.column(t.minus(s)), zero(1, k)},
      {directions.transpose(), zero(k, 1), identity(k).times(s)}
    };
    auxiliary.require(AffineMatrix.blocks(certificate).positiveSemidefinite());
    return t;
  }

  /**
   * Requires {@code (t, u) = nominal + directions z} to have {@code t >= |u|} for every z of the
   * ball or the vertices. Equivalent for vertices. For the ball, the least t must be at least the
   * greatest |u|, which is equivalent if t or u does not depend on z, and otherwise only safe.
   *
   * @param directions a column for each entry of z
   * @throws IllegalArgumentException for inequalities or an LMI, where this is NP-hard
   */
  public static void requireSecondOrder(
      ConicModel model, Affine[] nominal, AffineMatrix directions, Uncertainty set) {
    Auxiliary auxiliary = auxiliary(model, nominal, directions, set);
    if (set instanceof Uncertainty.Vertices vertices) {
      for (Affine[] scenario : vertices.scenarios(AffineMatrix.column(nominal), directions)) {
        auxiliary.require(ConicConstraint.in(Cone.SECOND_ORDER, scenario));
      }
      return;
    }
    Affine greatestNorm = Affine.ZERO;
    if (nominal.length > 1) {
      Affine[] u = Arrays.copyOfRange(nominal, 1, nominal.length);
      AffineMatrix ofU =
          AffineMatrix.of(u.length, directions.columns(), (i, j) -> directions.get(i + 1, j));
      greatestNorm = maximumNorm(model, u, ofU, set);
    }
    auxiliary.require(
        ConicConstraint.secondOrder(nominal[0].minus(greatestNorm), directions.row(0)));
  }

  /**
   * Requires {@code lmi(A)} to be positive semidefinite at one point for every A of an interval
   * matrix. Equivalent for up to 10 intervals. With more that is NP-hard, and this is only safe.
   *
   * <pre>{@code
   * // One Lyapunov matrix for all systems x' = A x.
   * Robust.requireSemidefinite(model, AffineMatrix.interval(lower, upper),
   *     a -> a.transpose().times(p).plus(p.times(a)).plus(identity(n)).negate());
   * }</pre>
   *
   * @param data numbers and intervals, each of which varies by itself
   * @param lmi gives a symmetric matrix that is affine in A, and changes no model
   */
  public static void requireSemidefinite(
      ConicModel model, AffineMatrix data, UnaryOperator<AffineMatrix> lmi) {
    new IntervalLmi(data, lmi).require(model);
  }

  private static Auxiliary auxiliary(
      ConicModel model, Affine[] nominal, AffineMatrix directions, Uncertainty set) {
    if (!(set instanceof Uncertainty.Ball || set instanceof Uncertainty.Vertices)) {
      throw new IllegalArgumentException(
          "the greatest norm over a set given by inequalities or an LMI is NP-hard:"
              + " list its vertices, or enclose it in an ellipsoid");
    }
    if (directions.rows() != nominal.length) {
      throw new IllegalArgumentException(
          "the nominal vector has length "
              + nominal.length
              + ", but its directions "
              + directions.rows());
    }
    AffineMatrix[][] all = {{AffineMatrix.column(nominal), directions}};
    return new Auxiliary(model, "robust", AffineMatrix.blocks(all).entries());
  }
}
