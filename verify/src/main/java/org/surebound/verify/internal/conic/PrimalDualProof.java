package org.surebound.verify.internal.conic;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.verify.internal.arithmetic.Interval;

/** All that is proved about one conic minimisation, and what follows from it. It only grows. */
public final class PrimalDualProof {
  private final Formulation primal;
  private final Formulation dual;
  private final Map<Role, FeasibleBox> best = new EnumMap<>(Role.class);
  private final Set<Role> interior = EnumSet.noneOf(Role.class);
  private final boolean witnessed;
  private double lower = NEGATIVE_INFINITY;
  private double upper = POSITIVE_INFINITY;
  private boolean infeasible;
  private boolean dualInfeasible;

  public PrimalDualProof(ConicProblem problem) {
    this(problem, false);
  }

  /** Findings that take no bound but from a point or a ray of the user's problem or of its dual. */
  public static PrimalDualProof witnessed(ConicProblem problem) {
    return new PrimalDualProof(problem, true);
  }

  private PrimalDualProof(ConicProblem problem, boolean witnessed) {
    this.witnessed = witnessed;
    primal = Formulation.of(problem);
    dual = primal.dual();
    // A mere question of feasibility needs no multipliers.
    if (primal.problem().costs().isEmpty()) {
      lower = Interval.of(primal.problem().constant()).lower();
    }
  }

  /** The user's problem, from which every formulation that is handed in must be derived. */
  public Formulation primal() {
    return primal;
  }

  public Formulation dual() {
    return dual;
  }

  /** Whether it takes bounds from the dual of a reduced problem. */
  public boolean takesRelaxedDuals() {
    return !witnessed;
  }

  public SizedBounds sizedBounds() {
    return new SizedBounds(primal, dual);
  }

  public void accept(FeasibleBox point) {
    Formulation formulation = own(point.formulation());
    if (witnessed && !formulation.hasUsersVariables()) return;
    switch (formulation.role()) {
      case PRIMAL -> upper = Math.min(upper, point.objective().upper());
      case DUAL -> raiseLower(-point.objective().upper());
      case PRIMAL_RAY -> dualInfeasible = true;
      case DUAL_RAY -> infeasible = true;
    }
    if (point.isInterior() && formulation.isUnreduced()) interior.add(formulation.role());
    if (formulation.hasUsersVariables()) {
      best.merge(
          formulation.role(),
          point,
          (a, b) -> b.objective().upper() < a.objective().upper() ? b : a);
    }
  }

  public void accept(FacialReduction reduction) {
    Formulation formulation = own(reduction.formulation());
    if (!reduction.isInfeasible()) return;
    infeasible |= !witnessed && formulation.role() == Role.PRIMAL;
    dualInfeasible |= formulation.role() == Role.DUAL && formulation.hasUsersVariables();
  }

  private Formulation own(Formulation formulation) {
    if (formulation.isRelatedTo(primal)) return formulation;
    throw new IllegalArgumentException("the proof is about another problem");
  }

  /** Takes the bound that any multipliers give where the rows keep the variables bounded. */
  public void boundBySizes(double[] multipliers) {
    if (!witnessed) raiseLower(sizedBounds().provedLower(multipliers));
  }

  /** Without costs every feasible point has the constant as its value, so none lies above that. */
  private void raiseLower(double bound) {
    if (primal.problem().costs().isEmpty()) {
      infeasible |= bound > Interval.of(primal.problem().constant()).upper();
    } else {
      lower = Math.max(lower, bound);
    }
  }

  public double lower() {
    return infeasible ? POSITIVE_INFINITY : lower;
  }

  public double upper() {
    return isUnbounded() ? NEGATIVE_INFINITY : upper;
  }

  /** The best point or ray of this kind, in the user's variables or multipliers. */
  public Optional<FeasibleBox> best(Role role) {
    return Optional.ofNullable(best.get(role));
  }

  public boolean isInfeasible() {
    return infeasible;
  }

  public boolean isDualInfeasible() {
    return dualInfeasible;
  }

  public boolean isUnbounded() {
    return best.containsKey(Role.PRIMAL) && best.containsKey(Role.PRIMAL_RAY);
  }

  /** Whether the user's problem, or its dual, has a feasible point in the interior of its cones. */
  public boolean isStrictlyFeasible(Role role) {
    return interior.contains(role);
  }

  /**
   * Whether the problem and its dual have the same finite value: by Slater's theorem if one has an
   * interior point and a finite value, always if both are linear and feasible, and plainly if a
   * point of each has that value.
   */
  public boolean hasStrongDuality() {
    if (!Double.isFinite(lower) || !Double.isFinite(upper)) return false;
    return interior.contains(Role.PRIMAL)
        || interior.contains(Role.DUAL)
        || primal.problem().isLinear()
        || best(Role.DUAL).filter(point -> -point.objective().upper() >= upper).isPresent();
  }
}
