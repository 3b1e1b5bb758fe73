package org.surebound.model.conic;

/**
 * Consecutive coordinates that together lie in one cone. The coordinates of a symmetric matrix are
 * the entries of its lower triangle, row by row and unscaled.
 *
 * @param cone what they lie in
 * @param size the order of a semidefinite block, and the number of coordinates of any other
 */
public record Block(Cone cone, int size) {
  /** The largest order of a matrix whose entries one array can hold. */
  public static final int MAX_ORDER = 46_340;

  /** Checks the size. */
  public Block {
    int least = cone == Cone.ROTATED ? 2 : 1;
    int most = cone == Cone.SEMIDEFINITE ? MAX_ORDER : Integer.MAX_VALUE;
    if (size < least || size > most) {
      throw new IllegalArgumentException(
          "a " + cone + " block must have a size from " + least + " to " + most + ", not " + size);
    }
  }

  /** The number of coordinates. */
  public int dimension() {
    return cone == Cone.SEMIDEFINITE ? coordinate(size - 1, size - 1) + 1 : size;
  }

  /** Where a symmetric matrix keeps the entries (i, j) and (j, i), all counted from 0. */
  public static int coordinate(int i, int j) {
    return i >= j ? i * (i + 1) / 2 + j : coordinate(j, i);
  }
}
