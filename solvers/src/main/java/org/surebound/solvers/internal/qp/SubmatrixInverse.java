package org.surebound.solvers.internal.qp;

import java.util.Arrays;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * The dense inverse of a principal submatrix of a sparse symmetric matrix. A row and its column
 * join or leave it by one update of rank one.
 */
final class SubmatrixInverse {
  private final SparseMatrix matrix;
  private final WorkClock clock;
  private final int[] members;

  /** The place of each index among the members, or -1. */
  private final int[] places;

  private final double[] image;
  private double[][] inverse = {};
  private int size;

  SubmatrixInverse(SparseMatrix matrix, WorkClock clock) {
    this.matrix = matrix;
    this.clock = clock;
    members = new int[matrix.rows()];
    places = new int[matrix.rows()];
    image = new double[matrix.rows()];
    Arrays.fill(places, -1);
  }

  int size() {
    return size;
  }

  int member(int place) {
    return members[place];
  }

  void clear() {
    while (size > 0) places[members[--size]] = -1;
  }

  /** Takes an index in, unless its Schur complement is no larger than the least pivot. */
  boolean add(int index, double leastPivot) {
    int[] start = matrix.pattern().start();
    int[] column = matrix.pattern().column();
    double[] values = matrix.values();
    Arrays.fill(image, 0, size, 0);
    double pivot = 0;
    for (int k = start[index]; k < start[index + 1]; k++) {
      int place = places[column[k]];
      if (place >= 0 && values[k] != 0) Vectors.add(image, values[k], inverse[place], 0, size);
      if (column[k] == index) pivot = values[k];
    }
    for (int k = start[index]; k < start[index + 1]; k++) {
      if (places[column[k]] >= 0) pivot -= values[k] * image[places[column[k]]];
    }
    if (!(Math.abs(pivot) > leastPivot)) return false;
    if (size == inverse.length) grow();
    Arrays.fill(inverse[size], 0, size + 1, 0);
    for (int i = 0; i < size; i++) inverse[i][size] = 0;
    image[size] = -1;
    members[size] = index;
    places[index] = size++;
    addSquareOfImage(1 / pivot);
    return true;
  }

  void remove(int index) {
    int place = places[index];
    System.arraycopy(inverse[place], 0, image, 0, size);
    addSquareOfImage(-1 / image[place]);
    size--;
    double[] spare = inverse[place];
    inverse[place] = inverse[size];
    inverse[size] = spare;
    for (int i = 0; i < size; i++) inverse[i][place] = inverse[i][size];
    members[place] = members[size];
    places[members[place]] = place;
    places[index] = -1;
  }

  /** Writes the inverse times a vector. Both go by the places of the members. */
  void multiply(double[] vector, double[] product) {
    Arrays.fill(product, 0, size, 0);
    for (int i = 0; i < size; i++) {
      if (vector[i] != 0) Vectors.add(product, vector[i], inverse[i], 0, size);
    }
    clock.add((long) size * size / 2);
  }

  private void addSquareOfImage(double factor) {
    for (int i = 0; i < size; i++) {
      if (image[i] != 0) Vectors.add(inverse[i], factor * image[i], image, 0, size);
    }
    clock.add((long) size * size / 2);
  }

  private void grow() {
    int capacity = Math.min(members.length, size + size / 2 + 16);
    inverse = Arrays.copyOf(inverse, capacity);
    for (int i = 0; i < capacity; i++) {
      inverse[i] = i < size ? Arrays.copyOf(inverse[i], capacity) : new double[capacity];
    }
  }
}
