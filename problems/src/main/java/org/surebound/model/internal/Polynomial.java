package org.surebound.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial with exact coefficients. Terms are sorted, distinct and nonzero. */
public final class Polynomial {
  public static final Polynomial ZERO = new Polynomial(List.of());

  /** One summand. */
  public record Term(BigFraction coefficient, Monomial monomial) {}

  private final List<Term> terms;

  private Polynomial(List<Term> terms) {
    this.terms = terms;
  }

  public static Polynomial constant(BigFraction value) {
    return new Builder().add(value, Monomial.ONE).build();
  }

  public static Polynomial variable(int index) {
    return new Builder().add(BigFraction.ONE, Monomial.of(index)).build();
  }

  /** The terms by rising degree. */
  public List<Term> terms() {
    return terms;
  }

  public int degree() {
    return terms.isEmpty() ? 0 : terms.get(terms.size() - 1).monomial().degree();
  }

  public BigFraction constantTerm() {
    return terms.isEmpty() || terms.get(0).monomial().degree() > 0
        ? BigFraction.ZERO
        : terms.get(0).coefficient();
  }

  /** The indices of the variables that occur, in rising order. */
  public int[] variables() {
    int count = 0;
    for (Term term : terms) count += term.monomial().degree();
    int[] all = new int[count];
    count = 0;
    for (Term term : terms) {
      for (int k = 0; k < term.monomial().degree(); k++) all[count++] = term.monomial().factor(k);
    }
    Arrays.sort(all, 0, count);
    int distinct = 0;
    for (int k = 0; k < count; k++) {
      if (k == 0 || all[k] != all[k - 1]) all[distinct++] = all[k];
    }
    return Arrays.copyOf(all, distinct);
  }

  public Polynomial plus(Polynomial other) {
    return new Builder().add(this).add(other).build();
  }

  public Polynomial times(BigFraction factor) {
    return times(constant(factor));
  }

  public Polynomial times(Polynomial other) {
    Builder product = new Builder();
    for (Term left : terms) {
      for (Term right : other.terms) {
        product.add(
            left.coefficient().multiply(right.coefficient()),
            left.monomial().times(right.monomial()));
      }
    }
    return product.build();
  }

  public Polynomial negate() {
    return times(BigFraction.ONE.negate());
  }

  public BigFraction valueAt(BigFraction[] point) {
    return substitute(point).constantTerm();
  }

  /** The value in floating point: good for steering, not for a proof. */
  public double approximateAt(double[] point) {
    double sum = 0;
    for (Term term : terms) {
      double product = term.coefficient().doubleValue();
      for (int k = 0; k < term.monomial().degree(); k++) {
        product *= point[term.monomial().factor(k)];
      }
      sum += product;
    }
    return sum;
  }

  /** What is left when each variable with a non-null entry takes that value. */
  public Polynomial substitute(@Nullable BigFraction[] values) {
    Builder rest = new Builder();
    for (Term term : terms) {
      BigFraction coefficient = term.coefficient();
      int[] factors = term.monomial().factors();
      int kept = 0;
      for (int variable : factors) {
        BigFraction value = values[variable];
        if (value == null) {
          factors[kept++] = variable;
        } else {
          coefficient = coefficient.multiply(value);
        }
      }
      rest.add(coefficient, Monomial.of(Arrays.copyOf(factors, kept)));
    }
    return rest.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial polynomial && terms.equals(polynomial.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (Term term : terms) sum.add("(" + term.coefficient() + ") " + term.monomial());
    return sum.toString();
  }

  /** Sums terms, merging those with the same monomial. */
  public static final class Builder {
    private final Map<Monomial, BigFraction> sums = new TreeMap<>();

    public Builder() {}

    public Builder add(BigFraction coefficient, Monomial monomial) {
      if (!coefficient.isZero()) sums.merge(monomial, coefficient, BigFraction::add);
      return this;
    }

    public Builder add(Polynomial polynomial) {
      for (Term term : polynomial.terms) add(term.coefficient(), term.monomial());
      return this;
    }

    public Polynomial build() {
      List<Term> terms = new ArrayList<>(sums.size());
      for (Map.Entry<Monomial, BigFraction> sum : sums.entrySet()) {
        if (!sum.getValue().isZero()) terms.add(new Term(sum.getValue(), sum.getKey()));
      }
      return new Polynomial(List.copyOf(terms));
    }
  }
}
