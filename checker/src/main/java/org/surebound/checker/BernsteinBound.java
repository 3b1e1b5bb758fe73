package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;
import static org.surebound.checker.internal.StepTooLarge.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.surebound.checker.internal.Rational;
import org.surebound.model.internal.Monomial;

/**
 * Bounds a polynomial from above. It is written in the variables, some of which are replaced by
 * what they equal, and its terms in the variables alone give way to their greatest Bernstein
 * coefficient.
 */
final class BernsteinBound {
  private static final int MOST_TERMS = 100_000;
  private static final Form ONE = Form.constant(Rational.ONE);

  private record Replacement(int variable, Form value) {}

  private final List<Replacement> replacements = new ArrayList<>();
  private final LiftedColumns columns;
  private final int variables;
  private final NodeBounds box;

  /** Reads variables, each with a zero to be added to it, up to an opening parenthesis. */
  BernsteinBound(
      CertificateTokens tokens,
      Expressions expressions,
      LiftedColumns columns,
      int variables,
      NodeBounds box) {
    this.columns = columns;
    this.variables = variables;
    this.box = box;
    while (!tokens.peek().equals("(")) {
      int j = tokens.column(variables);
      Fact zero = expressions.read();
      require(zero.sign() == Fact.Sign.ZERO, "a variable is replaced by what it need not equal");
      replacements.add(new Replacement(j, replaced(zero.form()).add(Rational.ONE, Monomial.of(j))));
    }
  }

  Form overestimate(Form form) {
    Form kept = new Form();
    Form rest = new Form();
    replaced(form)
        .terms
        .forEach(
            (term, a) ->
                (Arrays.stream(term.factors()).allMatch(j -> j < variables) ? rest : kept)
                    .add(a, term));
    return kept.add(greatest(rest), Monomial.ONE);
  }

  private Form replaced(Form form) {
    Form result = columns.inVariables(form);
    for (Replacement next : replacements) {
      result = result.substitute(j -> j == next.variable ? next.value : symbol(j));
    }
    return columns.inVariables(result);
  }

  /**
   * With x = (l + u s) / (1 + s), or l + s, or u - s, for {@code s >= 0}, the form is a quotient of
   * two forms in the s. It is at most b if each coefficient above is at most b times that below.
   */
  private Rational greatest(Form form) {
    Map<Integer, Integer> degrees = new TreeMap<>();
    for (Monomial term : form.terms.keySet()) {
      for (int j : term.factors()) degrees.merge(j, power(term, j), Math::max);
    }
    Form above = form;
    Form below = ONE;
    for (int j : degrees.keySet()) {
      List<Form> powers = powers(j, Objects.requireNonNull(degrees.get(j)));
      Form image = new Form();
      above.terms.forEach(
          (term, a) -> {
            int[] others = Arrays.stream(term.factors()).filter(k -> k != j).toArray();
            image.add(
                a, new Form().add(Rational.ONE, Monomial.of(others)), powers.get(power(term, j)));
          });
      above = image;
      below = below.times(powers.get(0));
      limit(below.terms.size() + above.terms.size() <= MOST_TERMS, "a Bernstein form is too large");
    }
    Rational greatest = above.coefficient(Monomial.ONE);
    for (Map.Entry<Monomial, Rational> weight : below.terms.entrySet()) {
      greatest = greatest.max(above.coefficient(weight.getKey()).dividedBy(weight.getValue()));
    }
    for (Rational excess : above.times(1).add(greatest.times(-1), below).terms.values()) {
      box.demand(excess.signum() < 0, "the polynomial may rise along a half-line");
    }
    return greatest;
  }

  /** For x = n(s) / d(s), the products n^k d^(degree - k). The s keeps the number of its x. */
  private List<Form> powers(int j, int degree) {
    Rational l = box.end(j, 1);
    Rational u = box.end(j, -1);
    box.demand(l != null || u != null, "a variable of a Bernstein form is free");
    boolean bounded = l != null && u != null;
    Form n = Form.constant(l != null ? l : u != null ? u : Rational.ZERO);
    n.add(l == null ? Rational.of(-1) : u == null ? Rational.ONE : u, Monomial.of(j));
    Form d = bounded ? Form.column(j, Rational.of(-1)) : ONE;
    List<Form> powers = new ArrayList<>(List.of(ONE));
    for (int k = 0; k < degree; k++) {
      Form highest = powers.get(k).times(n);
      powers.replaceAll(power -> power.times(d));
      powers.add(highest);
    }
    return powers;
  }

  private static int power(Monomial term, int j) {
    return (int) Arrays.stream(term.factors()).filter(k -> k == j).count();
  }

  private static Form symbol(int j) {
    return Form.column(j, Rational.ZERO);
  }
}
