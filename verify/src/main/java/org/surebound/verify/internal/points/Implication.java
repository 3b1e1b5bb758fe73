package org.surebound.verify.internal.points;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * A reason why the slack g of a row is zero where some others are: an identity
 *
 * <pre>  h g + sum of p_i f_i = 0  </pre>
 *
 * among polynomials in the columns that have no exact value, with {@code h >= 1} at the point.
 *
 * @param terms of all the multipliers. Those of the row itself make up h.
 */
public record Implication(TightRow row, List<Multiple> terms) {
  /** A term of a multiplier, and the slack that it multiplies. */
  public record Multiple(BigFraction coefficient, Monomial monomial, TightRow of) {}

  public Implication {
    terms = List.copyOf(terms);
  }

  void write(Transcript out) {
    row.write(out.word("implied"));
    out.integer(terms.size());
    for (Multiple term : terms) {
      out.number(term.coefficient).integer(term.monomial.degree());
      for (int j : term.monomial.factors()) out.column(j);
      term.of.write(out);
    }
    out.endLine();
  }
}
