package org.surebound.model.internal.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/**
 * A linear program with its denominators cleared:
 *
 * <pre>  min c'z   subject to   lower_k <= g_k'z <= upper_k  </pre>
 *
 * Bounds and rows are both <em>constraints</em>: g_k is the unit vector for k < n, and row k - n
 * after that. The costs and each row are the model's times a positive scale of their own. The
 * variables are z = s x, where the one {@link #stretch} s makes all sides integers, and they are
 * real.
 */
public final class IntegerLp {
  private final int columns;
  private final IntegerRow costs;
  private final BigFraction constant;
  private final List<IntegerRow> normals = new ArrayList<>();
  private final @Nullable BigInteger[] lower;
  private final @Nullable BigInteger[] upper;
  private final BigInteger stretch;

  /** Of a problem that this class {@link #admits}. A maximisation has its objective negated. */
  public IntegerLp(Problem problem) {
    if (!admits(problem)) throw new IllegalArgumentException("not a continuous linear problem");
    Polynomial objective = problem.asMinimization().objective();
    columns = problem.columns().size();
    costs = IntegerRow.of(objective);
    constant = objective.constantTerm();
    List<Range> ranges = new ArrayList<>();
    for (int j = 0; j < columns; j++) {
      normals.add(IntegerRow.unit(j));
      ranges.add(problem.columns().get(j).bounds());
    }
    for (Problem.Row row : problem.rows()) {
      normals.add(IntegerRow.of(row.body()));
      ranges.add(row.withoutConstant().range());
    }
    stretch =
        RationalVector.commonDenominator(
            ranges.stream()
                .flatMap(range -> Stream.of(range.lower(), range.upper()))
                .filter(Objects::nonNull)
                .toList());
    lower = new BigInteger[ranges.size()];
    upper = new BigInteger[ranges.size()];
    for (int k = 0; k < ranges.size(); k++) {
      lower[k] = scaled(ranges.get(k).lower(), k);
      upper[k] = scaled(ranges.get(k).upper(), k);
    }
  }

  private @Nullable BigInteger scaled(@Nullable BigFraction side, int k) {
    return side == null ? null : RationalVector.integerMultiple(side, sideScale(k));
  }

  /** Whether a problem is continuous and linear. */
  public static boolean admits(Problem problem) {
    return problem.calls().isEmpty()
        && problem.conditions().isEmpty()
        && problem.objective().degree() <= 1
        && problem.columns().stream().noneMatch(Problem.Column::integer)
        && problem.hasLinearRows();
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return normals.size() - columns;
  }

  public int constraints() {
    return normals.size();
  }

  public IntegerRow costs() {
    return costs;
  }

  public IntegerRow normal(int k) {
    return normals.get(k);
  }

  /** The lower side for a positive sign and the upper side otherwise, or null if there is none. */
  public @Nullable BigInteger side(int k, int sign) {
    return sign > 0 ? lower[k] : upper[k];
  }

  public boolean isEquation(int k) {
    return lower[k] != null && Objects.equals(lower[k], upper[k]);
  }

  /** 1 if the quotient is below constraint k's lower side, -1 if above its upper side, or 0. */
  public int violation(int k, BigInteger numerator, BigInteger positiveDenominator) {
    BigInteger low = lower[k];
    BigInteger high = upper[k];
    if (low != null && numerator.compareTo(low.multiply(positiveDenominator)) < 0) return 1;
    return high != null && numerator.compareTo(high.multiply(positiveDenominator)) > 0 ? -1 : 0;
  }

  public BigInteger stretch() {
    return stretch;
  }

  /** The factor by which the sides of constraint k exceed the model's. */
  public BigInteger sideScale(int k) {
    return stretch.multiply(normals.get(k).scale());
  }

  /** The minimised objective of the model where c'z is this quotient. */
  public BigFraction objective(BigInteger numerator, BigInteger denominator) {
    return BigFraction.of(numerator, denominator.multiply(stretch).multiply(costs.scale()))
        .add(constant);
  }
}
