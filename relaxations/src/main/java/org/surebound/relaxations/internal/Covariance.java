package org.surebound.relaxations.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.surebound.solvers.internal.dense.Spectrum;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.moments.Moments;

/** The matrix X - x x' of a relaxed point, which says how unsure it is of each column. */
public final class Covariance {
  private static final int SWEEPS = 8;

  /** A variance below this tells nothing about the others. */
  private static final double NOISE = 1e-6;

  private final Moments moments;
  private final double[] u;

  /** For each block, a vector for each member. Their products are its part. Found when needed. */
  private final List<double[][]> axes = new ArrayList<>();

  public Covariance(Moments moments, double[] u) {
    this.moments = moments;
    this.u = u;
  }

  /**
   * A random point near the mean, by the hyperplane of Goemans and Williamson. Normal deviates for
   * the axes and for the leading 1 give a vector (g, g x + d), and the point is x + d / g.
   */
  public double[] sample(double[] mean, SplittableRandom random) {
    if (axes.isEmpty()) moments.minors().forEach(minor -> axes.add(axesOf(minor)));
    double[] steps = new double[moments.linear()];
    BitSet drawn = new BitSet();
    // A clique's parent comes after it.
    for (int k = axes.size() - 1; k >= 0; k--) {
      draw(moments.minors().get(k).members(), axes.get(k), random, steps, drawn);
    }
    double[] point = mean.clone();
    double lead = random.nextGaussian();
    for (int s = 1; s < steps.length; s++) {
      point[moments.column(s)] += moments.radius(s) * steps[s] / lead;
    }
    return point;
  }

  /**
   * The mean, with each point weighed by how far one random column is above its lower bound. It
   * meets all linear rows whose products with that bound the relaxation holds, and where the
   * relaxation mixes several sparse optima it is nearly one of them.
   */
  public double[] sampleGivenColumn(double[] mean, SplittableRandom random) {
    int given = Moments.ONE;
    double total = 0;
    for (int s = 1; s < moments.linear(); s++) {
      double weight = moments.product(s, s) == Moments.NONE ? 0 : Math.max(0, 1 + u[s]);
      total += weight;
      if (random.nextDouble() * total < weight) given = s;
    }
    double[] point = mean.clone();
    for (int s = 1; s < moments.linear(); s++) {
      int product = moments.product(s, given);
      if (product == Moments.NONE) continue;
      point[moments.column(s)] +=
          moments.radius(s) * (u[product] - u[s] * u[given]) / (1 + u[given]);
    }
    return point;
  }

  /**
   * Draws the steps of a block's members, given those that an earlier block has drawn. To condition
   * normal deviates on equations is to project them, here by Kaczmarz's method.
   */
  private static void draw(
      int[] members, double[][] loadings, SplittableRandom random, double[] steps, BitSet drawn) {
    double[] deviates = new double[loadings[0].length];
    Arrays.setAll(deviates, axis -> random.nextGaussian());
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 1; i < members.length; i++) {
        if (!drawn.get(members[i])) continue;
        double miss = steps[members[i]] - Vectors.dot(loadings[i], deviates);
        Vectors.add(deviates, miss / (NOISE + Vectors.dot(loadings[i], loadings[i])), loadings[i]);
      }
    }
    for (int i = 1; i < members.length; i++) {
      if (!drawn.get(members[i])) steps[members[i]] = Vectors.dot(loadings[i], deviates);
      drawn.set(members[i]);
    }
  }

  private double[][] axesOf(Moments.Minor minor) {
    double[][] matrix = minor.valuesAt(u);
    double[] mean = matrix[0].clone();
    for (int i = 0; i < matrix.length; i++) Vectors.add(matrix[i], -mean[i], mean);
    Spectrum spectrum = new Spectrum(matrix.length);
    spectrum.decompose(matrix);
    double[][] factor = spectrum.factorOfPart(1, matrix.length);
    double[][] loadings = new double[matrix.length][factor.length];
    for (int axis = 0; axis < factor.length; axis++) {
      for (int i = 0; i < matrix.length; i++) loadings[i][axis] = factor[axis][i];
    }
    return loadings;
  }
}
