package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Rejection;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.Monomial;

/**
 * Shows that a feasible point exists, and how good it is. Each variable has an exact value, but for
 * the unknowns of a system of equations, which are only enclosed, and the columns that are derived.
 */
final class PointProof {
  static final String UNSOLVED = "the equations are not shown to have a solution";

  private final Minimization problem;
  private final CertificateTokens tokens;
  private final int size;

  /** The unknowns with their radii, and the sides that they make zero. */
  private final Map<Integer, Rational> radii = new LinkedHashMap<>();

  private final List<Form> system = new ArrayList<>();

  /** The names of the sides that are zero at the point. */
  private final Set<String> tight = new HashSet<>();

  /** Null unless the system comes in blocks. */
  private @Nullable BlockProof blocks;

  /** The rows that hold by construction. */
  private final BitSet definingRows = new BitSet();

  private PointEnclosure box;

  /** Forms in the enclosed columns that are zero at the point. */
  private final List<Form> equations = new ArrayList<>();

  /** The same and the defining rows in echelon form, by pivot; made when it is first needed. */
  private final Map<Monomial, Form> echelon = new LinkedHashMap<>();

  PointProof(Minimization problem, CertificateTokens tokens) {
    this.problem = problem;
    this.tokens = tokens;
    size = problem.variables.size();
    tokens.beginStep();
    tokens.expect("point");
    List<@Nullable Rational> given = new ArrayList<>();
    boolean derives = !problem.calls.isEmpty();
    for (int j = 0; j < size; j++) given.add(derives && tokens.skip("*") ? null : tokens.number());
    boolean inBlocks = tokens.skip("blocks");
    readSystem(inBlocks);
    if (derives || inBlocks) {
      DerivedPoint point = new DerivedPoint(problem, given, radii.keySet());
      definingRows.or(point.definingRows);
      DerivedBox derived = new DerivedBox(point, radii);
      if (inBlocks) blocks = new BlockProof(tokens, derived, radii);
      box = derived;
    } else {
      List<Rational> centre = new ArrayList<>();
      for (Rational value : given) centre.add(Objects.requireNonNull(value));
      box = new PointBox(centre, radii);
    }
  }

  private void readSystem(boolean inBlocks) {
    int unknowns = inBlocks || tokens.skip("solve") ? tokens.below(size + 1) : 0;
    for (int k = 0; k < unknowns; k++) {
      int unknown = tokens.column(size);
      Rational radius = tokens.number();
      require(radii.put(unknown, radius) == null, "an unknown is listed twice");
      require(radius.signum() > 0, "a radius is not positive");
      if (!inBlocks) system.add(tighten(tokens.next()));
    }
    for (int k = inBlocks ? tokens.below(unknowns + 1) : 0; k > 0; k--) {
      system.add(tighten(tokens.next()));
    }
  }

  /** The slack of a side, which counts as zero from now on. Whoever calls this must prove that. */
  private Form tighten(String side) {
    tight.add(side);
    return problem.slack(side);
  }

  void check(Goal goal, boolean version1) {
    require(!version1 || blocks == null, "version 1 has no blocks");
    system.forEach(equation -> equations.add(atPoint(equation)));
    if (blocks != null) {
      blocks.check(equations);
    } else if (!system.isEmpty()) {
      solve();
    }
    while (!version1 && tokens.peek().equals("implied")) checkImplied();
    problem.integers.stream().forEach(j -> require(isWhole(j), "an integer is not whole"));
    BitSet met = (BitSet) definingRows.clone();
    for (String side : tight) {
      // Where one side of a row is tight the other holds too, unless the two are crossed.
      Rational lower = problem.row(side).lower();
      Rational upper = problem.row(side).upper();
      if (lower == null || upper == null || lower.compareTo(upper) <= 0) met.set(rowOf(side));
    }
    forEachSide(
        met,
        (slack, name) -> {
          if (!box.isAtMostZero(slack.times(-1)) && !vanishes(atPoint(slack))) {
            throw new Rejection("the point misses " + name);
          }
        });
    if (goal.upper() == null) {
      checkRay(version1);
    } else {
      require(
          box.isAtMostZero(problem.objective.minus(Form.constant(goal.upper()))),
          "the point is worse than the claim");
    }
  }

  private boolean isWhole(int j) {
    return box.isExact(j) && box.valueOf(j).coefficient(Monomial.ONE).isInteger();
  }

  /**
   * If the bound on G(d) = d - R F(d) is smaller than the radii, then G has a fixed point, by
   * Brouwer's theorem. Its linear part is then a contraction, so R is regular and F is zero there.
   */
  private void solve() {
    PointEnclosure.Residuals residuals = box.residuals(equations);
    Map<Integer, Rational> reach = new HashMap<>();
    radii.forEach(
        (unknown, radius) -> {
          Rational furthest = residuals.furthestImage(unknown, tokens::number);
          require(furthest.compareTo(radius) < 0, UNSOLVED);
          reach.put(unknown, furthest.shortenedUpward());
        });
    box = box.within(reach);
  }

  /** If h g and some multiples of zeros add up to 0, and h is not 0, then g is. */
  private void checkImplied() {
    tokens.skipStep("implied");
    String implied = tokens.next();
    Form h = new Form();
    Form sum = new Form();
    for (int k = tokens.below(Integer.MAX_VALUE); k > 0; k--) {
      Form multiplier = Form.constant(tokens.number());
      for (int f = tokens.below(ModelLimits.MAX_DEGREE + 1); f > 0; f--) {
        multiplier = multiplier.times(box.valueOf(tokens.column(size)));
      }
      String side = tokens.next();
      sum.add(Rational.ONE, multiplier, atPoint(problem.slack(side)));
      if (side.equals(implied)) {
        h.add(Rational.ONE, multiplier);
      } else {
        require(
            tight.contains(side) || definingRows.get(rowOf(side)),
            "a side is not known to be zero");
      }
    }
    require(sum.terms.isEmpty(), "this is no identity");
    require(
        box.isAtMostZero(Form.constant(Rational.ONE).minus(h)), "the multiplier may be below 1");
    tighten(implied);
  }

  private int rowOf(String side) {
    return CertificateTokens.index(side, 1, problem.rows.size());
  }

  /** Whether a form is a linear combination of the equations and the defining rows. */
  private boolean vanishes(Form form) {
    if (equations.stream().anyMatch(equation -> isUpToSign(equation, form))) return true;
    if (echelon.isEmpty()) {
      equations.forEach(this::addToEchelon);
      definingRows.stream().forEach(i -> addToEchelon(atPoint(problem.rows.get(i).slack(1))));
    }
    return reduced(form).terms.isEmpty();
  }

  private void addToEchelon(Form equation) {
    Form rest = reduced(equation);
    if (!rest.terms.isEmpty()) echelon.put(Collections.max(rest.terms.keySet()), rest);
  }

  private static boolean isUpToSign(Form one, Form other) {
    return one.terms.keySet().equals(other.terms.keySet())
        && (one.minus(other).terms.isEmpty() || one.minus(other.times(-1)).terms.isEmpty());
  }

  private Form reduced(Form form) {
    Form rest = form.times(1);
    echelon.forEach(
        (pivot, row) -> {
          if (rest.terms.containsKey(pivot)) {
            rest.add(rest.coefficient(pivot).dividedBy(row.coefficient(pivot)).times(-1), row);
          }
        });
    return rest;
  }

  /** After t whole steps no slack has fallen, for any t; and the objective falls without end. */
  private void checkRay(boolean version1) {
    tokens.beginStep();
    tokens.expect("ray");
    List<Form> step = new ArrayList<>();
    while (step.size() < size) step.add(readMotion(problem.integers.get(step.size()), version1));
    for (Minimization.Call call : problem.calls.values()) {
      boolean rests =
          step.get(call.argument()).terms.isEmpty() && step.get(call.result()).terms.isEmpty();
      require(rests, "the ray moves the argument or the result of a call");
    }
    BitSet factored = new BitSet();
    while (!version1 && tokens.skip("factored")) {
      factored.or(FactoredRay.read(problem, tokens, step, size));
    }
    forEachSide(
        factored,
        (slack, name) -> {
          if (changeAlong(step, slack).values().stream().anyMatch(c -> c.signum() < 0)) {
            throw new Rejection("the ray may leave " + name);
          }
        });
    NavigableMap<Integer, Rational> change = changeAlong(step, problem.objective);
    require(
        !change.isEmpty() && change.lastEntry().getValue().signum() < 0,
        "the objective does not fall");
  }

  /** The change of a variable, as a polynomial in t with no constant. */
  private Form readMotion(boolean integer, boolean version1) {
    int degree = !version1 && tokens.skip("curve") ? tokens.below(ModelLimits.MAX_DEGREE + 1) : 1;
    Form motion = new Form();
    Monomial power = Monomial.ONE;
    for (Rational coefficient : tokens.numbers(degree)) {
      require(!integer || coefficient.isInteger(), "an integer's step is not whole");
      power = power.times(Monomial.of(size));
      motion.add(coefficient, power);
    }
    return motion;
  }

  /** The coefficients of t, t^2, ..., which must not depend on the unknowns. */
  private NavigableMap<Integer, Rational> changeAlong(List<Form> step, Form form) {
    int t = size;
    NavigableMap<Integer, Rational> change = new TreeMap<>();
    form.substitute(j -> box.valueOf(j).add(Rational.ONE, step.get(j)))
        .terms
        .forEach(
            (term, coefficient) -> {
              if (term.degree() == 0 || term.factor(term.degree() - 1) != t) return;
              require(term.factor(0) == t, "the ray depends on a value that is only enclosed");
              change.put(term.degree(), coefficient);
            });
    return change;
  }

  private void forEachSide(BitSet skippedRows, BiConsumer<Form, String> check) {
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int k = 0; k < size + problem.rows.size(); k++) {
        int i = k - size;
        Minimization.Row row = i < 0 ? problem.variables.get(k) : problem.rows.get(i);
        if (row.side(sign) != null && (i < 0 || !skippedRows.get(i))) {
          check.accept(row.slack(sign), i < 0 ? "a bound of x" + k : "row " + i);
        }
      }
    }
  }

  private Form atPoint(Form form) {
    return form.substitute(box::valueOf);
  }
}
