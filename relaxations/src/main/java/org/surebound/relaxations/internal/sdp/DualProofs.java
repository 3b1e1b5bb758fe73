package org.surebound.relaxations.internal.sdp;

import java.util.List;
import java.util.Optional;
import org.surebound.solvers.internal.dense.Cholesky;
import org.surebound.solvers.internal.dense.Matrices;
import org.surebound.solvers.internal.dense.Spectrum;
import org.surebound.solvers.internal.dense.Team;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.moments.MomentEstimate;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.MomentFbbt;
import org.surebound.verify.internal.moments.MomentBound;
import org.surebound.verify.internal.moments.Moments;
import org.surebound.verify.internal.moments.Shor;

/**
 * Chooses what {@link MomentBound} is to subtract, given an estimate whose multipliers the rows
 * hold.
 */
final class DualProofs {
  /** A shift stays this far below the least eigenvalue, beside the norm and for each row. */
  private static final double MARGIN = 2e-15;

  /** An ellipsoid has to take this much off [-1, 1] to be worth its proof. */
  private static final double LEAST_CUT = 0.01;

  /** The shift for an ellipsoid gives up this share of the gap. */
  private static final double SACRIFICE = 0.3;

  private final Shor shor;
  private final WorkingRows rows;
  private final Domain domain;
  private final MomentFbbt fbbt;
  private final List<Spectrum> spectra;

  DualProofs(Shor shor, WorkingRows rows, Domain domain) {
    this.shor = shor;
    this.rows = rows;
    this.domain = domain;
    this.fbbt = new MomentFbbt(domain);
    spectra = shor.moments().minors().stream().map(minor -> new Spectrum(minor.order())).toList();
  }

  /** Narrows the box by the eigenvalue form, which loses least on a rough estimate. */
  double byEigenvalues(MomentEstimate estimate) {
    MomentBound bound = start(estimate);
    for (int k = 0; k < spectra.size(); k++) {
      bound.subtractMatrix(k, estimate.z().get(k), shiftFor(k, estimate));
    }
    fbbt.narrow(bound);
    return bound.value();
  }

  /** The same for matrices that are definite but for rounding, which need no eigenvalues. */
  double byInteriorMatrices(MomentEstimate estimate) {
    MomentBound bound = start(estimate);
    for (int k = 0; k < spectra.size(); k++) {
      if (!bound.subtractMatrix(k, estimate.z().get(k), 0)) {
        bound.subtractMatrix(k, estimate.z().get(k), shiftFor(k, estimate));
      }
    }
    fbbt.narrow(bound);
    return bound.value();
  }

  /** Narrows the box by the factored form, which needs no margin. It also takes a ray. */
  double bySquares(MomentEstimate estimate) {
    MomentBound bound = start(estimate);
    for (int k = 0; k < spectra.size(); k++) {
      for (double[] w : squares(estimate.z().get(k), Integer.MAX_VALUE)) bound.subtractSquare(k, w);
    }
    fbbt.narrow(bound);
    return bound.value();
  }

  /** At most so many of the largest w whose squares add up to one block's Z. */
  static double[][] squares(double[][] z, int most) {
    Spectrum spectrum = new Spectrum(z.length);
    spectrum.decompose(z);
    return spectrum.factorOfPart(1, most);
  }

  /**
   * Narrows each member to the ellipsoid in which v'M v leaves room to beat the incumbent. Z itself
   * is singular, so M is shifted further, at the price of more room.
   */
  void byEllipsoids(MomentEstimate estimate, double gap) {
    MomentBound bound = start(estimate);
    int orders = shor.moments().minors().stream().mapToInt(Moments.Minor::order).sum();
    double[] shifts = new double[spectra.size()];
    for (int k = 0; k < shifts.length; k++) {
      shifts[k] = shiftFor(k, estimate) - SACRIFICE * gap / orders;
      bound.subtractMatrix(k, estimate.z().get(k), shifts[k]);
    }
    double room = domain.upper(domain.objectiveColumn()) - bound.value();
    for (int k = 0; k < shifts.length; k++) {
      int minor = k;
      inverse(estimate.z().get(k), shifts[k]).ifPresent(n -> narrowMembers(bound, minor, n, room));
    }
  }

  /**
   * With N the inverse of M, the best w for member j is {@code N (e_j - q e_0)} for one number q.
   */
  private void narrowMembers(MomentBound bound, int minor, double[][] n, double room) {
    double excess = room * n[0][0] - 1;
    for (int j = 1; j < n.length; j++) {
      double centre = n[0][j] / n[0][0];
      double variance = n[j][j] - n[0][j] * centre;
      double radius = Math.sqrt(variance * excess / n[0][0]);
      for (int sign = -1; sign <= 1; sign += 2) {
        if (!(sign * centre + radius < 1 - LEAST_CUT)) continue;
        double[] w = Vectors.sum(n[j], sign * radius / excess - centre, n[0]);
        Vectors.scale(w, sign, 0, w.length);
        fbbt.narrowAlong(bound, minor, j, w);
      }
    }
  }

  private static Optional<double[][]> inverse(double[][] z, double shift) {
    Cholesky cholesky = new Cholesky(z.length, new Team(1, () -> false));
    Matrices.copy(z, cholesky.rows());
    Matrices.mirrorLower(cholesky.rows());
    for (int i = 0; i < z.length; i++) cholesky.rows()[i][i] -= shift;
    if (!cholesky.factor()) return Optional.empty();
    double[][] inverse = new double[z.length][z.length];
    cholesky.invert(inverse, new double[z.length][z.length]);
    return Optional.of(inverse);
  }

  private MomentBound start(MomentEstimate estimate) {
    MomentBound bound =
        estimate.ray() ? MomentBound.ofEmptiness(shor.moments()) : MomentBound.ofObjective(shor);
    rows.subtractFrom(bound);
    double[][] corners = estimate.corners();
    for (int i = 1; i < corners.length; i++) {
      Moments.Minor minor = shor.moments().minors().get(0);
      for (int j = 0; j < i; j++) {
        if (corners[i][j] > 0) {
          bound.subtractCorner(minor.member(i), minor.member(j), corners[i][j]);
        }
      }
    }
    return bound;
  }

  private double shiftFor(int minor, MomentEstimate estimate) {
    double[] values = spectra.get(minor).decompose(estimate.z().get(minor));
    double norm = Math.abs(values[0]) + Math.abs(values[values.length - 1]);
    return values[0] - MARGIN * values.length * values.length * norm - Double.MIN_NORMAL;
  }
}
