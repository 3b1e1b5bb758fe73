package org.surebound.model.conic;

/** A closed convex cone. All but the first two are their own duals. */
public enum Cone {
  /** Every vector. */
  FREE,
  /** The zero vector alone. */
  ZERO,
  /** Vectors with no negative entry. */
  NONNEGATIVE,
  /** Vectors (t, u) with {@code t >= |u|}, in the Euclidean norm. */
  SECOND_ORDER,
  /** Vectors (s, t, u) with {@code 2 s t >= |u|^2} and {@code s, t >= 0}. */
  ROTATED,
  /** Symmetric matrices with no negative eigenvalue. */
  SEMIDEFINITE;

  /** The cone of all vectors whose inner product with every vector of this one is nonnegative. */
  public Cone dual() {
    return switch (this) {
      case FREE -> ZERO;
      case ZERO -> FREE;
      default -> this;
    };
  }
}
