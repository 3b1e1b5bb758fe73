package org.surebound.verify.internal.columns;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.MonomialIndex;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;

/**
 * Gives each monomial one column, which all rows share. Variables keep their indices, and higher
 * degrees become chains of products of two columns.
 */
public final class Products {
  /** No column holds the product. */
  public static final int NONE = MonomialIndex.ABSENT;

  /** The identity {@code z[result] = z[left] z[right]}, with {@code left <= right}. */
  public final class Factoring {
    private final int result;
    private final int left;
    private final int right;

    private Factoring(int result, int one, int other) {
      this.result = result;
      left = Math.min(one, other);
      right = Math.max(one, other);
    }

    /** The columns among which it holds. */
    public Products products() {
      return Products.this;
    }

    public int result() {
      return result;
    }

    public int left() {
      return left;
    }

    public int right() {
      return right;
    }

    public boolean isSquare() {
      return left == right;
    }

    /** By how much a point's product column exceeds the product. */
    public double excessAt(double[] point) {
      return point[result] - point[left] * point[right];
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Factoring that
          && left == that.left
          && right == that.right
          && products().equals(that.products());
    }

    @Override
    public int hashCode() {
      return result;
    }
  }

  private final BitSet integers = new BitSet();
  private final BitSet factors = new BitSet();
  private final BitSet binaries = new BitSet();
  private final MonomialIndex monomials;

  /** All but those of the problem's own products of two variables. */
  private final Set<Factoring> chains = new LinkedHashSet<>();

  private final List<Factoring> chainList;
  private final int firstPair;
  private final int pairs;

  /** The caller may end the work by throwing from {@code poll}. */
  public Products(Problem problem, Runnable poll) {
    firstPair = problem.columns().size();
    for (int j = 0; j < firstPair; j++) {
      integers.set(j, problem.columns().get(j).integer());
      binaries.set(j, problem.columns().get(j).isBinary());
    }
    Polynomial.Builder all = new Polynomial.Builder();
    addProducts(problem.objective(), all, poll);
    for (Problem.Row row : problem.rows()) addProducts(row.body(), all, poll);
    Polynomial needed = all.build();
    monomials = new MonomialIndex(firstPair, needed);
    pairs = size() - firstPair;
    needed.factorsFromDegree(2).limit(2L * pairs).forEach(factors::set);
    // By rising degree, so that a chain can run through products that the model has anyway.
    for (int k = needed.firstOfDegree(3); k < needed.size(); k++) {
      poll.run();
      lift(needed.monomial(k));
    }
    for (int column = firstPair + pairs; column < size(); column++) {
      poll.run();
      if (monomial(column).degree() > 2) addOtherChains(column);
    }
    chainList = List.copyOf(chains);
  }

  /** The number of columns, the variables included. */
  public int size() {
    return monomials.size();
  }

  public Monomial monomial(int column) {
    return monomials.get(column);
  }

  /** Only a variable can be. */
  public boolean isInteger(int column) {
    return integers.get(column);
  }

  /** Whether a column is an integer variable, or a product of such. */
  public boolean isIntegerValued(int column) {
    if (column >= size()) return false;
    Monomial product = monomial(column);
    for (int k = 0; k < product.degree(); k++) {
      if (!integers.get(product.factor(k))) return false;
    }
    return true;
  }

  public boolean hasOnlyIntegerFactors() {
    return factors().allMatch(this::isIntegerValued);
  }

  /** Whether a column is a factor in some of the {@link #factorings}. */
  public boolean isFactor(int column) {
    return factors.get(column);
  }

  /** Those columns, in rising order. */
  public IntStream factors() {
    return factors.stream();
  }

  public boolean isBinary(int variable) {
    return binaries.get(variable);
  }

  /** At least one for each product column, the first of which uses only earlier columns. */
  public List<Factoring> factorings() {
    return new AbstractList<>() {
      @Override
      public Factoring get(int k) {
        if (k >= pairs) return chainList.get(k - pairs);
        return new Factoring(firstPair + k, monomials.first(k), monomials.second(k));
      }

      @Override
      public int size() {
        return pairs + chainList.size();
      }
    };
  }

  /** The column that holds the product of two columns, or {@link #NONE}. */
  public int productOf(int left, int right) {
    return columnOf(monomial(left).times(monomial(right)));
  }

  /** The same as an identity, or null. */
  public @Nullable Factoring factoringOf(int left, int right) {
    int result = productOf(left, right);
    return result == NONE ? null : new Factoring(result, left, right);
  }

  /** {@link #productOf} for each two of these columns. */
  public int[][] productsOf(int[] members) {
    int[][] products = new int[members.length][members.length];
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = productOf(members[i], members[j]);
        products[j][i] = products[i][j];
      }
    }
    return products;
  }

  /** A polynomial of the problem, as a linear one in the columns. */
  public Polynomial linearize(Polynomial polynomial) {
    return polynomial.withMonomials(
        m -> m.degree() < 2 ? m : Monomial.of(Objects.checkIndex(columnOf(m), size())));
  }

  /** The column that holds a product of variables, or {@link #NONE}. */
  public int columnOf(Monomial monomial) {
    return monomials.indexOf(reduced(monomial));
  }

  private void addProducts(Polynomial body, Polynomial.Builder all, Runnable poll) {
    poll.run();
    for (int k = body.firstOfDegree(2); k < body.size(); k++) {
      all.add(BigFraction.ONE, reduced(body.monomial(k)));
    }
  }

  /** Drops the powers of binary variables, for which x^2 = x. */
  public Monomial reduced(Monomial monomial) {
    if (binaries.isEmpty()) return monomial;
    int[] variables = monomial.factors();
    int kept = 0;
    for (int factor : variables) {
      if (kept == 0 || factor != variables[kept - 1] || !binaries.get(factor)) {
        variables[kept++] = factor;
      }
    }
    return kept == variables.length ? monomial : Monomial.of(Arrays.copyOf(variables, kept));
  }

  private int lift(Monomial monomial) {
    int known = monomials.indexOf(monomial);
    if (known != NONE) return known;
    Monomial part = chooseFactor(monomial);
    int left = lift(part);
    int right = lift(quotient(monomial, part));
    int result = monomials.add(monomial);
    addFactoring(result, left, right);
    return result;
  }

  /**
   * A square root; else a variable whose cofactor has a column; else the first power or variable.
   */
  private Monomial chooseFactor(Monomial monomial) {
    int[] variables = monomial.factors();
    if (variables.length == 2) return Monomial.of(variables[0]);
    Monomial root =
        Monomial.of(IntStream.range(0, variables.length / 2).map(k -> variables[2 * k]).toArray());
    if (root.times(root).equals(monomial)) return root;
    for (int factor : variables) {
      if (columnOf(quotient(monomial, Monomial.of(factor))) != NONE) return Monomial.of(factor);
    }
    Monomial power = Monomial.of(Arrays.stream(variables).filter(j -> j == variables[0]).toArray());
    return power.equals(monomial) ? Monomial.of(variables[0]) : power;
  }

  /** Every way to write a column as a variable times another column tightens it further. */
  private void addOtherChains(int column) {
    for (int variable : monomial(column).factors()) {
      int cofactor = columnOf(quotient(monomial(column), Monomial.of(variable)));
      if (cofactor != NONE) addFactoring(column, variable, cofactor);
    }
  }

  private void addFactoring(int result, int one, int other) {
    chains.add(new Factoring(result, one, other));
    factors.set(one);
    factors.set(other);
  }

  private static Monomial quotient(Monomial dividend, Monomial divisor) {
    int[] rest = new int[dividend.degree() - divisor.degree()];
    int matched = 0;
    for (int k = 0; k < dividend.degree(); k++) {
      if (matched < divisor.degree() && divisor.factor(matched) == dividend.factor(k)) {
        matched++;
      } else {
        rest[k - matched] = dividend.factor(k);
      }
    }
    return Monomial.of(rest);
  }
}
