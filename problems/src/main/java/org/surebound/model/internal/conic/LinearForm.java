package org.surebound.model.internal.conic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.conic.ConicProblem.Term;

/**
 * {@code constant + sum value * x[index]}, with the terms by rising index and none of them zero.
 */
public record LinearForm(List<Term> terms, Coefficient constant) {
  public LinearForm {
    terms = List.copyOf(terms);
  }

  public static LinearForm of(Coefficient constant) {
    return new LinearForm(List.of(), constant);
  }

  public static LinearForm variable(int index) {
    return new LinearForm(List.of(new Term(index, Coefficient.ONE)), Coefficient.ZERO);
  }

  /** The rows of A x + b, one form for each. */
  public static List<LinearForm> rowsOf(ConicProblem problem) {
    List<Builder> rows = Stream.generate(Builder::new).limit(problem.rows().dimension()).toList();
    for (ConicProblem.Entry a : problem.matrix()) rows.get(a.row()).add(a.column(), a.value());
    for (Term b : problem.offsets()) rows.get(b.index()).add(of(b.value()));
    return rows.stream().map(Builder::build).toList();
  }

  /** A polynomial of degree 1 or less. */
  public static LinearForm of(Polynomial linear) {
    List<Term> terms = new ArrayList<>();
    for (Polynomial.Term term : linear.terms()) {
      if (term.monomial().degree() == 0) continue;
      terms.add(new Term(term.monomial().factor(0), Coefficient.of(term.coefficient())));
    }
    return new LinearForm(terms, Coefficient.of(linear.constantTerm()));
  }

  /** The polynomial of a form that is exact. */
  public Polynomial asPolynomial() {
    Polynomial.Builder sum = new Polynomial.Builder().add(constant.lower(), Monomial.ONE);
    for (Term term : terms) sum.add(term.value().lower(), Monomial.of(term.index()));
    return sum.build();
  }

  /** The same terms with another constant. */
  public LinearForm with(Coefficient newConstant) {
    return new LinearForm(terms, newConstant);
  }

  public LinearForm negate() {
    return times(Coefficient.ONE.negate());
  }

  public boolean isConstant() {
    return terms.isEmpty();
  }

  public boolean isExact() {
    return constant.isExact() && terms.stream().allMatch(term -> term.value().isExact());
  }

  /** Holds the product of any member of this form with any member of the factor. */
  public LinearForm times(Coefficient factor) {
    if (factor.isZero()) return of(factor);
    List<Term> scaled = new ArrayList<>(terms.size());
    for (Term term : terms) scaled.add(new Term(term.index(), product(term.value(), factor)));
    return new LinearForm(scaled, constant.isZero() ? constant : product(constant, factor));
  }

  private static Coefficient product(Coefficient a, Coefficient b) {
    if (b.isExact()) return a.times(b.lower());
    Coefficient first = a.times(b.lower());
    Coefficient second = a.times(b.upper());
    return new Coefficient(
        Collections.min(List.of(first.lower(), second.lower())),
        Collections.max(List.of(first.upper(), second.upper())));
  }

  /** Sums terms, merging those with the same index. */
  public static final class Builder {
    private final Map<Integer, Coefficient> sums = new TreeMap<>();
    private Coefficient constant = Coefficient.ZERO;

    public Builder() {}

    public Builder add(int index, Coefficient value) {
      sums.merge(index, value, Coefficient::plus);
      return this;
    }

    public Builder add(LinearForm form) {
      for (Term term : form.terms) add(term.index(), term.value());
      if (!form.constant.isZero()) constant = constant.plus(form.constant);
      return this;
    }

    public LinearForm build() {
      List<Term> terms = new ArrayList<>(sums.size());
      for (Map.Entry<Integer, Coefficient> sum : sums.entrySet()) {
        if (!sum.getValue().isZero()) terms.add(new Term(sum.getKey(), sum.getValue()));
      }
      return new LinearForm(terms, constant);
    }
  }
}
