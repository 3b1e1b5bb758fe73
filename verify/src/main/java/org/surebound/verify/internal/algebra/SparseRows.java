package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;

import java.util.Arrays;
import java.util.BitSet;

/** A sparse matrix of doubles: for each row, its columns in any order and its values there. */
record SparseRows(int columns, int[][] index, double[][] value) {
  int rows() {
    return index.length;
  }

  int longestRow() {
    return Arrays.stream(index).mapToInt(row -> row.length).max().orElse(0);
  }

  /** Its rows list their columns in rising order. */
  SparseRows transpose() {
    int[] count = new int[columns];
    for (int[] row : index) {
      for (int j : row) count[j]++;
    }
    int[] noIndices = {};
    double[] noValues = {};
    int[][] newIndex = new int[columns][];
    double[][] newValue = new double[columns][];
    for (int j = 0; j < columns; j++) {
      newIndex[j] = count[j] == 0 ? noIndices : new int[count[j]];
      newValue[j] = count[j] == 0 ? noValues : new double[count[j]];
    }
    for (int i = rows() - 1; i >= 0; i--) {
      for (int k = 0; k < index[i].length; k++) {
        int j = index[i][k];
        newIndex[j][--count[j]] = i;
        newValue[j][count[j]] = value[i][k];
      }
    }
    return new SparseRows(rows(), newIndex, newValue);
  }

  /** M'u, rounded to nearest. */
  double[] transposeTimes(double[] u) {
    double[] product = new double[columns];
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < index[i].length; k++) product[index[i][k]] += value[i][k] * u[i];
    }
    return product;
  }

  /** The lower triangle of M M', rounded to nearest. */
  SparseRows gram() {
    SparseRows byColumn = transpose();
    int[][] newIndex = new int[rows()][];
    double[][] newValue = new double[rows()][];
    double[] sum = new double[rows()];
    BitSet touched = new BitSet();
    for (int i = 0; i < rows(); i++) {
      touched.set(i);
      for (int k = 0; k < index[i].length; k++) {
        byColumn.addLeadingPart(index[i][k], i, value[i][k], sum, touched);
      }
      newIndex[i] = new int[touched.cardinality()];
      newValue[i] = new double[newIndex[i].length];
      for (int k = 0, j = touched.nextSetBit(0); j >= 0; k++, j = touched.nextSetBit(j + 1)) {
        newIndex[i][k] = j;
        newValue[i][k] = sum[j];
        sum[j] = 0;
      }
      touched.clear();
    }
    return new SparseRows(rows(), newIndex, newValue);
  }

  /** An upper bound on the spectral norm of what rounding changes in {@link #gram}. */
  double gramError() {
    return multiplyUp(RoundingErrors.gamma(longestRow()), absoluteGramNorm());
  }

  private void addLeadingPart(int row, int last, double factor, double[] sum, BitSet touched) {
    for (int k = 0; k < index[row].length && index[row][k] <= last; k++) {
      int j = index[row][k];
      if (sum[j] == 0) touched.set(j);
      sum[j] += factor * value[row][k];
    }
  }

  /** An upper bound on the spectral norm of |M| |M'|: its greatest row sum. */
  double absoluteGramNorm() {
    double[] columnSums = new double[columns];
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < index[i].length; k++) columnSums[index[i][k]] += Math.abs(value[i][k]);
    }
    double greatest = 0;
    for (int i = 0; i < rows(); i++) {
      double sum = 0;
      for (int k = 0; k < index[i].length; k++) {
        sum += Math.abs(value[i][k]) * columnSums[index[i][k]];
      }
      greatest = Math.max(greatest, sum);
    }
    return RoundingErrors.inflate(greatest, rows() + longestRow());
  }

  /** The lower triangle of a symmetric matrix, after moving each row and column to its position. */
  SparseRows permuteTriangle(int[] position) {
    int[] count = new int[rows()];
    for (int i = 0; i < rows(); i++) {
      for (int j : index[i]) count[Math.max(position[i], position[j])]++;
    }
    int[][] newIndex = new int[rows()][];
    double[][] newValue = new double[rows()][];
    Arrays.setAll(newIndex, i -> new int[count[i]]);
    Arrays.setAll(newValue, i -> new double[count[i]]);
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < index[i].length; k++) {
        int row = Math.max(position[i], position[index[i][k]]);
        newIndex[row][--count[row]] = Math.min(position[i], position[index[i][k]]);
        newValue[row][count[row]] = value[i][k];
      }
    }
    return new SparseRows(columns, newIndex, newValue);
  }
}
