package org.surebound.verify.internal.rules;

import static org.surebound.verify.internal.arithmetic.Rounding.addDown;
import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.productDown;
import static org.surebound.verify.internal.arithmetic.Rounding.productUp;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.conic.RationalLdl;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.algebra.SymmetricEnclosure;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Factors;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.ConstraintBuilder;

/** A quadratic form {@code q(x) = sum of c_k x_i x_j} that is proved never to be negative. */
public final class ConvexForm implements Step {
  /** The most variables in a form, whose test takes their cube. */
  public static final int LARGEST = 1000;

  /** Exact elimination is given up at entries of this length, or past this order. */
  private static final int MOST_BITS = 200;

  private static final int LARGEST_EXACT = 60;

  final Products products;

  /** By rising index. */
  final int[] variables;

  private final Polynomial form;

  /** For each term: c_k, the places of x_i and x_j among the variables, and their product. */
  private final IntervalVector coefficients;

  private final int[] left;
  private final int[] right;
  private final int[] product;

  private ConvexForm(Polynomial form, Products products) {
    this.products = products;
    this.form = form;
    variables = form.variables();
    coefficients = IntervalVector.zeros(form.size());
    left = new int[form.size()];
    right = new int[form.size()];
    product = new int[form.size()];
    for (int k = 0; k < form.size(); k++) {
      Inference.require(form.degree(k) == 2, "terms of degree 2");
      product[k] = products.columnOf(form.monomial(k));
      Inference.require(product[k] != Products.NONE, "products that have columns");
      left[k] = Arrays.binarySearch(variables, form.factor(k, 0));
      right[k] = Arrays.binarySearch(variables, form.factor(k, 1));
      coefficients.set(k, Interval.of(form, k));
    }
  }

  /**
   * The form, if it is proved definite in doubles, or is small and semidefinite in rationals.
   *
   * @param form has only terms of degree 2, each with a column
   */
  public static Optional<ConvexForm> prove(Polynomial form, Products products) {
    ConvexForm candidate = new ConvexForm(form, products);
    return candidate.isSemidefinite() ? Optional.of(candidate) : Optional.empty();
  }

  private boolean isSemidefinite() {
    int order = variables.length;
    if (order == 0 || order > LARGEST) return false;
    if (order == 1) return form.signum(0) > 0;
    IntervalVector entries = IntervalVector.zeros(Block.coordinate(order, 0));
    for (int k = 0; k < left.length; k++) {
      Interval c = coefficients.get(k);
      entries.set(Block.coordinate(left[k], right[k]), left[k] == right[k] ? c : c.times(0.5));
    }
    if (new SymmetricEnclosure(order, entries).isPositiveDefinite()) return true;
    return order <= LARGEST_EXACT
        && RationalLdl.of(matrix(), entry -> entry.getDenominator().bitLength() <= MOST_BITS)
            .isPresent();
  }

  /** A copy, by rising index. */
  public int[] variables() {
    return variables.clone();
  }

  public Polynomial polynomial() {
    return form;
  }

  /** Adds q, with each product replaced by its column. */
  void addProducts(ConstraintBuilder sum) {
    for (int k = 0; k < product.length; k++) sum.add(product[k], coefficients.get(k));
  }

  /**
   * Adds {@code q(x - p) - q(x) = g'p / 2 - g'x}, where g is the gradient at p.
   *
   * @param p a finite value for each of its variables
   */
  void addShift(double[] p, ConstraintBuilder sum) {
    IntervalVector g = IntervalVector.zeros(p.length);
    for (int k = 0; k < left.length; k++) {
      if (p[right[k]] != 0) addTerm(g, left[k], k, p[right[k]]);
      if (p[left[k]] != 0) addTerm(g, right[k], k, p[left[k]]);
    }
    for (int i = 0; i < p.length; i++) {
      sum.add(variables[i], g.get(i).negate());
      if (p[i] != 0) sum.addConstant(g.get(i).times(p[i]).times(0.5));
    }
  }

  /** The same in rationals. */
  void addShift(double[] p, Polynomial.Builder sum) {
    BigFraction[] exact = Arrays.stream(p).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
    for (int k = 0; k < left.length; k++) {
      if (p[left[k]] == 0 && p[right[k]] == 0) continue;
      BigFraction c = form.coefficient(k);
      BigFraction timesLeft = c.multiply(exact[left[k]]);
      sum.add(c.multiply(exact[right[k]]).negate(), Monomial.of(variables[left[k]]))
          .add(timesLeft.negate(), Monomial.of(variables[right[k]]))
          .add(timesLeft.multiply(exact[right[k]]), Monomial.ONE);
    }
  }

  private void addTerm(IntervalVector g, int i, int k, double factor) {
    double low = coefficients.lower()[k];
    double high = coefficients.upper()[k];
    g.lower()[i] = addDown(g.lower()[i], productDown(low, high, factor, factor));
    g.upper()[i] = addUp(g.upper()[i], productUp(low, high, factor, factor));
  }

  /** The lower triangle. */
  private BigFraction[][] matrix() {
    BigFraction[][] lower = new BigFraction[variables.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new BigFraction[i + 1];
      Arrays.fill(lower[i], BigFraction.ZERO);
    }
    for (int k = 0; k < left.length; k++) {
      BigFraction c = form.coefficient(k);
      lower[right[k]][left[k]] = left[k] == right[k] ? c : c.divide(2);
    }
    return lower;
  }

  /** The lemma that its matrix is semidefinite. */
  @Override
  public void write(Transcript out) {
    BigFraction[][] matrix = matrix();
    out.word("matrix").name('M', this).integer(variables.length);
    Arrays.stream(matrix).flatMap(Arrays::stream).forEach(out::number);
    Factors.writeProof(
        out,
        Arrays.stream(matrix)
            .map(row -> Arrays.stream(row).mapToDouble(BigFraction::doubleValue).toArray())
            .toArray(double[][]::new));
  }

  /** By how much the product columns understate q at a point, beside q's size there or 1. */
  public double violationAt(double[] point) {
    double shortfall = 0;
    double value = 0;
    for (int k = 0; k < product.length; k++) {
      double exact = point[variables[left[k]]] * point[variables[right[k]]];
      shortfall += coefficients.lower()[k] * (exact - point[product[k]]);
      value += coefficients.lower()[k] * exact;
    }
    return shortfall / Math.max(1, value);
  }
}
