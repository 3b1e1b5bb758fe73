package org.surebound.model.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.conic.Coefficient;

/**
 * A linear matrix inequality for all members of an interval matrix. It reads {@code N + sum z_k
 * D_k} with each z_k from -1 to 1, so it holds if it does at every vertex. Where those are too
 * many, Ben-Tal and Nemirovski's matrices {@code X_k >= D_k, -D_k} with {@code N >= sum X_k} are
 * enough.
 */
final class IntervalLmi {
  /** Up to so many intervals, all vertices are stated. */
  private static final int MOST_FOR_VERTICES = 10;

  private final AffineMatrix data;
  private final UnaryOperator<AffineMatrix> lmi;

  /** The places of the intervals among the entries. */
  private final List<Integer> uncertain = new ArrayList<>();

  IntervalLmi(AffineMatrix data, UnaryOperator<AffineMatrix> lmi) {
    this.data = data;
    this.lmi = lmi;
    Affine[] entries = data.entries();
    for (int k = 0; k < entries.length; k++) {
      if (!entries[k].form().isConstant()) {
        throw new IllegalArgumentException(
            "the data must be numbers or intervals, not " + entries[k]);
      }
      if (!entries[k].form().isExact()) uncertain.add(k);
    }
  }

  void require(ConicModel model) {
    AffineMatrix nominal = at(k -> BigFraction.ZERO);
    Auxiliary auxiliary = new Auxiliary(model, "robust", nominal.entries());
    List<AffineMatrix> directions = new ArrayList<>();
    for (int k = 0; k < uncertain.size(); k++) {
      int moved = k;
      directions.add(at(j -> j == moved ? BigFraction.ONE : BigFraction.ZERO).minus(nominal));
    }
    requireAffine(nominal, directions);
    if (uncertain.size() <= MOST_FOR_VERTICES) {
      for (int vertex = 0; vertex < (1 << uncertain.size()); vertex++) {
        int signs = vertex;
        auxiliary.require(
            at(k -> BigFraction.of(2 * ((signs >> k) & 1) - 1)).positiveSemidefinite());
      }
      return;
    }
    AffineMatrix rest = nominal;
    for (AffineMatrix direction : directions) {
      AffineMatrix cover = auxiliary.symmetric(nominal.rows());
      auxiliary.require(cover.ge(direction));
      auxiliary.require(cover.ge(direction.negate()));
      rest = rest.minus(cover);
    }
    auxiliary.require(rest.positiveSemidefinite());
  }

  /** Products of the data show at a point whose coordinates are unrelated. */
  private void requireAffine(AffineMatrix nominal, List<AffineMatrix> directions) {
    Random random = new Random(0);
    List<BigFraction> z =
        Stream.generate(() -> BigFraction.of(random.nextInt(), 1L << 31))
            .limit(uncertain.size())
            .toList();
    AffineMatrix defect = at(z::get).minus(nominal);
    for (int k = 0; k < z.size(); k++) {
      defect = defect.minus(directions.get(k).times(Affine.constant(z.get(k))));
    }
    if (!Arrays.stream(defect.entries()).allMatch(entry -> entry.isSameAs(Affine.ZERO))) {
      throw new IllegalArgumentException(
          "the matrix must be affine in the data, and hold no other intervals: a Schur complement takes a product such as A'P A apart");
    }
  }

  private AffineMatrix at(IntFunction<BigFraction> z) {
    Affine[] member = data.entries();
    for (int k = 0; k < uncertain.size(); k++) {
      Coefficient range = member[uncertain.get(k)].form().constant();
      BigFraction middle = range.middle().lower();
      member[uncertain.get(k)] =
          Affine.constant(middle.add(range.upper().subtract(middle).multiply(z.apply(k))));
    }
    AffineMatrix value =
        lmi.apply(
            AffineMatrix.of(data.rows(), data.columns(), (i, j) -> member[i * data.columns() + j]));
    value.requireSymmetric();
    return value;
  }
}
