package org.surebound.solvers.internal.nlp;

/** Small operations on dense vectors. */
final class Vectors {
  private Vectors() {}

  static double clamp(double value, double lower, double upper) {
    return value < lower ? lower : value > upper ? upper : value;
  }

  /** The greatest magnitude, or NaN if there is one. */
  static double maxNorm(double[] vector) {
    double norm = 0;
    for (double entry : vector) norm = Math.max(norm, Math.abs(entry));
    return norm;
  }

  static double sumNorm(double[] vector) {
    double norm = 0;
    for (double entry : vector) norm += Math.abs(entry);
    return norm;
  }

  /** Divides entry by entry. */
  static double[] quotient(double[] vector, double[] divisors) {
    double[] quotient = new double[vector.length];
    for (int k = 0; k < vector.length; k++) quotient[k] = vector[k] / divisors[k];
    return quotient;
  }

  static double[] select(double[] vector, int[] indices, int count) {
    double[] selected = new double[count];
    for (int k = 0; k < count; k++) selected[k] = vector[indices[k]];
    return selected;
  }
}
