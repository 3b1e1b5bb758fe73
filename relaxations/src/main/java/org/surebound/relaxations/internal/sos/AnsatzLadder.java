package org.surebound.relaxations.internal.sos;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.identities.Slack;

/** The forms in which to seek an identity on one box, the likeliest and cheapest first. */
public final class AnsatzLadder {
  /** Which bounds get a multiplier. One that is far off adds little, and spoils the scaling. */
  private enum Bounds {
    NONE,
    NEAR,
    ALL
  }

  /** What is added to the plain form, or taken from it. */
  private enum Variant {
    ALIGNED,
    SPARSE,
    PLAIN,
    PAIRS,
    HIGHER
  }

  private record Rung(Bounds bounds, Variant variant) {}

  private static final List<Rung> RUNGS =
      List.of(
          new Rung(Bounds.NONE, Variant.ALIGNED),
          new Rung(Bounds.NEAR, Variant.SPARSE),
          new Rung(Bounds.NEAR, Variant.PLAIN),
          new Rung(Bounds.NONE, Variant.PLAIN),
          new Rung(Bounds.ALL, Variant.PLAIN),
          new Rung(Bounds.NEAR, Variant.PAIRS),
          new Rung(Bounds.NEAR, Variant.HIGHER),
          new Rung(Bounds.NONE, Variant.HIGHER),
          new Rung(Bounds.ALL, Variant.HIGHER));

  /** A bound is near if it is within 2 to this power of the variable's scale. */
  private static final int NEAR_ORDERS = 4;

  private static final int MOST_PAIRED = 16;
  private static final double MOST_WORK = 3e9;

  private final PolynomialProgram program;
  private final IntFunction<Range> ranges;
  private final BigFraction[] centre;
  private final Frame shifted;
  private final int[] natural;
  private final List<Ansatz> given = new ArrayList<>();
  private final Deque<Rung> rungs = new ArrayDeque<>(RUNGS);

  /**
   * For a box, in coordinates that are centred near a point.
   *
   * @param isZero whether the polynomial vanishes at that point, which then is the centre itself
   */
  public AnsatzLadder(
      PolynomialProgram program, IntFunction<Range> ranges, BigFraction[] point, boolean isZero) {
    this.program = program;
    this.ranges = ranges;
    centre = point.clone();
    if (!isZero) Arrays.setAll(centre, j -> simpleCentre(ranges.apply(j), point[j].doubleValue()));
    shifted = Frame.at(centre, List.of());
    natural = program.scalesIn(shifted);
  }

  /** A short number near the middle, or near a value if the range is far wider than that. */
  private static BigFraction simpleCentre(Range range, double value) {
    double low = range.approximateLower();
    double high = range.approximateUpper();
    double near = Vectors.clamp(value, low, high);
    boolean isWide = !(high - low < Math.scalb(Math.max(1, Math.abs(near)), NEAR_ORDERS + 1));
    double wanted = isWide ? near : low / 2 + high / 2;
    int places = isWide ? 0 : Math.min(60, 2 - Math.getExponent(high - low));
    double rounded = Math.scalb(Math.rint(Math.scalb(wanted, places)), -places);
    return Double.isFinite(rounded) ? BigFraction.from(rounded) : BigFraction.ZERO;
  }

  /** Leaves out the forms that use no bound, which are the same on every box. */
  public AnsatzLadder local() {
    rungs.removeIf(rung -> rung.bounds == Bounds.NONE);
    return this;
  }

  /** The next one that is not too large, or null if there is none. */
  public @Nullable Ansatz next() {
    while (!rungs.isEmpty()) {
      Ansatz ansatz = ansatzFor(rungs.remove());
      if (ansatz != null
          && ansatz.work() <= MOST_WORK
          && given.stream().allMatch(ansatz::differsFrom)) {
        given.add(ansatz);
        return ansatz;
      }
    }
    return null;
  }

  private @Nullable Ansatz ansatzFor(Rung next) {
    int least = Math.max(2, program.degree);
    int degree = next.variant == Variant.HIGHER ? higherThan(least) : least;
    List<Monomial> support = next.variant == Variant.SPARSE ? rootsOfTerms() : null;
    if (support != null
        && 3 * support.size() > 2 * Ansatz.count(program.variables.length, degree / 2)) {
      return null;
    }
    Frame axes = next.variant == Variant.ALIGNED ? alignedFrame() : shifted;
    if (axes == null) return null;
    int[] exponents = next.variant == Variant.ALIGNED ? program.scalesIn(axes) : natural.clone();
    List<Slack> slacks = new ArrayList<>(List.of(program.problem.one()));
    for (int j : program.variables) {
      List<Slack> ends = boundsOf(j, next.bounds, exponents);
      // Their product has the even degree that squares have, and implies both.
      boolean joined = ends.size() == 2 && degree % 2 == 0 && next.variant != Variant.PAIRS;
      slacks.addAll(joined ? List.of(ends.get(0).times(ends.get(1))) : ends);
    }
    slacks.addAll(program.inequalities);
    if (next.variant == Variant.PAIRS) addPairs(slacks, degree);
    Frame frame = axes.scaled(exponents);
    return new Ansatz(frame, program.variables, slacks, program.equations, degree, support);
  }

  /** Null if the objective's leading form has no repeated linear factor but variables. */
  private @Nullable Frame alignedFrame() {
    if (program.objective.degree() < 4) return null;
    List<Polynomial> factors = LinearFactors.of(program.objective, centre.length);
    return factors.stream().anyMatch(factor -> factor.size() > 1)
        ? Frame.at(centre, factors)
        : null;
  }

  /** The next even degree, unless that leaves some inequality only a constant multiplier. */
  private int higherThan(int degree) {
    boolean isOfRow =
        program.inequalities.stream().anyMatch(g -> g.polynomial().degree() == degree);
    return degree % 2 == 0 || isOfRow ? degree + 2 : degree + 1;
  }

  /** A variable that keeps both bounds is scaled to them. */
  private List<Slack> boundsOf(int j, Bounds wanted, int[] exponents) {
    List<Slack> ends = new ArrayList<>();
    int farthest = Integer.MIN_VALUE;
    for (int sign = 1; sign >= -1 && wanted != Bounds.NONE; sign -= 2) {
      BigFraction end = sign > 0 ? ranges.apply(j).lower() : ranges.apply(j).upper();
      if (end == null) continue;
      BigFraction distance = end.subtract(centre[j]);
      int order = distance.isZero() ? Integer.MIN_VALUE : Frame.order(distance);
      if (wanted == Bounds.NEAR && order > natural[j] + NEAR_ORDERS) continue;
      ends.add(program.problem.bound(j, sign, end));
      farthest = Math.max(farthest, order);
    }
    if (ends.size() == 2 && farthest > Integer.MIN_VALUE) exponents[j] = farthest;
    return ends;
  }

  private static void addPairs(List<Slack> slacks, int degree) {
    int count = slacks.size();
    for (int i = 1; i < count && count <= MOST_PAIRED; i++) {
      for (int k = 1; k < i; k++) {
        if (slacks.get(i).polynomial().degree() + slacks.get(k).polynomial().degree() <= degree) {
          slacks.add(slacks.get(i).times(slacks.get(k)));
        }
      }
    }
  }

  /** The variables, and all divisors of the monomials whose squares are terms. */
  private List<Monomial> rootsOfTerms() {
    Set<Monomial> roots = new TreeSet<>(List.of(Monomial.ONE));
    for (int j : program.variables) roots.add(Monomial.of(j));
    for (Polynomial polynomial : program.polynomials()) {
      for (Polynomial.Term term : polynomial.terms()) {
        Monomial root = rootOf(term.monomial());
        if (root != null) addDivisors(root.factors(), roots);
      }
    }
    return List.copyOf(roots);
  }

  /** Null if the monomial is no square. */
  static @Nullable Monomial rootOf(Monomial whole) {
    Monomial root =
        Monomial.of(IntStream.range(0, whole.degree() / 2).map(k -> whole.factor(2 * k)).toArray());
    return root.times(root).equals(whole) ? root : null;
  }

  private static void addDivisors(int[] factors, Set<Monomial> divisors) {
    if (!divisors.add(Monomial.of(factors))) return;
    for (int k = 0; k < factors.length; k++) {
      int[] rest = Arrays.copyOf(factors, factors.length - 1);
      System.arraycopy(factors, k + 1, rest, k, rest.length - k);
      addDivisors(rest, divisors);
    }
  }
}
