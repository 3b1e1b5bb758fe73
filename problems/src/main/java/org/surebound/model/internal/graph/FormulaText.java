package org.surebound.model.internal.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.Univariate;

/** Formulas for people to read. Unlike a file, they may show a double by its shortest decimal. */
public final class FormulaText {
  /** A part that is used many times is spelt out each time, so longer ones are cut. */
  private static final int LONGEST = 10_000;

  private static final MathContext SHORT = new MathContext(17);

  /** A primary needs no parentheses as an operand. */
  private record Text(String bare, boolean primary) {
    String enclosed() {
      return primary ? bare : "(" + bare + ")";
    }
  }

  private FormulaText() {}

  public static String of(Formula formula, IntFunction<String> names) {
    return formula.fold(j -> new Text(names.apply(j), true), FormulaText::sum, FormulaText::call)
        .bare;
  }

  /** That a formula lies in a range. */
  public static String within(String formula, Range range) {
    BigFraction lower = range.lower();
    BigFraction upper = range.upper();
    if (lower == null) {
      return upper == null ? formula + " is free" : formula + " <= " + number(upper);
    }
    if (upper == null) return formula + " >= " + number(lower);
    return range.isPoint()
        ? formula + " = " + number(lower)
        : number(lower) + " <= " + formula + " <= " + number(upper);
  }

  private static Text sum(Polynomial sum, IntFunction<Text> factors) {
    if (sum.size() == 1 && sum.degree(0) == 1 && sum.coefficient(0).equals(BigFraction.ONE)) {
      return factors.apply(sum.factor(0, 0));
    }
    StringBuilder text = new StringBuilder();
    // The constant is the polynomial's first term, and is read last.
    int constants = sum.firstOfDegree(1);
    for (int k = 0; k < sum.size() && text.length() <= LONGEST; k++) {
      int term = (k + constants) % sum.size();
      boolean negative = sum.signum(term) < 0;
      text.append(k == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
      text.append(product(sum, term, factors));
    }
    if (text.length() > LONGEST) text.replace(LONGEST, text.length(), "...");
    return text.isEmpty() ? new Text("0", true) : new Text(text.toString(), false);
  }

  private static String product(Polynomial sum, int term, IntFunction<Text> factors) {
    StringJoiner product = new StringJoiner("*").setEmptyValue("1");
    BigFraction size = sum.coefficient(term).abs();
    if (!size.equals(BigFraction.ONE)) product.add(number(size));
    for (int k = 0, next; k < sum.degree(term); k = next) {
      next = k + 1;
      while (next < sum.degree(term) && sum.factor(term, next) == sum.factor(term, k)) next++;
      Text factor = factors.apply(sum.factor(term, k));
      product.add(factor.enclosed() + (next - k > 1 ? "^" + (next - k) : ""));
    }
    return product.toString();
  }

  private static Text call(Univariate function, Text x) {
    BigFraction p = function.parameter();
    if (function.equals(Univariate.RECIPROCAL)) return new Text("1/" + x.enclosed(), false);
    if (function.name().equals("power")) {
      Text parameter = new Text(number(p), p.signum() > 0 && !number(p).contains("/"));
      boolean ofBase = function.kind() == Univariate.Kind.POWER;
      return new Text(
          (ofBase ? x : parameter).enclosed() + "^" + (ofBase ? parameter : x).enclosed(), false);
    }
    Text named = new Text(function.name() + "(" + x.bare + ")", true);
    return switch (function.kind()) {
      case X_LOG_X -> new Text(x.enclosed() + "*" + named.bare, false);
      case SIGNED_POWER ->
          new Text(x.enclosed() + "*" + named.bare + "^(" + number(p.subtract(1)) + ")", false);
      default -> named;
    };
  }

  private static String number(BigFraction value) {
    BigDecimal decimal =
        new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()), SHORT);
    if (!Fractions.of(decimal).equals(value)) {
      double nearest = Fractions.nearest(value);
      if (!Double.isFinite(nearest) || !BigFraction.from(nearest).equals(value)) {
        return (value.signum() < 0 ? "-" : "")
            + value.getNumerator().abs()
            + "/"
            + value.getDenominator().abs();
      }
      decimal = BigDecimal.valueOf(nearest);
    }
    decimal = decimal.stripTrailingZeros();
    return Math.abs(decimal.scale()) > SHORT.getPrecision()
        ? decimal.toString()
        : decimal.toPlainString();
  }
}
