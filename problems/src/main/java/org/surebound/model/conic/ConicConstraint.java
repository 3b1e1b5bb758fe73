package org.surebound.model.conic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * That a vector of affine expressions lies in a cone. It has no effect until it is {@linkplain
 * ConicModel#add added} to a model.
 */
public final class ConicConstraint {
  final Block block;
  final List<Affine> coordinates;

  ConicConstraint(Block block, Affine[] coordinates) {
    this.block = block;
    this.coordinates = List.of(coordinates);
  }

  /**
   * That the vector lies in the cone. For the semidefinite cone, use {@link
   * AffineMatrix#positiveSemidefinite}.
   */
  public static ConicConstraint in(Cone cone, Affine... vector) {
    if (cone == Cone.SEMIDEFINITE) {
      throw new IllegalArgumentException(
          "the semidefinite cone holds matrices: use AffineMatrix.positiveSemidefinite()");
    }
    return new ConicConstraint(new Block(cone, vector.length), vector);
  }

  /** {@code t >= |u|}, in the Euclidean norm. */
  public static ConicConstraint secondOrder(Affine t, Affine... u) {
    return in(Cone.SECOND_ORDER, joined(u, t));
  }

  /** {@code 2 s t >= |u|^2} with {@code s, t >= 0}. */
  public static ConicConstraint rotated(Affine s, Affine t, Affine... u) {
    return in(Cone.ROTATED, joined(u, s, t));
  }

  private static Affine[] joined(Affine[] tail, Affine... heads) {
    return Stream.concat(Arrays.stream(heads), Arrays.stream(tail)).toArray(Affine[]::new);
  }
}
