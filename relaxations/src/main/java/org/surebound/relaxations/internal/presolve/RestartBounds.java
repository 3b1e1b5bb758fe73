package org.surebound.relaxations.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.presolve.Presolve;
import org.surebound.verify.internal.presolve.VariableBound;

/** When a root has shrunk enough for a restart, and which of its bounds the problem then takes. */
public final class RestartBounds {
  /** Of the integers that presolve has left. */
  private static final double LEAST_FIXED_SHARE = 0.2;

  /** With fewer integers among the variables, the tree costs less than the root's cuts. */
  private static final double LEAST_INTEGER_SHARE = 0.02;

  private RestartBounds() {}

  public static boolean areWorthIt(Problem problem, Box root) {
    int open = 0;
    int fixed = 0;
    for (int j = 0; j < problem.columns().size(); j++) {
      Problem.Column column = problem.columns().get(j);
      if (!column.integer() || column.bounds().isPoint()) continue;
      open++;
      if (root.lower(j) == root.upper(j)) fixed++;
    }
    return fixed > 0
        && fixed >= LEAST_FIXED_SHARE * open
        && open >= LEAST_INTEGER_SHARE * problem.columns().size();
  }

  /** Those that are tighter than the problem's, as short numbers. */
  public static List<VariableBound> of(Presolve presolve, Box root) {
    Structure structure = new Structure(presolve.original());
    List<VariableBound> bounds = new ArrayList<>();
    for (int j = 0; j < presolve.problem().columns().size(); j++) {
      Problem.Column column = presolve.problem().columns().get(j);
      for (int sign = 1; sign >= -1 && !structure.keepsBounds(j); sign -= 2) {
        double end = sign > 0 ? root.lower(j) : root.upper(j);
        BigFraction old = sign > 0 ? column.bounds().lower() : column.bounds().upper();
        double before = FloatingRow.nearest(old, sign);
        if (!(sign * end > sign * before && Math.abs(end) <= BoundTightening.LARGEST)) continue;
        boolean exact = column.integer() || root.lower(j) == root.upper(j);
        BigFraction value = exact ? BigFraction.from(end) : BoundTightening.outward(end, sign);
        if (sign * Fractions.nearest(value) > sign * before) {
          bounds.add(new VariableBound(j, sign, value));
        }
      }
    }
    return bounds;
  }
}
