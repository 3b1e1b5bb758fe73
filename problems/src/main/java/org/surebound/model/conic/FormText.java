package org.surebound.model.conic;

import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;

/** Spells a linear form for people: briefly, and with rounded coefficients. */
final class FormText {
  private static final int TERMS_SHOWN = 6;

  private FormText() {}

  static String of(LinearForm form, IntFunction<String> names) {
    StringJoiner sum = new StringJoiner(" + ");
    for (ConicProblem.Term term : form.terms().stream().limit(TERMS_SHOWN).toList()) {
      String factor = term.value().equals(Coefficient.ONE) ? "" : of(term.value()) + " ";
      sum.add(factor + names.apply(term.index()));
    }
    if (form.terms().size() > TERMS_SHOWN) sum.add("...");
    if (form.isConstant() || !form.constant().isZero()) sum.add(of(form.constant()));
    return sum.toString();
  }

  private static String of(Coefficient value) {
    return value.isExact()
        ? of(value.lower())
        : "[" + of(value.lower()) + ", " + of(value.upper()) + "]";
  }

  private static String of(BigFraction value) {
    String text = Double.toString(value.doubleValue());
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
