package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.surebound.checker.internal.Rational;

/** A symmetric matrix, and the ways to show that it is positive semidefinite. */
final class Matrix {
  private final List<Rational[]> rows = new ArrayList<>();

  /** The entries of the lower triangle are asked for row by row. */
  Matrix(int order, BiFunction<Integer, Integer, Rational> entry) {
    for (int i = 0; i < order; i++) {
      rows.add(new Rational[i + 1]);
      for (int j = 0; j <= i; j++) set(i, j, entry.apply(i, j));
    }
  }

  int order() {
    return rows.size();
  }

  Rational get(int i, int j) {
    return rows.get(Math.max(i, j))[Math.min(i, j)];
  }

  Rational rowTimes(int i, List<Rational> vector) {
    Rational sum = Rational.ZERO;
    for (int j = 0; j < order(); j++) {
      if (vector.get(j).signum() != 0) sum = sum.plus(get(i, j).times(vector.get(j)));
    }
    return sum;
  }

  private void set(int i, int j, Rational value) {
    rows.get(Math.max(i, j))[Math.min(i, j)] = value;
  }

  /** Reads the proof: any number of kernel vectors, and then "exact" or a factor. */
  void requireSemidefinite(CertificateTokens tokens) {
    Matrix rest = new Matrix(order(), this::get);
    while (tokens.skip("kernel")) rest.dropRow(tokens.below(order()), tokens.numbers(order()));
    if (tokens.skip("exact")) {
      rest.eliminate();
    } else if (!tokens.version1 && tokens.skip("wide")) {
      rest.requireDominantBeyondWideFactor(tokens);
    } else {
      tokens.expect("factor");
      MatrixFactor factor = MatrixFactor.read(tokens, order());
      rest.requireDominantBeyond(factor.scales(), factor::gram);
    }
  }

  /** Row i of L is a scale, and then i + 1 numbers of any length. */
  private void requireDominantBeyondWideFactor(CertificateTokens tokens) {
    List<Rational> scales = new ArrayList<>();
    List<List<Rational>> l = new ArrayList<>();
    for (int i = 0; i < order(); i++) {
      scales.add(tokens.number());
      require(scales.get(i).signum() > 0, "a scale is not positive");
      l.add(tokens.numbers(i + 1).stream().map(scales.get(i)::times).toList());
    }
    requireDominantBeyond(
        scales,
        (i, j) ->
            IntStream.rangeClosed(0, j)
                .mapToObj(k -> l.get(i).get(k).times(l.get(j).get(k)))
                .reduce(Rational.ZERO, Rational::plus));
  }

  /** If A l = 0 and l_p is not 0, then x'A x = y'A y for the y = x - t l that has y_p = 0. */
  private void dropRow(int p, List<Rational> l) {
    require(l.get(p).signum() != 0, "a kernel vector is zero at its pivot");
    for (int i = 0; i < order(); i++) {
      require(rowTimes(i, l).signum() == 0, "a vector is not in the kernel");
    }
    for (int j = 0; j < order(); j++) set(p, j, Rational.ZERO);
  }

  /** Gaussian elimination meets no negative pivot, and no zero one in a row that is not zero. */
  private void eliminate() {
    for (int p = 0; p < order(); p++) {
      require(get(p, p).signum() >= 0, "a matrix is not semidefinite");
      for (int i = p + 1; i < order(); i++) {
        if (get(i, p).signum() == 0) continue;
        require(get(p, p).signum() > 0, "a matrix is not semidefinite");
        for (int j = p + 1; j <= i; j++) {
          set(
              i,
              j,
              get(i, j).times(get(p, p)).minus(get(i, p).times(get(j, p))).dividedBy(get(p, p)));
        }
      }
    }
  }

  /** A - L L' is diagonally dominant, once its rows and columns are divided by L's scales. */
  private void requireDominantBeyond(
      List<Rational> scales, BiFunction<Integer, Integer, Rational> gram) {
    List<Rational> weights = scales.stream().map(Rational.ONE::dividedBy).toList();
    Rational[] excess = new Rational[order()];
    for (int i = 0; i < order(); i++) {
      excess[i] = get(i, i).minus(gram.apply(i, i)).times(weights.get(i));
      for (int j = 0; j < i; j++) {
        Rational size = get(i, j).minus(gram.apply(i, j)).abs();
        excess[i] = excess[i].minus(size.times(weights.get(j)));
        excess[j] = excess[j].minus(size.times(weights.get(i)));
      }
    }
    require(
        Arrays.stream(excess).allMatch(e -> e.signum() >= 0),
        "the factor does not show the matrix to be semidefinite");
  }
}
