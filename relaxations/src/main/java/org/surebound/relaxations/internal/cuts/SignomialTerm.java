package org.surebound.relaxations.internal.cuts;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Signomial;

/** A product of real powers. */
final class SignomialTerm implements ConvexTerm {
  /** A plane touches no nearer to 0 than this share of the greatest variable, where it is steep. */
  private static final double NEAREST = 1e-7;

  private final int column;
  private final Signomial signomial;
  private final int[] variables;
  private final double[] exponents;

  SignomialTerm(int column, Signomial signomial) {
    this.column = column;
    this.signomial = signomial;
    variables = signomial.powers().keySet().stream().mapToInt(Integer::intValue).toArray();
    exponents =
        signomial.powers().values().stream().mapToDouble(BigFraction::doubleValue).toArray();
  }

  @Override
  public int column() {
    return column;
  }

  @Override
  public int curvature() {
    return signomial.curvature();
  }

  @Override
  public int dimension() {
    return variables.length;
  }

  @Override
  public double valueAt(double[] point) {
    return valueAt(point, 0);
  }

  private double valueAt(double[] point, double least) {
    double product = 1;
    for (int k = 0; k < variables.length; k++) {
      product *= Math.pow(Math.max(least, point[variables[k]]), exponents[k]);
    }
    return product;
  }

  @Override
  public @Nullable Cut tangentAt(double[] point, Box box) {
    double greatest = Arrays.stream(variables).mapToDouble(j -> point[j]).max().orElse(0);
    double least = NEAREST * (greatest > 0 ? Math.min(1, greatest) : 1);
    double value = valueAt(point, least);
    return signomial.tangent(j -> j == column ? value : Math.max(least, point[j]));
  }
}
