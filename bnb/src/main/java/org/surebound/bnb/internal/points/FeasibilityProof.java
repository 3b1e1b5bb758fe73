package org.surebound.bnb.internal.points;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Problem;
import org.surebound.solvers.internal.tape.Tape;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.Condition;
import org.surebound.verify.internal.points.PointVerifier;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.ProvedRay;

/**
 * Proves that a feasible point lies next to a guess, by the first of four ways that works.
 *
 * <ol>
 *   <li>Round to simple fractions.
 *   <li>Step inside the active inequalities.
 *   <li>Enclose a solution of the equations: {@link EnclosureSearch}.
 *   <li>Make the equations linear and solve them exactly: {@link RationalVertex}.
 * </ol>
 *
 * This class only chooses what to try, and {@link PointVerifier} decides. Instances hold no state
 * between calls, so threads may share one.
 */
public final class FeasibilityProof {
  /** The technique of proving large systems in blocks, with sparse matrices. */
  public static final String SPARSE = "sparse existence proofs";

  /** The technique of proving that dependent equations follow from the others. */
  public static final String IMPLIED = "implied equations";

  /** How far rounding may move, relative to each value. */
  private static final double[] ROUNDINGS = {1e-12, 1e-9, 1e-6};

  /** How far to step inside, relative to each value. */
  private static final double[] STEPS = {1e-13, 1e-11, 1e-9};

  /** The same for a large system, whose enclosure is wider. */
  private static final double[] LONG_STEPS = {1e-11, 3e-10, 1e-8, 3e-7};

  /** So many times the acceptable loss is not worth an LP of a large system. */
  private static final double LENIENCE = 10;

  private static final long LEAST_WORK = 500_000_000;
  private static final long WORK_PER_FACTOR = 10_000;

  /** A value this small is taken to be meant as zero. */
  private static final double NEGLIGIBLE = 1e-13;

  /** A loss this small beside the objective, or its largest term, may be mere rounding. */
  private static final double NOISE = 1e-15;

  private final Problem problem;
  private final Predicate<String> uses;
  private final PointVerifier verifier;
  private final Tape objective;
  private final Arguments arguments;

  private final List<Condition> conditions;

  /** The function g of each condition. */
  private final Tape slacks;

  /** For a minimisation problem. */
  public FeasibilityProof(Problem problem) {
    this(problem, technique -> true);
  }

  /** The same, with only those of its techniques that are accepted. */
  public FeasibilityProof(Problem problem, Predicate<String> uses) {
    this.uses = uses;
    this.problem = problem;
    this.verifier = new PointVerifier(problem);
    this.objective = Tape.of(problem.objective());
    this.arguments = new Arguments(new DerivedColumns(problem));
    this.conditions = arguments.restate(verifier.conditions());
    this.slacks = Tape.of(conditions.stream().map(Condition::exact).toList());
  }

  public Problem problem() {
    return problem;
  }

  /** The work that one proof deserves, which grows with the model. */
  public long allowance() {
    return Math.max(LEAST_WORK, WORK_PER_FACTOR * slacks.factors());
  }

  /**
   * The best feasible point that could be proved near the guess.
   *
   * @param acceptableLoss the search goes on while the point is worse than the guess by more
   */
  public Optional<ProvedPoint> prove(
      double[] guess, double acceptableLoss, LinearOracle oracle, Budget budget) {
    if (!Arrays.stream(guess).allMatch(Double::isFinite)) return Optional.empty();
    Attempt attempt =
        new Attempt(guess, new BigFraction[guess.length], acceptableLoss, oracle, budget);
    attempt.run();
    return Optional.ofNullable(attempt.best);
  }

  /** The same, but it first tries to keep those of these exact values that are not null. */
  public Optional<ProvedPoint> prove(
      double[] guess,
      @Nullable BigFraction[] exact,
      double acceptableLoss,
      LinearOracle oracle,
      Budget budget) {
    if (!Arrays.stream(guess).allMatch(Double::isFinite)) return Optional.empty();
    Attempt attempt = new Attempt(guess, exact, acceptableLoss, oracle, budget);
    attempt.run();
    if (attempt.best == null || attempt.best.objective().upper() > attempt.goodEnough) {
      attempt.keep(prove(guess, acceptableLoss, oracle, budget));
    }
    return Optional.ofNullable(attempt.best);
  }

  /** Tight conditions that look {@linkplain Degeneracy dependent} at a guess, or none. */
  public List<Condition> dependentAt(double[] guess, Budget budget) {
    if (!Arrays.stream(guess).allMatch(Double::isFinite)) return List.of();
    LinearOracle none = (costs, upper, rows) -> Optional.empty();
    return new Attempt(guess, new BigFraction[guess.length], 0, none, budget).dependent();
  }

  /**
   * Proves the problem unbounded, if the objective falls without end along a feasible ray. The
   * variables inside calls keep their values.
   */
  public Optional<ProvedRay> proveRay(ProvedPoint start, BigFraction[] direction, Budget budget) {
    BigFraction[] resting = direction.clone();
    arguments.inCalls.stream().forEach(j -> resting[j] = BigFraction.ZERO);
    return verifier.proveRay(start, resting, budget);
  }

  /** One attempt. Each step returns whether a point that is good enough has been found. */
  private final class Attempt {
    private final double[] guess;
    private final LinearOracle oracle;
    private final Budget budget;
    private final double goodEnough;
    private final double acceptableLoss;
    private final List<Condition> active;
    private final Face integers;
    private @Nullable ProvedPoint best;

    /** Exact elimination must leave work for the ways that come after it. */
    private long exactWorkLeft = LEAST_WORK / 2;

    Attempt(
        double[] start,
        @Nullable BigFraction[] exact,
        double acceptableLoss,
        LinearOracle oracle,
        Budget budget) {
      this.guess = start.clone();
      this.oracle = oracle;
      this.budget = budget;
      @Nullable BigFraction[] fixed = exact.clone();
      for (int j = 0; j < guess.length; j++) {
        if (!problem.columns().get(j).integer()) continue;
        guess[j] = Math.rint(guess[j]);
        fixed[j] = BigFraction.from(guess[j]);
      }
      this.integers = Face.of(arguments, fixed);
      double value = objective.value(0, guess);
      double size = Math.max(Math.abs(value), objective.largestTerm(0, guess, 0));
      this.goodEnough = value + NOISE * size + acceptableLoss;
      this.acceptableLoss = acceptableLoss;
      this.active =
          IntStream.range(0, slacks.count())
              .filter(i -> conditions.get(i).isEquation() || Scales.looksActive(slacks, i, guess))
              .filter(i -> !Scales.isFarSide(conditions, slacks, i, guess))
              .mapToObj(conditions::get)
              .toList();
    }

    void run() {
      List<Condition> bounds = activeOf(Condition.Kind.BOUND);
      List<Condition> equations = activeOf(Condition.Kind.EQUATION);
      List<Condition> inequalities = activeOf(Condition.Kind.INEQUALITY);
      Optional<Face> onBounds = integers.tightening(bounds, guess, budget);
      if (onBounds.isPresent() && round(onBounds.get())) return;

      Optional<Face> pinned = onBounds.flatMap(this::pin);
      List<Condition> allInequalities = active.stream().filter(c -> !c.isEquation()).toList();
      if (equations.size() + inequalities.size() > EnclosureSearch.LARGE && uses.test(SPARSE)) {
        if (pinned.isPresent() && stepInsideSparsely(pinned.get(), inequalities)) return;
        Optional<Face> released = integers.tightening(equations, guess, budget);
        if (released.isPresent() && stepInsideSparsely(released.get(), allInequalities)) return;
        // The other ways cost far more, and could only gain on the objective.
        if (best != null && best.objective().upper() <= goodEnough + LENIENCE * acceptableLoss) {
          return;
        }
      }
      if (pinned.isPresent() && stepInside(pinned.get(), inequalities)) return;
      Optional<Face> vertex = pinned.flatMap(face -> face.tightening(inequalities, guess, budget));
      if (vertex.isPresent() && solveExactly(vertex.get(), guess)) return;
      Face released = integers.tightening(equations, guess, budget).orElse(null);
      if (released == null || stepInside(released, allInequalities) || best != null) return;
      // The equations may hold a variable just off its bound, where that only looks active.
      List<Condition> touched = allInequalities.stream().filter(this::isTouched).toList();
      if (touched.size() < allInequalities.size()) stepInside(released, touched);
    }

    /** At first variables stay on their bounds and at zero, where products vanish exactly. */
    private Optional<Face> pin(Face onBounds) {
      BitSet zeros = new BitSet();
      for (int j = 0; j < guess.length; j++) zeros.set(j, Math.abs(guess[j]) < NEGLIGIBLE);
      zeros.andNot(arguments.nonzero);
      List<Condition> withKinks =
          Stream.concat(arguments.kinksAt(guess), activeOf(Condition.Kind.EQUATION).stream())
              .toList();
      return onBounds
          .fixing(zeros, guess, budget)
          .flatMap(face -> face.tightening(withKinks, guess, budget));
    }

    /** The pinned face comes first, since it has lost the rows that a zero flow makes singular. */
    List<Condition> dependent() {
      List<Condition> found =
          integers
              .tightening(activeOf(Condition.Kind.BOUND), guess, budget)
              .flatMap(this::pin)
              .map(face -> Degeneracy.amongEquations(face, guess, budget))
              .orElse(List.of());
      if (!found.isEmpty()) return found;
      Face released = integers.requiring(activeOf(Condition.Kind.EQUATION), budget);
      found = Degeneracy.amongEquations(released, guess, budget);
      if (!found.isEmpty()) return found;
      List<Condition> inequalities = active.stream().filter(c -> !c.isEquation()).toList();
      return Degeneracy.amongInequalities(released, inequalities, guess, budget);
    }

    private boolean isTouched(Condition inequality) {
      return Scales.looksTouched(Tape.of(inequality.exact()), guess);
    }

    private boolean round(Face face) {
      for (double tolerance : ROUNDINGS) {
        @Nullable BigFraction[] point = face.pointNear(guess, tolerance);
        if (keep(check(face.hasCalls() ? point : problem.completed(point)))) return true;
      }
      return false;
    }

    /** Where no step serves, the inequalities are met as equations, which needs no room inside. */
    private boolean stepInsideSparsely(Face start, List<Condition> inequalities) {
      if (inequalities.isEmpty()) return keep(enclose(start, guess));
      InwardStep step = InwardStep.byLeastSquares(start, inequalities, guess, budget).orElse(null);
      Face face =
          step == null ? null : start.tightening(step.blocked(), guess, budget).orElse(null);
      if (step == null || face == null) return false;
      if (step.blocked().size() == inequalities.size()) return keep(enclose(face, guess));
      for (double length : LONG_STEPS) {
        EnclosureSearch search =
            new EnclosureSearch(verifier, uses, step.from(guess, length), acceptableLoss, budget);
        Optional<ProvedPoint> proved = search.enclose(face);
        if (keep(proved)) return true;
        // Neither a longer step nor more equations would make the system regular.
        if (!search.hasEnclosed()) return false;
        if (proved.isPresent()) break;
      }
      return keep(
          start.tightening(inequalities, guess, budget).flatMap(all -> enclose(all, guess)));
    }

    private Optional<ProvedPoint> enclose(Face face, double[] near) {
      return new EnclosureSearch(verifier, uses, near, acceptableLoss, budget).enclose(face);
    }

    private boolean stepInside(Face start, List<Condition> inequalities) {
      InwardStep step = InwardStep.find(start, inequalities, guess, oracle).orElse(null);
      Face face =
          step == null ? null : start.tightening(step.blocked(), guess, budget).orElse(null);
      if (step == null || face == null) return false;
      boolean moves = step.blocked().size() < inequalities.size();
      for (int k = 0; k < (moves ? STEPS.length : 1) && !budget.isExhausted(); k++) {
        double[] inside = step.from(guess, STEPS[k]);
        boolean done =
            face.equations().isEmpty()
                ? keep(check(face.pointNear(inside)))
                : keep(enclose(face, inside)) || solveExactly(face, inside);
        if (done) return true;
      }
      return false;
    }

    private boolean solveExactly(Face face, double[] near) {
      if (exactWorkLeft <= 0) return false;
      Budget share = new Budget(exactWorkLeft, budget::isExhausted);
      Optional<@Nullable BigFraction[]> vertex = new RationalVertex(face, near, share).solve();
      budget.spend(share.spent());
      exactWorkLeft -= share.spent();
      return keep(vertex.flatMap(this::check));
    }

    private Optional<ProvedPoint> check(@Nullable BigFraction[] point) {
      return verifier.proveExact(point, budget);
    }

    private boolean keep(Optional<ProvedPoint> proved) {
      if (proved.isEmpty()) return false;
      double value = proved.get().objective().upper();
      if (best == null || value < best.objective().upper()) best = proved.get();
      return value <= goodEnough;
    }

    private List<Condition> activeOf(Condition.Kind kind) {
      return active.stream().filter(condition -> condition.kind() == kind).toList();
    }
  }
}
