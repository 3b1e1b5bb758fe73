package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;
import static org.surebound.checker.internal.StepTooLarge.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Rejection;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Univariate;

/** The variables, and after them the columns that a certificate defines as functions of them. */
final class LiftedColumns {
  /** For each column, the monomial that it equals; or itself, if it is no product. */
  private final List<Monomial> monomials = new ArrayList<>();

  private final Map<Monomial, Integer> columnOf = new HashMap<>();
  private final Map<Integer, Form> definitions = new HashMap<>();
  private final BitSet products = new BitSet();
  private final BitSet binaries = new BitSet();

  /** The denominator of each column that is a reciprocal. */
  private final Map<Integer, Integer> denominators = new HashMap<>();

  LiftedColumns(Minimization problem) {
    for (Minimization.Call call : problem.calls.values()) {
      if (call.definition().equals(Univariate.RECIPROCAL)) {
        denominators.put(call.result(), call.argument());
      }
    }
    for (Minimization.Row variable : problem.variables) {
      Rational lower = variable.lower();
      Rational upper = variable.upper();
      boolean inUnit =
          lower != null
              && lower.signum() >= 0
              && upper != null
              && upper.compareTo(Rational.ONE) <= 0;
      binaries.set(count(), inUnit && problem.integers.get(count()));
      add(Monomial.of(count()));
    }
  }

  int count() {
    return monomials.size();
  }

  void defineProduct(int left, int right) {
    Monomial monomial = meaning(Monomial.of(left, right));
    require(!columnOf.containsKey(monomial), "the product is not new");
    limit(monomial.degree() <= ModelLimits.MAX_DEGREE, "a degree is too high");
    products.set(count());
    definitions.put(count(), new Form().add(Rational.ONE, Monomial.of(left, right)));
    add(monomial);
  }

  /** Returns the new column. */
  int define(Form value) {
    definitions.put(count(), value);
    add(Monomial.of(count()));
    return count() - 1;
  }

  private void add(Monomial monomial) {
    columnOf.put(monomial, count());
    monomials.add(monomial);
  }

  /** A column less its definition, which is zero. */
  Form equation(int column) {
    Form value = definitions.get(column);
    if (value == null) throw new Rejection("a variable has no definition");
    return Form.column(column, Rational.ZERO).minus(value);
  }

  /** The two factors of a product's column, and none for any other. */
  int[] factors(int column) {
    return products.get(column)
        ? Objects.requireNonNull(definitions.get(column)).terms.keySet().iterator().next().factors()
        : new int[0];
  }

  /** Whether a column equals a form, by the laws of products or by its definition. */
  boolean equal(int column, Form value) {
    Form known = products.get(column) ? null : definitions.get(column);
    return linearized(value.minus(known == null ? Form.column(column, Rational.ZERO) : known))
        .terms
        .isEmpty();
  }

  /** The same polynomial, with each product that has a column replaced by it. */
  Form linearized(Form form) {
    if (form.terms.keySet().stream().allMatch(monomial -> monomial.degree() <= 1)) return form;
    Form linear = new Form();
    form.terms.forEach(
        (monomial, coefficient) -> {
          Integer column = monomial.degree() <= 1 ? null : columnOf.get(meaning(monomial));
          linear.add(coefficient, column == null ? monomial : Monomial.of(column));
        });
    return linear;
  }

  /** The same polynomial, with each product's column replaced by its variables. */
  Form inVariables(Form form) {
    Form sum = new Form();
    form.terms.forEach((monomial, coefficient) -> sum.add(coefficient, meaning(monomial)));
    return sum;
  }

  /** Whether a form vanishes once it is written in the variables, and z (1 / z) is cancelled. */
  boolean cancels(Form form) {
    Form rest = new Form();
    form.terms.forEach(
        (monomial, coefficient) -> {
          List<Integer> factors =
              new ArrayList<>(Arrays.stream(meaning(monomial).factors()).boxed().toList());
          for (Integer factor : List.copyOf(factors)) {
            Integer denominator = denominators.get(factor);
            if (factors.contains(factor) && factors.remove(denominator)) factors.remove(factor);
          }
          rest.add(coefficient, Monomial.of(factors.stream().mapToInt(j -> j).toArray()));
        });
    return rest.terms.isEmpty();
  }

  /** A product of columns in the variables. A variable that is 0 or 1 is its own square. */
  Monomial meaning(Monomial ofColumns) {
    Monomial product = Monomial.ONE;
    for (int column : ofColumns.factors()) product = product.times(monomials.get(column));
    int[] factors = product.factors();
    int kept = 0;
    for (int factor : factors) {
      if (kept == 0 || factor != factors[kept - 1] || !binaries.get(factor)) {
        factors[kept++] = factor;
      }
    }
    return Monomial.of(Arrays.copyOf(factors, kept));
  }
}
