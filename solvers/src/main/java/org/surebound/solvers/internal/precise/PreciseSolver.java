package org.surebound.solvers.internal.precise;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.linear.RationalVector;

/** Solves exact conic problems in multiple precision, within one allowance of work for them all. */
public final class PreciseSolver {
  /**
   * What a solve has found on one side.
   *
   * @param feasible iterates that meet their equations but for rounding, from the best one back
   * @param nearest the iterate with the least gap, rounded to doubles
   */
  public record Side(List<RationalVector> feasible, double[] nearest) {}

  /** What a solve has found for a problem and its dual. */
  public record Iterates(Side primal, Side dual) {}

  /** When a solve may end. */
  @FunctionalInterface
  public interface Goal {
    /** The bounds come from feasible iterates, and may be infinite. The gap is not rounded away. */
    boolean isMet(double lower, double upper, double gap);
  }

  /** So many iterations may pass in which neither the gap nor the infeasibility is halved. */
  private static final int PATIENCE = 8;

  /** A solve is not begun unless the allowance would last for so many iterations. */
  private static final int USUAL_ITERATIONS = 40;

  private static final int ITERATIONS_A_LIMB = 60;

  /** Each further double moves the start this much further out. */
  private static final double REACH_A_LIMB = 1e3;

  /** Entries that are far below the largest keep their digits too. */
  private static final int GUARD_BITS = 32;

  private final BooleanSupplier stop;
  private double allowance;

  /** The allowance counts products of double-doubles. */
  public PreciseSolver(double allowance, BooleanSupplier stop) {
    this.allowance = allowance;
    this.stop = stop;
  }

  public boolean affords(ConicProblem problem, int limbs) {
    double work =
        Math.min(LmiForm.workOfIteration(problem), LmiForm.workOfIteration(problem.dual()));
    return USUAL_ITERATIONS * work * costOfProduct(limbs) <= allowance;
  }

  /**
   * Solves a minimisation or its dual, whichever is less work.
   *
   * @param limbs the doubles to a number, at least two
   */
  public Iterates solve(ConicProblem problem, int limbs, Goal goal) {
    ConicProblem dual = problem.dual();
    if (LmiForm.workOfIteration(problem) <= LmiForm.workOfIteration(dual)) {
      return followPath(problem, limbs, goal);
    }
    Iterates swapped =
        followPath(dual, limbs, (lower, upper, gap) -> goal.isMet(-upper, -lower, gap));
    return new Iterates(/* primal= */ swapped.dual, /* dual= */ swapped.primal);
  }

  private Iterates followPath(ConicProblem problem, int limbs, Goal goal) {
    MultiArithmetic arithmetic = new MultiArithmetic(limbs);
    LmiForm form = new LmiForm(problem, arithmetic, stop);
    double reach = Math.pow(REACH_A_LIMB, limbs - 1);
    CentralPath path = new CentralPath(form, reach);
    double work = LmiForm.workOfIteration(problem) * costOfProduct(limbs);
    Records primal = new Records(path.point());
    Records dual = new Records(path.multipliers());
    double gapToBeat = POSITIVE_INFINITY;
    double shortfallToBeat = 1;
    for (int k = 0, idle = 0;
        k < ITERATIONS_A_LIMB * limbs && idle < PATIENCE && allowance > 0;
        k++) {
      allowance -= work;
      if (stop.getAsBoolean() || !path.advance()) break;
      double gap = path.gap();
      primal.note(path.point(), path.isPrimalFeasible() ? path.objective() : Double.NaN, gap);
      dual.note(
          path.multipliers(), path.isDualFeasible() ? -path.dualObjective() : Double.NaN, gap);
      if (goal.isMet(-dual.least, primal.least, path.shortfall() == 0 ? gap : POSITIVE_INFINITY)) {
        break;
      }
      if (path.shortfall() > 0 && path.shortfall() < Math.scalb(1 / reach, -arithmetic.bits())) {
        break;
      }
      idle = gap < gapToBeat || path.shortfall() < shortfallToBeat ? 0 : idle + 1;
      if (gap < gapToBeat) gapToBeat = gap / 2;
      if (path.shortfall() < shortfallToBeat) shortfallToBeat = path.shortfall() / 2;
    }
    int bits = arithmetic.bits() + GUARD_BITS;
    return new Iterates(primal.side(bits), dual.side(bits));
  }

  /** The iterates of one side that are worth keeping. */
  private static final class Records {
    private final List<MultiDouble[]> improving = new ArrayList<>();
    private MultiDouble[] nearest;
    private double least = POSITIVE_INFINITY;
    private double leastGap = POSITIVE_INFINITY;

    Records(MultiDouble[] start) {
      nearest = start;
    }

    /** The objective is NaN for an iterate that is not feasible. */
    void note(MultiDouble[] iterate, double objective, double gap) {
      boolean nearer = gap < leastGap;
      if (objective < least || (nearer && !Double.isNaN(objective))) improving.add(iterate);
      if (objective < least) least = objective;
      if (nearer) {
        leastGap = gap;
        nearest = iterate;
      }
    }

    Side side(int bits) {
      List<RationalVector> thinned = new ArrayList<>();
      for (int back = 1; back <= improving.size(); back += (back + 1) / 2) {
        thinned.add(MultiDouble.asFractions(improving.get(improving.size() - back), bits));
      }
      return new Side(thinned, Arrays.stream(nearest).mapToDouble(MultiDouble::head).toArray());
    }
  }

  private static double costOfProduct(int limbs) {
    return Math.pow(limbs / 2.0, 2.7);
  }
}
