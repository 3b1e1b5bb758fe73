package org.surebound.bnb.internal.points;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.RationalSystem;
import org.surebound.verify.internal.points.Condition;
import org.surebound.verify.internal.points.Implication;
import org.surebound.verify.internal.points.TightRow;

/**
 * Looks for an identity {@code h g + sum of p_i f_i = 0} behind one dependency among gradients.
 *
 * <p>The dependency, found in doubles, tells which f_i take part. The candidates are their products
 * with monomials, and grow in rounds: x f is added if it shares a monomial with a candidate. A
 * candidate with a monomial of its own cannot cancel, which removes most. The coefficients of the
 * rest solve a linear system in rationals.
 *
 * <p>If that fails, the multiples that long division would take are added, which finds a row that
 * is a power or a multiple of another. Last, a system in very few variables gets all products up to
 * a degree, as in a Macaulay matrix.
 */
final class ImplicationSearch {
  /** By how much the degree of a product may pass that of the equations, round by round. */
  private static final int[] EXTRA_DEGREE = {0, 0, 1};

  /** The same for the Macaulay matrix, and the most products that it may have. */
  private static final int MACAULAY_DEGREE = 2;

  private static final int MOST_MACAULAY_PRODUCTS = 100;

  private static final int WORK_PER_TERM = 200;

  /** A value this small beside its terms is taken to be zero. */
  private static final double CANCELLED = 1e-6;

  /** A monomial times an equation, where g has the number 0. */
  private record Product(Monomial monomial, int equation) {}

  private final List<Condition> equations = new ArrayList<>();
  private final double[] guess;
  private final Budget budget;
  private final Set<Product> known = new HashSet<>();
  private final List<Product> products = new ArrayList<>();

  /** The numbers of the products that hold each monomial. */
  private final Map<Monomial, List<Integer>> holders = new LinkedHashMap<>();

  private int degree;

  private ImplicationSearch(
      Face face, Subsystem.Dependency dependency, double[] guess, Budget budget) {
    this.guess = guess;
    this.budget = budget;
    equations.add(dependency.equation());
    equations.addAll(dependency.on());
    if (face.hasCalls()) addDefinitions(face);
    for (int e = 0; e < equations.size(); e++) {
      degree = Math.max(degree, equations.get(e).exact().degree());
      add(new Product(Monomial.ONE, e));
    }
  }

  /**
   * What is found for the rows that a subsystem leaves out. It stops at the first equation that is
   * not explained, while an inequality may hold by itself.
   */
  static Optional<List<Implication>> forAll(Subsystem system, double[] guess, Budget budget) {
    List<Implication> found = new ArrayList<>();
    for (Iterator<Subsystem.Dependency> each = system.dependencies(); each.hasNext(); ) {
      Subsystem.Dependency dependency = each.next();
      Implication implication = of(dependency, system, guess, budget);
      if (implication != null) {
        found.add(implication);
      } else if (dependency.equation().isEquation() || budget.isExhausted()) {
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }

  /** A gradient that vanishes depends on none, so its row is tried against its neighbours. */
  static @Nullable Implication of(
      Subsystem.Dependency dependency, Subsystem system, double[] guess, Budget budget) {
    Condition row = dependency.equation();
    Subsystem.Dependency tried =
        dependency.on().isEmpty()
            ? new Subsystem.Dependency(row, system.equationsWithin(row))
            : dependency;
    return new ImplicationSearch(system.face, tried, guess, budget).find();
  }

  /** The rows of the open sums in the equations are zeros too, though no gradient shows them. */
  private void addDefinitions(Face face) {
    @Nullable BigFraction[] fixed = face.fixed();
    BitSet seen = new BitSet();
    for (int e = 0; e < equations.size(); e++) {
      for (int j : equations.get(e).exact().variables()) {
        if (!seen.get(j) && face.openStep(j) instanceof DerivedColumns.Sum sum) {
          seen.set(j);
          equations.add(
              new Condition(Condition.Kind.EQUATION, sum.row(), 1, sum.excess())
                  .substitute(fixed, budget));
        }
      }
    }
  }

  private @Nullable Implication find() {
    Implication found = solve();
    for (int round = 0; round < EXTRA_DEGREE.length && found == null; round++) {
      if (grow(degree + EXTRA_DEGREE[round])) found = solve();
    }
    if (found == null && divide()) found = solve();
    if (found == null && addAllProducts()) found = solve();
    return found;
  }

  /**
   * Adds each product of no more than the equations' degree whose leading monomial is held already.
   * Returns whether any is new.
   */
  private boolean divide() {
    int before = products.size();
    for (int done = 0; done < holders.size() && !budget.isExhausted(); ) {
      List<Monomial> held = List.copyOf(holders.keySet());
      for (Monomial monomial : held.subList(done, held.size())) {
        if (monomial.degree() <= degree && !budget.isExhausted()) divide(monomial);
      }
      done = held.size();
    }
    return products.size() > before;
  }

  private void divide(Monomial monomial) {
    budget.spend((long) WORK_PER_TERM * equations.size());
    for (int e = 0; e < equations.size(); e++) {
      Polynomial f = equations.get(e).exact();
      if (f.degree() == 0) continue;
      Monomial quotient = quotient(monomial, f.monomial(f.size() - 1));
      if (quotient != null) add(new Product(quotient, e));
    }
  }

  private static @Nullable Monomial quotient(Monomial dividend, Monomial divisor) {
    Monomial rest = dividend;
    for (int j : divisor.factors()) {
      int position = Arrays.binarySearch(rest.factors(), j);
      if (position < 0) return null;
      rest = without(rest, position);
    }
    return rest;
  }

  /** Returns whether the products are few enough, and any is new. */
  private boolean addAllProducts() {
    BitSet variables = new BitSet();
    for (Condition equation : equations) {
      for (int j : equation.exact().variables()) variables.set(j);
    }
    Set<Monomial> multipliers = new LinkedHashSet<>(List.of(Monomial.ONE));
    for (int d = 0; d < MACAULAY_DEGREE; d++) {
      for (Monomial lower : List.copyOf(multipliers)) {
        variables.stream().forEach(j -> multipliers.add(lower.times(Monomial.of(j))));
        if (multipliers.size() * equations.size() > MOST_MACAULAY_PRODUCTS) return false;
      }
    }
    int before = products.size();
    for (int e = 0; e < equations.size(); e++) {
      for (Monomial multiplier : multipliers) add(new Product(multiplier, e));
    }
    return products.size() > before;
  }

  private void add(Product product) {
    if (!known.add(product)) return;
    Polynomial f = equations.get(product.equation).exact();
    for (int t = 0; t < f.size(); t++) {
      holders
          .computeIfAbsent(product.monomial.times(f.monomial(t)), key -> new ArrayList<>())
          .add(products.size());
    }
    products.add(product);
    budget.spend((long) WORK_PER_TERM * f.size());
  }

  /** For each monomial x m, adds x times the products that hold m. Returns whether any is new. */
  private boolean grow(int greatestDegree) {
    int before = products.size();
    for (Monomial monomial : List.copyOf(holders.keySet())) {
      if (budget.isExhausted()) return false;
      for (int k = 0; monomial.degree() > 1 && k < monomial.degree(); k++) {
        Monomial x = Monomial.of(monomial.factor(k));
        for (int p : List.copyOf(holders.getOrDefault(without(monomial, k), List.of()))) {
          Product product = products.get(p);
          int reached =
              product.monomial.degree() + equations.get(product.equation).exact().degree();
          if (p < before && reached < greatestDegree) {
            add(new Product(x.times(product.monomial), product.equation));
          }
        }
      }
    }
    return products.size() > before;
  }

  private static Monomial without(Monomial monomial, int position) {
    int[] rest = new int[monomial.degree() - 1];
    for (int k = 0; k < rest.length; k++) rest[k] = monomial.factor(k < position ? k : k + 1);
    return Monomial.of(rest);
  }

  /** The products whose every monomial another of them holds too. */
  private BitSet cancellable() {
    BitSet kept = new BitSet();
    kept.set(0, products.size());
    Deque<Monomial> pending = new ArrayDeque<>(holders.keySet());
    while (!pending.isEmpty()) {
      int count = 0;
      int lone = 0;
      for (int p : Objects.requireNonNull(holders.get(pending.pop()))) {
        if (!kept.get(p)) continue;
        lone = p;
        if (++count > 1) break;
      }
      if (count != 1) continue;
      kept.clear(lone);
      Product product = products.get(lone);
      Polynomial f = equations.get(product.equation).exact();
      for (int t = 0; t < f.size(); t++) pending.push(product.monomial.times(f.monomial(t)));
    }
    return kept;
  }

  /** The unknowns are the products' coefficients, and each monomial must cancel. */
  private @Nullable Implication solve() {
    BitSet kept = cancellable();
    if (kept.stream().noneMatch(p -> products.get(p).equation == 0)) return null;
    Map<Monomial, Polynomial.Builder> sums = new LinkedHashMap<>();
    for (int p = kept.nextSetBit(0); p >= 0; p = kept.nextSetBit(p + 1)) {
      Product product = products.get(p);
      Polynomial f = equations.get(product.equation).exact();
      for (int t = 0; t < f.size(); t++) {
        sums.computeIfAbsent(product.monomial.times(f.monomial(t)), key -> new Polynomial.Builder())
            .add(f, t, Monomial.of(p));
      }
    }
    List<Polynomial> conditions = new ArrayList<>();
    for (Polynomial.Builder sum : sums.values()) conditions.add(sum.build());
    conditions.sort(Comparator.comparingInt(Polynomial::size));
    RationalSystem system = new RationalSystem(unknown -> 1, budget);
    for (Polynomial condition : conditions) {
      if (system.add(condition) == RationalSystem.Outcome.UNDECIDED) return null;
    }
    BitSet tried = new BitSet();
    for (int p = kept.nextSetBit(0); p >= 0; p = kept.nextSetBit(p + 1)) {
      if (products.get(p).equation != 0) continue;
      Polynomial inFreeOnes = system.remainder(Polynomial.variable(p));
      if (inFreeOnes == null) return null;
      for (int free : inFreeOnes.variables()) {
        Implication found = tried.get(free) || budget.isExhausted() ? null : withOnly(free, system);
        if (found != null) return found;
        tried.set(free);
      }
    }
    return null;
  }

  /** The identity in which one free coefficient is not zero, scaled so that h is from 2 to 4. */
  private @Nullable Implication withOnly(int free, RationalSystem system) {
    BigFraction[] start = new BigFraction[products.size()];
    Arrays.fill(start, BigFraction.ZERO);
    start[free] = BigFraction.ONE;
    BigFraction[] coefficients = system.solveNear(start);
    double h = 0;
    double size = 0;
    for (int p = 0; p < coefficients.length; p++) {
      if (products.get(p).equation != 0) continue;
      double term = coefficients[p].doubleValue() * valueOf(products.get(p).monomial);
      h += term;
      size += Math.abs(term);
    }
    double factor = Math.scalb(Math.signum(h), 1 - Math.getExponent(h));
    // An h that cancels at the point, as in f g - g f, tells nothing.
    return Math.abs(h) > CANCELLED * size && Double.isFinite(factor)
        ? scaled(coefficients, BigFraction.from(factor))
        : null;
  }

  private Implication scaled(BigFraction[] coefficients, BigFraction factor) {
    List<Implication.Multiple> terms = new ArrayList<>();
    for (int p = 0; p < coefficients.length; p++) {
      if (coefficients[p].isZero()) continue;
      Product product = products.get(p);
      terms.add(
          new Implication.Multiple(
              coefficients[p].multiply(factor),
              product.monomial,
              TightRow.of(equations.get(product.equation))));
    }
    return new Implication(TightRow.of(equations.get(0)), terms);
  }

  private double valueOf(Monomial monomial) {
    double value = 1;
    for (int j : monomial.factors()) value *= guess[j];
    return value;
  }
}
