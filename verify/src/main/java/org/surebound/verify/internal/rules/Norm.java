package org.surebound.verify.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Univariate;
import org.surebound.model.internal.conic.RationalLdl;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * A root w of a sum of squares, {@code w^2 = sum of d_k e_k^2} with affine e_k and {@code d_k > 0}.
 * By Cauchy and Schwarz, for any y with {@code sum of y_k^2 / d_k <= 1},
 *
 * <pre>  w >= sum of y_k e_k  </pre>
 */
public final class Norm {
  /** The squares come from an exact factorisation, whose digits grow with the order. */
  private static final int MOST_VARIABLES = 60;

  private static final int MOST_BITS = 2000;

  /** The term d e^2. */
  public record Square(BigFraction weight, Polynomial base) {}

  private final CallColumn call;
  private final Equation radicand;
  private final List<Square> squares = new ArrayList<>();

  private Norm(CallColumn call, Equation radicand, int[] variables, RationalLdl factors) {
    this.call = call;
    this.radicand = radicand;
    for (RationalLdl.Square square : factors.squares()) {
      Polynomial.Builder base = new Polynomial.Builder();
      for (int k = 0; k <= variables.length; k++) {
        base.add(
            square.vector().get(k),
            k < variables.length ? Monomial.of(variables[k]) : Monomial.ONE);
      }
      squares.add(new Square(square.weight(), base.build()));
    }
  }

  /** Nothing, unless the call is the square root of a quadratic that is never negative. */
  public static Optional<Norm> of(Lifting lifting, CallColumn call) {
    lifting.requireOwn(call.products());
    Equation radicand = lifting.equationOf(call.argument());
    if (radicand == null
        || radicand.value().degree() != 2
        || !call.definition().equals(Univariate.SQRT)) {
      return Optional.empty();
    }
    int[] variables = radicand.value().variables();
    if (variables.length > MOST_VARIABLES) return Optional.empty();
    return RationalLdl.of(
            matrixOf(radicand.value(), variables), entry -> Fractions.bitLength(entry) <= MOST_BITS)
        .map(factors -> new Norm(call, radicand, variables, factors));
  }

  /** The lower triangle of the form in the variables and, after them, 1. */
  private static BigFraction[][] matrixOf(Polynomial quadratic, int[] variables) {
    BigFraction[][] matrix = new BigFraction[variables.length + 1][variables.length + 1];
    for (BigFraction[] row : matrix) Arrays.fill(row, BigFraction.ZERO);
    for (int term = 0; term < quadratic.size(); term++) {
      int[] at = {variables.length, variables.length};
      for (int k = 0; k < quadratic.degree(term); k++) {
        at[k] = Arrays.binarySearch(variables, quadratic.factor(term, k));
      }
      matrix[at[1]][at[0]] = quadratic.coefficient(term).divide(at[0] == at[1] ? 1 : 2);
    }
    return matrix;
  }

  public List<Square> squares() {
    return List.copyOf(squares);
  }

  /** Null unless y, which has an entry for each square, is proved short enough. */
  public @Nullable Cut tangent(double[] direction) {
    double[] y = direction.clone();
    Inference.require(y.length == squares.size(), "an entry for each square");
    Inference.requireFinite(y);
    Interval length = Interval.ZERO;
    Polynomial.Builder form =
        new Polynomial.Builder().add(BigFraction.ONE, Monomial.of(call.result()));
    for (int k = 0; k < y.length; k++) {
      Square square = squares.get(k);
      length =
          length.plus(Interval.of(y[k]).square().times(Interval.of(square.weight()).reciprocal()));
      form.add(square.base().times(BigFraction.from(-y[k])));
    }
    return length.upper() <= 1
        ? new FixedCut(call.products(), form.build(), (out, side) -> write(out, y), List.of())
        : null;
  }

  private void write(Transcript out, double[] y) {
    radicand.write(out.word("norm").column(call.result())).integer(y.length);
    for (int k = 0; k < y.length; k++) {
      out.number(squares.get(k).weight()).number(y[k]).polynomial(squares.get(k).base());
    }
  }
}
