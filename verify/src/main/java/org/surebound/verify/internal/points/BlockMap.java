package org.surebound.verify.internal.points;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * A map that moves one block's unknowns, and rests just where that block's equations hold. The
 * unknowns are consecutive entries of the vectors below, which span the whole system.
 */
sealed interface BlockMap permits Krawczyk, PseudoinverseMap {
  /** About the change of the block's unknowns that removes these residuals of its equations. */
  double[] stepAgainst(double[] residuals);

  /**
   * Radii for the block's unknowns, or null. If none is larger than before, the map takes a convex
   * set within them into itself, wherever the other unknowns are within their radii.
   *
   * @param equations the block's own, which hold within the radii
   */
  double @Nullable [] contract(List<Expansion> equations, double[] radii);

  /** States what a checker needs beside the equations and the radii. */
  void write(Transcript out);
}
