package org.surebound.bnb.internal.branching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.surebound.relaxations.internal.cuts.Locks;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.CallColumn;
import org.surebound.verify.internal.rules.Equation;
import org.surebound.verify.internal.rules.Lifting;

/**
 * The part of spatial branching that functions need. A call's share in the violation goes to its
 * argument. Where the model has few variables under many sums, as a fit of some parameters has, a
 * sum's share goes on to those variables, since splitting one of them narrows all the sums.
 */
final class CallBranching {
  /** A call that is off by less than this, relative to its size or to 1, is right. */
  private static final double EXACT = 1e-12;

  /** Stands for the error of a call at a point at which it has no finite value. */
  private static final double HUGE = 1e20;

  private final Lifting lifting;
  private final List<CallColumn> calls;
  private final Locks locks;
  private final SplitPoints points;
  private final Smear smear;
  private final Map<Integer, List<CallColumn>> byArgument;
  private final BitSet passedDown = new BitSet();

  CallBranching(Lifting lifting, Locks locks, SplitPoints points) {
    this.lifting = lifting;
    this.locks = locks;
    this.points = points;
    smear = new Smear(points);
    calls = lifting.calls();
    byArgument = calls.stream().collect(Collectors.groupingBy(CallColumn::argument));
    if (!calls.isEmpty()) chooseSums();
  }

  /** Those with one variable, or all if they outnumber their variables. */
  private void chooseSums() {
    BitSet sums = new BitSet();
    BitSet below = new BitSet();
    for (int column : lifting.problem().definitions().keySet()) {
      Equation definition = lifting.equationOf(column);
      if (definition == null) continue;
      int[] variables = definition.value().variables();
      sums.set(column);
      Arrays.stream(variables).filter(j -> !lifting.problem().isAuxiliary(j)).forEach(below::set);
      passedDown.set(column, variables.length == 1);
    }
    if (sums.cardinality() >= below.cardinality()) passedDown.or(sums);
  }

  /** Writes by how much the point exceeds each call's value, where that matters. */
  void findExcesses(double[] point, double[] excess) {
    for (CallColumn call : calls) {
      double miss = Math.max(-HUGE, Math.min(HUGE, call.excessAt(point)));
      boolean counts = Math.abs(miss) > EXACT * locks.sizeOf(call.result(), point[call.result()]);
      excess[call.result()] = counts && locks.matters(call.result(), miss < 0 ? 1 : -1) ? miss : 0;
    }
  }

  /** Moves the shares of calls and sums to the variables that are to be split for them. */
  void passDown(double[] shares, double[] excess, Box box) {
    if (calls.isEmpty()) return;
    for (CallColumn call : calls) {
      // No row shows the error of a call that is only the argument of another.
      if (byArgument.containsKey(call.result())) {
        shares[call.result()] += Math.abs(excess[call.result()]) / locks.sizeOf(call.result(), 0);
      }
    }
    for (int column = lifting.variables() - 1; column >= 0; column--) {
      if (shares[column] == 0) continue;
      CallColumn call = lifting.callOf(column);
      Equation definition = lifting.equationOf(column);
      if (call != null) {
        shares[call.argument()] += shares[column];
        shares[column] = 0;
      } else if (definition != null
          && passedDown.get(column)
          && Double.isNaN(breakOf(column, box))) {
        smear.handOn(column, definition.value(), shares, box);
      }
    }
    for (int j = 0; j < lifting.variables(); j++) {
      if (shares[j] > 0 && !points.canSplit(box, j)) shares[j] = 0;
    }
  }

  /** At a pole, a kink or a change of curvature, if the variable has one. */
  Split splitOf(int variable, Box box, double[] point) {
    double at = breakOf(variable, box);
    return Double.isNaN(at)
        ? points.near(box, variable, point[variable])
        : new Split(variable, at, point[variable] > at, 0);
  }

  /** Such a point strictly inside its range, or NaN. */
  private double breakOf(int variable, Box box) {
    double lower = box.lower(variable);
    double upper = box.upper(variable);
    for (CallColumn call : byArgument.getOrDefault(variable, List.of())) {
      double at = call.approximation().breakNear(lower / 2 + upper / 2);
      // The waves' own points are rounded, so one next to an end has been split at already.
      double margin = at == 0 ? 0 : 1e-9 * Math.abs(at);
      if (lower + margin < at && at < upper - margin) return at;
    }
    return Double.NaN;
  }
}
