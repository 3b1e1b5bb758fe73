package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.IdentityBound;
import org.surebound.verify.internal.identities.BernsteinForm;
import org.surebound.verify.internal.identities.PolynomialIdentity;
import org.surebound.verify.internal.identities.Slack;
import org.surebound.verify.internal.identities.Summand;

/**
 * Bounds a box by Bernstein forms, whose error does not grow with the size of terms that cancel.
 * Each row may show the box empty, and the objective is bounded alone and in a Lagrangian.
 */
public final class BernsteinBounds {
  public static final String NAME = "Bernstein bounds";

  private static final int LEAST_DEGREE = 3;
  private static final double MOST_COEFFICIENTS = 5000;

  /** The work of a product of long integers, in that of double-doubles. */
  private static final double PRODUCT_WORK = 20;

  private static final int MULTIPLIER_SWEEPS = 20;

  /**
   * Widths beside the size of a variable: one that is not split, and one that counts as infinite.
   */
  private static final double THIN = 1e-7;

  private static final double WIDE = 100;

  private final PolynomialProgram program;
  private final List<PolynomialIdentity> identities = new ArrayList<>();

  private final List<Slack> rows = new ArrayList<>();
  private final List<Polynomial[]> gradients = new ArrayList<>();
  private final double work;

  public BernsteinBounds(PolynomialProgram program) {
    this.program = program;
    Polynomial one = Polynomial.constant(BigFraction.ONE);
    identities.add(PolynomialIdentity.ofObjective(program.problem, List.of()));
    for (Slack row : program.inequalities) addRow(row, one);
    for (Slack row : program.equations) {
      addRow(row, one);
      addRow(row, one.negate());
    }
    identities.removeIf(identity -> !pays(identity.remainder()));
    double sum = 0;
    for (PolynomialIdentity identity : identities) sum += workFor(identity.remainder());
    Polynomial.Builder all = new Polynomial.Builder();
    for (Polynomial p : program.polynomials()) p.terms().forEach(t -> all.add(1, t.monomial()));
    Polynomial lagrangian = all.build();
    if (pays(lagrangian) && program.polynomials().size() > 1) {
      rows.addAll(program.inequalities);
      rows.addAll(program.equations);
      BitSet variables = new BitSet();
      for (int j : program.variables) variables.set(j);
      for (Polynomial p : program.polynomials()) gradients.add(p.derivatives(variables));
      sum += 2 * workFor(lagrangian);
    }
    work = sum;
  }

  private void addRow(Slack row, Polynomial sign) {
    identities.add(
        PolynomialIdentity.ofEmptiness(program.problem, List.of(Summand.multiple(row, sign))));
  }

  private static boolean pays(Polynomial polynomial) {
    return polynomial.degree() >= LEAST_DEGREE
        && BernsteinForm.size(polynomial) <= MOST_COEFFICIENTS;
  }

  private static double workFor(Polynomial polynomial) {
    double degree = polynomial.degree();
    double forPowers = degree * degree * degree;
    return PRODUCT_WORK
        * (BernsteinForm.size(polynomial) * (degree + polynomial.variables().length) + forPowers);
  }

  /** An estimate for one box, in multiplications of double-doubles. It is 0 if nothing is done. */
  public double work() {
    return work;
  }

  /**
   * The variable that is widest beside its own range, or -1 if some is unbounded or all are thin.
   */
  public int widest(Domain domain) {
    int widest = -1;
    double most = THIN;
    for (int j : program.variables) {
      if (!Double.isFinite(domain.width(j))) return -1;
      Range own = program.problem.ownRange(j);
      double size = Math.max(1, Math.max(-domain.lower(j), domain.upper(j)));
      double share =
          domain.width(j) / Math.min(own.approximateUpper() - own.approximateLower(), WIDE * size);
      if (share > most && domain.width(j) > THIN * size) {
        most = share;
        widest = j;
      }
    }
    return widest;
  }

  /** Stops once the domain is closed, and returns whether it is. */
  public boolean close(Domain domain, Predicate<Domain> isClosed) {
    for (PolynomialIdentity identity : identities) {
      if (IdentityBound.narrow(domain, identity) && isClosed.test(domain)) return true;
    }
    List<Summand> summands = rows.isEmpty() ? List.of() : multiples(domain);
    return !summands.isEmpty()
        && IdentityBound.narrow(domain, PolynomialIdentity.ofObjective(program.problem, summands))
        && isClosed.test(domain);
  }

  /**
   * The multipliers that make the Lagrangian flattest across the box, by least squares on the
   * slopes at its middle. Only rows that may be active in the box get one.
   */
  private List<Summand> multiples(Domain domain) {
    double[] middle = new double[domain.lifting().variables()];
    for (int j : program.variables) middle[j] = domain.lower(j) / 2 + domain.upper(j) / 2;
    double[][] slopes = new double[gradients.size()][program.variables.length];
    for (int i = 0; i < slopes.length; i++) {
      for (int v = 0; v < program.variables.length; v++) {
        int j = program.variables[v];
        slopes[i][v] =
            PolynomialProgram.approximate(gradients.get(i)[j], middle) * domain.width(j) / 2;
      }
    }
    double[] residual = slopes[0];
    double[] y = new double[rows.size()];
    double[] slacks = new double[y.length];
    Arrays.setAll(slacks, i -> PolynomialProgram.approximate(rows.get(i).polynomial(), middle));
    for (int step = 0; step < MULTIPLIER_SWEEPS * y.length; step++) {
      int i = step % y.length;
      double[] slope = slopes[i + 1];
      boolean isFree = rows.get(i).isZero();
      double curvature = Vectors.dot(slope, slope);
      if (curvature == 0 || (!isFree && slacks[i] > Vectors.sumNorm(slope))) continue;
      double next = y[i] + Vectors.dot(slope, residual) / curvature;
      if (!isFree) next = Math.max(0, next);
      Vectors.add(residual, y[i] - next, slope);
      y[i] = next;
    }
    List<Summand> summands = new ArrayList<>();
    for (int i = 0; i < y.length; i++) {
      if (y[i] == 0 || !Double.isFinite(y[i])) continue;
      summands.add(Summand.multiple(rows.get(i), Polynomial.constant(BigFraction.from(y[i]))));
    }
    return summands;
  }
}
