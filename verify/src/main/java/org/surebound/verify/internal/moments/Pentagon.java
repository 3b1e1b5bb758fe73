package org.surebound.verify.internal.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * For five numbers in [-1, 1], their ten products add up to at least -2. At a corner, twice that
 * sum is an odd square less 5. The sum is linear in each number, so it is the mean of its values at
 * the corners, weighed by products of bounds.
 *
 * <p>Each number is the s of a column, with a sign.
 *
 * @param columns five different ones in rising order, of which the first may be {@link
 *     Moments#NONE} for the number 1
 * @param negated has bit k set if the sign of number k is negative
 */
public record Pentagon(List<Integer> columns, int negated) implements MomentCut {
  public static final int SIZE = 5;

  private static final Interval TWO = Interval.of(2);

  public Pentagon {
    columns = List.copyOf(columns);
    boolean rising = columns.size() == SIZE;
    for (int k = 1; k < columns.size(); k++) rising &= columns.get(k - 1) < columns.get(k);
    if (!rising) throw new IllegalArgumentException("a pentagon has five columns in rising order");
    // The opposite signs give the same products.
    negated = ((negated & 1) == 0 ? negated : ~negated) & ((1 << SIZE) - 1);
  }

  @Override
  public @Nullable LinearConstraint on(Shor shor, ConstraintBuilder form) {
    Moments moments = shor.moments();
    int[] s = new int[SIZE];
    for (int k = 0; k < SIZE; k++) {
      int column = columns.get(k);
      s[k] = column == Moments.NONE ? Moments.ONE : moments.unknown(column);
      if (s[k] == Moments.NONE) return null;
      for (int j = 0; j < k; j++) {
        int product = moments.product(s[j], s[k]);
        if (product == Moments.NONE) return null;
        form.add(product, sign(negated, j) * sign(negated, k));
      }
    }
    return form.addConstant(TWO).nonnegative((out, sign) -> write(out, moments, s), List.of());
  }

  // Written out, as for a triangle.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pentagon cut && negated == cut.negated && columns.equals(cut.columns);
  }

  @Override
  public int hashCode() {
    return 32 * columns.hashCode() + negated;
  }

  private static int sign(int bits, int k) {
    return (bits >> k & 1) == 0 ? 1 : -1;
  }

  private void write(Transcript out, Moments moments, int[] s) {
    int first = s[0] == Moments.ONE ? 1 : 0;
    out.number(1.0 / (1 << (SIZE - first))).open();
    for (int corner = 0; corner < 1 << SIZE; corner += 1 << first) {
      int sum = SIZE - 2 * Integer.bitCount(corner ^ negated);
      if (sum * sum == 1) continue;
      out.term().integer((sum * sum - 1) / 2);
      for (int k = first; k < SIZE; k++) moments.writeBound(out, s[k], sign(corner, k));
    }
    out.close();
  }

  @Override
  public Pentagon after(IntUnaryOperator end) {
    for (int k = 0; k < SIZE && columns.get(0) != Moments.NONE; k++) {
      int value = end.applyAsInt(columns.get(k));
      if (value == 0) continue;
      List<Integer> others = new ArrayList<>(columns);
      others.remove(k);
      others.add(0, Moments.NONE);
      int earlier = (1 << k) - 1;
      int later = negated >> (k + 1) << (k + 1);
      return new Pentagon(
          others, later | (negated & earlier) << 1 | (value * sign(negated, k) > 0 ? 0 : 1));
    }
    return this;
  }
}
