package org.surebound.verify.internal.conic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.IntegerRow;
import org.surebound.model.internal.linear.RationalVector;

/** Evaluates rows A x + b of exact data in integers, which spares a gcd for each term. */
final class ExactRows {
  private final List<LinearForm> forms;
  private final List<IntegerRow> rows;

  ExactRows(List<LinearForm> forms) {
    this.forms = forms;
    this.rows = forms.stream().map(form -> IntegerRow.of(form.asPolynomial())).toList();
  }

  boolean isZero(int i, RationalVector x) {
    return numerator(i, x).signum() == 0;
  }

  BigFraction value(int i, RationalVector x) {
    return BigFraction.of(numerator(i, x), denominator(i, x));
  }

  /** All values. Their denominator is a multiple of that of x. */
  RationalVector values(RationalVector x) {
    BigInteger common =
        IntStream.range(0, rows.size())
            .mapToObj(i -> scale(i).abs())
            .distinct()
            .reduce(BigInteger.ONE, Fractions::leastCommonMultiple);
    BigInteger[] numerators = new BigInteger[rows.size()];
    Arrays.setAll(numerators, i -> numerator(i, x).multiply(common.divide(scale(i))));
    return new RationalVector(numerators, common.multiply(x.denominator()));
  }

  /** The value, to about the last place of a double however its terms cancel. */
  double approximate(int i, RationalVector x) {
    return RationalVector.approximate(numerator(i, x), denominator(i, x));
  }

  private BigInteger numerator(int i, RationalVector x) {
    BigFraction b = forms.get(i).constant().lower();
    BigInteger constant = b.getNumerator().multiply(rows.get(i).scale()).multiply(x.denominator());
    return rows.get(i).dot(x).multiply(b.getDenominator()).add(constant);
  }

  private BigInteger denominator(int i, RationalVector x) {
    return scale(i).multiply(x.denominator());
  }

  /** It has the sign of the constant's denominator, as the numerator does. */
  private BigInteger scale(int i) {
    return rows.get(i).scale().multiply(forms.get(i).constant().lower().getDenominator());
  }
}
