package org.surebound.model.conic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The set in which the unknown vector z of a {@link Robust} constraint lies. It is immutable. */
public abstract sealed class Uncertainty {
  private Uncertainty() {}

  /**
   * The Euclidean unit ball, of any dimension. The directions that z multiplies are the axes of an
   * ellipsoid of data.
   */
  public static Uncertainty ball() {
    return new Ball();
  }

  /** The convex hull of these points, one in each row. */
  public static Uncertainty vertices(double[][] points) {
    return new Vertices(AffineMatrix.of(points));
  }

  /** The polyhedron {@code G z <= h}. */
  public static Uncertainty inequalities(double[][] g, double[] h) {
    if (g.length != h.length) {
      throw new IllegalArgumentException("G has " + g.length + " rows, but h has " + h.length);
    }
    return new Inequalities(AffineMatrix.of(g), AffineMatrix.of(new double[][] {h}).transpose());
  }

  /** The z for which {@code f0 + z[0] f[0] + z[1] f[1] + ...} is positive semidefinite. */
  public static Uncertainty lmi(double[][] f0, double[][][] f) {
    AffineMatrix constant = AffineMatrix.of(f0);
    constant.requireSymmetric();
    List<AffineMatrix> slopes = Arrays.stream(f).map(AffineMatrix::of).toList();
    for (AffineMatrix slope : slopes) {
      slope.requireSameSize(constant);
      slope.requireSymmetric();
    }
    return new Lmi(constant, slopes);
  }

  /** An expression that is at least d'z for every z of the set. */
  abstract Affine support(ConicModel model, Affine[] d);

  private static Auxiliary auxiliary(ConicModel model, Affine[] d, int dimension) {
    requireDimension(d.length, dimension);
    return new Auxiliary(model, "robust", d);
  }

  private static void requireDimension(int directions, int dimension) {
    if (directions != dimension) {
      throw new IllegalArgumentException(
          directions + " directions for an uncertainty set of dimension " + dimension);
    }
  }

  static final class Ball extends Uncertainty {
    @Override
    Affine support(ConicModel model, Affine[] d) {
      return ConicFunctions.norm2(model, d);
    }
  }

  static final class Vertices extends Uncertainty {
    private final AffineMatrix points;

    private Vertices(AffineMatrix points) {
      this.points = points;
    }

    @Override
    Affine support(ConicModel model, Affine[] d) {
      requireDimension(d.length, points.columns());
      return ConicFunctions.max(model, points.times(d));
    }

    /** The vector {@code nominal + directions z} at each vertex z. */
    List<Affine[]> scenarios(AffineMatrix nominal, AffineMatrix directions) {
      requireDimension(directions.columns(), points.columns());
      return IntStream.range(0, points.rows())
          .mapToObj(
              k -> nominal.plus(directions.times(AffineMatrix.column(points.row(k)))).entries())
          .toList();
    }
  }

  /** With {@code y >= 0} and G'y = d, every z of the set has {@code d'z = y'Gz <= y'h}. */
  static final class Inequalities extends Uncertainty {
    private final AffineMatrix g;
    private final AffineMatrix h;

    private Inequalities(AffineMatrix g, AffineMatrix h) {
      this.g = g;
      this.h = h;
    }

    @Override
    Affine support(ConicModel model, Affine[] d) {
      Auxiliary auxiliary = auxiliary(model, d, g.columns());
      AffineMatrix y = AffineMatrix.column(auxiliary.nonnegative(g.rows()));
      auxiliary.require(g.transpose().times(y).eq(AffineMatrix.column(d)));
      return h.dot(y);
    }
  }

  /** With {@code Y >= 0} and tr(F_k Y) = -d_k, {@code 0 <= tr(F(z) Y) = tr(F_0 Y) - d'z}. */
  static final class Lmi extends Uncertainty {
    private final AffineMatrix constant;
    private final List<AffineMatrix> slopes;

    private Lmi(AffineMatrix constant, List<AffineMatrix> slopes) {
      this.constant = constant;
      this.slopes = slopes;
    }

    @Override
    Affine support(ConicModel model, Affine[] d) {
      Auxiliary auxiliary = auxiliary(model, d, slopes.size());
      AffineMatrix y = auxiliary.semidefinite(constant.rows());
      Affine[] residuals = new Affine[d.length];
      Arrays.setAll(residuals, k -> slopes.get(k).dot(y).plus(d[k]));
      auxiliary.require(ConicConstraint.in(Cone.ZERO, residuals));
      return constant.dot(y);
    }
  }
}
