package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.conic.RationalLdl;
import org.surebound.verify.internal.identities.Summand;

/**
 * Writes polynomials on the cube {@code |u_j| <= 1} as sums of squares and of squares times the
 * {@code 1 - u_j^2}, by charging their high terms to low squares. With a and b monomials,
 *
 * <pre>  c a b = |c| / 2 ((a +- b)^2 - a^2 - b^2),   (a u_j)^2 = a^2 - (1 - u_j^2) a^2.  </pre>
 */
final class Absorption {
  /** The key of the squares that have no factor. */
  static final int PLAIN = -1;

  /** By variable j, the squares that {@code 1 - u_j^2} multiplies. */
  final Map<Integer, List<Summand.WeightedSquare>> squares = new TreeMap<>();

  /** The multiples of squares of monomials that are still to be subtracted. */
  private final TreeMap<Monomial, BigFraction> debts = new TreeMap<>();

  /** For a polynomial whose constant is at least the sum of the other coefficients' sizes. */
  static Absorption intoConstant(Polynomial polynomial) {
    Absorption sum = new Absorption();
    for (int term = polynomial.firstOfDegree(1); term < polynomial.size(); term++) {
      sum.pair(polynomial.coefficient(term), polynomial.monomial(term), 0);
    }
    Polynomial rest = Polynomial.constant(polynomial.constantTerm()).plus(sum.settle(0));
    sum.add(PLAIN, rest.constantTerm(), GramBlock.polynomial(Monomial.ONE));
    return sum;
  }

  /** For one with no term below degree 2. Null if its quadratic form cannot bear the charges. */
  static @Nullable Absorption intoQuadratic(Polynomial polynomial, int[] variables) {
    Absorption sum = new Absorption();
    Polynomial.Builder low = new Polynomial.Builder();
    for (Polynomial.Term term : polynomial.terms()) {
      if (term.monomial().degree() == 2) {
        low.add(term.coefficient(), term.monomial());
      } else {
        sum.pair(term.coefficient(), term.monomial(), term.monomial().degree() / 2);
      }
    }
    Optional<RationalLdl> factors =
        RationalLdl.of(matrix(low.add(sum.settle(1)).build(), variables));
    if (factors.isEmpty()) return null;
    for (RationalLdl.Square square : factors.get().squares()) {
      Polynomial.Builder base = new Polynomial.Builder();
      for (int v = 0; v < variables.length; v++) {
        base.add(square.vector().get(v), Monomial.of(variables[v]));
      }
      sum.add(PLAIN, square.weight(), base.build());
    }
    return sum;
  }

  private static BigFraction[][] matrix(Polynomial form, int[] variables) {
    BigFraction[][] lower = new BigFraction[variables.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new BigFraction[i + 1];
      for (int j = 0; j <= i; j++) {
        int term = form.indexOf(Monomial.of(variables[i], variables[j]));
        lower[i][j] = term < 0 ? BigFraction.ZERO : form.coefficient(term).divide(i == j ? 1 : 2);
      }
    }
    return lower;
  }

  /** Splits a term after so many factors, unless it is a square already. */
  private void pair(BigFraction c, Monomial monomial, int cut) {
    Monomial root = AnsatzLadder.rootOf(monomial);
    if (root != null && c.signum() > 0) {
      add(PLAIN, c, GramBlock.polynomial(root));
      return;
    }
    int[] factors = monomial.factors();
    Monomial a = Monomial.of(Arrays.copyOf(factors, cut));
    Monomial b = Monomial.of(Arrays.copyOfRange(factors, cut, factors.length));
    BigFraction half = c.abs().divide(2);
    add(PLAIN, half, new Polynomial.Builder().add(1, a).add(c.signum(), b).build());
    debts.merge(a, half, BigFraction::add);
    debts.merge(b, half, BigFraction::add);
  }

  /** Passes each debt down to a monomial of this degree, and returns what those then owe. */
  private Polynomial settle(int degree) {
    Polynomial.Builder owed = new Polynomial.Builder();
    while (!debts.isEmpty()) {
      Map.Entry<Monomial, BigFraction> debt = debts.pollLastEntry();
      int[] factors = debt.getKey().factors();
      if (factors.length == degree) {
        owed.add(debt.getValue().negate(), debt.getKey().times(debt.getKey()));
        continue;
      }
      Monomial rest = Monomial.of(Arrays.copyOf(factors, factors.length - 1));
      add(factors[factors.length - 1], debt.getValue(), GramBlock.polynomial(rest));
      debts.merge(rest, debt.getValue(), BigFraction::add);
    }
    return owed.build();
  }

  private void add(int key, BigFraction weight, Polynomial base) {
    squares
        .computeIfAbsent(key, k -> new ArrayList<>())
        .add(new Summand.WeightedSquare(weight, base));
  }
}
