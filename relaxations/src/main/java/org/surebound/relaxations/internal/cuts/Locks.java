package org.surebound.relaxations.internal.cuts;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.CallColumn;
import org.surebound.verify.internal.rules.Equation;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Norm;
import org.surebound.verify.internal.rules.Reciprocal;
import org.surebound.verify.internal.rules.Signomial;

/**
 * Tells on which side the value of each column matters. In {@code exp(x) <= y} a column for exp(x)
 * that is too high does no harm, so only tangents are worth separating, and x is no reason to
 * branch. Below a {@link ConvexTerm} nothing matters on its convex side.
 *
 * <p>In a polynomial problem both sides of every column matter: there products tighten each other.
 */
public final class Locks {
  private final Lifting lifting;
  private final List<ConvexTerm> terms = new ArrayList<>();
  private final Map<Integer, Reciprocal> quotients = new HashMap<>();

  /** For each column, whether it must not lie below its true value, and whether not above. */
  private final BitSet locked = new BitSet();

  /** Those of these sides that a convex term covers. */
  private final BitSet covered = new BitSet();

  /** Those with an equation. By that x / (1 + x) is 1 - r, so r's other side bounds the ratio. */
  private final BitSet tiedReciprocals = new BitSet();

  /** After FBBT, or null for a polynomial problem. */
  private final @Nullable Domain root;

  public Locks(Lifting lifting) {
    this.lifting = lifting;
    root = lifting.calls().isEmpty() ? null : new Domain(lifting, null);
    if (root != null) new Propagation(lifting).tighten(root);
    if (root == null || root.isEmpty()) {
      locked.set(0, 2 * lifting.columns());
      return;
    }
    for (Reciprocal quotient : Reciprocal.allOf(lifting)) {
      quotients.put(quotient.reciprocal(), quotient);
      quotients.putIfAbsent(quotient.denominator(), quotient);
      tiedReciprocals.set(quotient.reciprocal(), quotient.equation().isPresent());
    }
    Deque<Integer> open = new ArrayDeque<>();
    lockRoots(root, open);
    while (!open.isEmpty()) {
      int lock = open.pop();
      if (locked.get(lock)) continue;
      locked.set(lock);
      lockOperands(lock / 2, lock % 2 == 0 ? 1 : -1, root, open);
    }
    lockChains();
  }

  /** Whether its own estimators must keep a column from lying below (1) or above (-1) its value. */
  public boolean matters(int column, int sign) {
    return locked.get(lockOf(column, sign)) && !covered.get(lockOf(column, sign));
  }

  public boolean matters(int column) {
    return matters(column, 1) || matters(column, -1);
  }

  /**
   * The size against which a column's error is judged: that of its value, but no less than 1 or
   * than all its values. A term such as exp(-8500 / T) is tiny, and matters all the same.
   */
  public double sizeOf(int column, double value) {
    double greatest = root == null ? 1 : Math.max(-root.lower(column), root.upper(column));
    return Math.max(Math.abs(value), greatest > 0 ? Math.min(1, greatest) : 1);
  }

  List<ConvexTerm> convexTerms() {
    return terms;
  }

  private static int lockOf(int column, int sign) {
    return 2 * column + (sign > 0 ? 0 : 1);
  }

  private void lockRoots(Box root, Deque<Integer> open) {
    Problem problem = lifting.problem();
    lockTerms(problem.objective(), 1, open);
    int added = lifting.presolve().original().rows().size();
    int given = added - problem.definitions().size();
    List<Integer> defined = List.copyOf(problem.definitions().keySet());
    for (int i = 0; i < problem.rows().size(); i++) {
      if (i >= given && i < added && lifting.equationOf(defined.get(i - given)) != null) continue;
      Problem.Row row = problem.rows().get(i);
      if (row.range().upper() != null) lockTerms(row.body(), 1, open);
      if (row.range().lower() != null) lockTerms(row.body(), -1, open);
    }
    // Only its true value shows whether an argument lies where the function is defined.
    for (CallColumn call : lifting.calls()) {
      double edge = call.function().leastArgument();
      boolean nearEdge = edge > NEGATIVE_INFINITY && root.lower(call.argument()) <= edge;
      if (nearEdge && Norm.of(lifting, call).isEmpty()) lock(call.argument(), -1, open);
    }
  }

  private void lockTerms(Polynomial polynomial, int sign, Deque<Integer> open) {
    for (int term = polynomial.firstOfDegree(1); term < polynomial.size(); term++) {
      lock(
          lifting.products().columnOf(polynomial.monomial(term)),
          sign * polynomial.signum(term),
          open);
    }
  }

  /** Both sides, for sign 0. */
  private static void lock(int column, int sign, Deque<Integer> open) {
    if (sign >= 0) open.push(lockOf(column, 1));
    if (sign <= 0) open.push(lockOf(column, -1));
  }

  private void lockOperands(int column, int sign, Box root, Deque<Integer> open) {
    Optional<ConvexTerm> term = convexTermOf(column, sign, root);
    if (term.isPresent()) {
      terms.add(term.get());
      covered.set(lockOf(column, sign));
      return;
    }
    Equation definition = lifting.equationOf(column);
    if (definition != null) lockTerms(definition.value(), sign, open);
    CallColumn call = lifting.callOf(column);
    Interval range = call == null ? null : call.rangeIn(root);
    if (call != null && range != null) {
      Interval slopes = call.function().slopes(range);
      lock(call.argument(), sign * signOf(slopes.lower(), slopes.upper()), open);
    }
    if (column < lifting.variables()) return;
    int[] factors = lifting.products().monomial(column).factors();
    for (int k = 0; k < factors.length; k++) {
      int slope = sign;
      for (int other = 0; other < factors.length; other++) {
        if (other != k) slope *= signOf(root.lower(factors[other]), root.upper(factors[other]));
      }
      lock(factors[k], tiedReciprocals.get(factors[k]) ? 0 : slope, open);
    }
  }

  /** A long product is a chain of shorter ones, which have no row to lock them. */
  private void lockChains() {
    List<Products.Factoring> all = lifting.products().factorings();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int k = all.size() - 1; k >= 0; k--) {
        Products.Factoring product = all.get(k);
        if (!matters(product.result())) continue;
        for (int factor : new int[] {product.left(), product.right()}) {
          if (factor < lifting.variables()
              || locked.get(2 * factor, 2 * factor + 2).cardinality() == 2) continue;
          locked.set(2 * factor, 2 * factor + 2);
          changed = true;
        }
      }
    }
  }

  private Optional<ConvexTerm> convexTermOf(int column, int sign, Box root) {
    CallColumn call = lifting.callOf(column);
    if (call != null && sign > 0) {
      Optional<Norm> norm = Norm.of(lifting, call);
      if (norm.isPresent()) return Optional.of(new NormTerm(column, norm.get()));
    }
    if (call == null && column < lifting.variables()) return Optional.empty();
    int[] factors = lifting.products().monomial(column).factors();
    if (call == null) {
      Optional<ConvexTerm> perspective =
          Arrays.stream(factors)
              .distinct()
              .mapToObj(quotients::get)
              .filter(Objects::nonNull)
              .flatMap(
                  quotient -> PerspectiveTerm.of(lifting, quotient, column, sign, root).stream())
              .findFirst();
      if (perspective.isPresent()) return perspective;
    }
    return Signomial.of(lifting, column)
        .filter(term -> term.curvature() == sign)
        .filter(term -> term.powers().keySet().stream().allMatch(j -> root.lower(j) >= 0))
        .map(term -> new SignomialTerm(column, term));
  }

  private static int signOf(double lower, double upper) {
    if (lower >= 0) return 1;
    return upper <= 0 ? -1 : 0;
  }
}
