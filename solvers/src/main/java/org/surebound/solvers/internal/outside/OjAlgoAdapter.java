package org.surebound.solvers.internal.outside;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Layout;
import org.surebound.solvers.Approximation;
import org.surebound.solvers.Approximation.Outcome;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.Iterate;
import org.surebound.solvers.SolverException;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.solvers.internal.lp.OjAlgoSolver;

/** ojAlgo's simplex method, for programs whose blocks are all free or nonnegative. */
public final class OjAlgoAdapter implements ConicSolver {
  @Override
  public Approximation solve(ConicProgram program, int threads, BooleanSupplier stop) {
    LpSolution solution = load(program).solve(POSITIVE_INFINITY, stop);
    List<Iterate> answer = List.of(new Iterate(solution.point(), solution.multipliers()));
    return switch (solution.status()) {
      case OPTIMAL, CUT_OFF -> new Approximation(Outcome.SOLVED, answer);
      case INFEASIBLE -> new Approximation(Outcome.PRIMAL_INFEASIBLE, answer);
      case UNBOUNDED -> new Approximation(Outcome.DUAL_INFEASIBLE, answer);
      case STOPPED -> new Approximation(Outcome.STOPPED, List.of());
      case FAILED -> throw new SolverException("ojAlgo failed to solve the linear program");
    };
  }

  private static LpSolver load(ConicProgram program) {
    Layout layout = new Layout(program.blocks());
    layout.blocks().forEach(OjAlgoAdapter::requireLinear);
    LpSolver solver = new OjAlgoSolver(layout.dimension());
    solver.setCosts(program.costs());
    for (int j = 0; j < layout.dimension(); j++) {
      if (layout.coneOf(j) != Cone.FREE) solver.setBounds(j, 0, POSITIVE_INFINITY);
    }
    for (int i = 0; i < program.equations(); i++) {
      double b = program.rightSides()[i];
      solver.addRow(new LpRow(program.indices(i), program.values(i), b, b));
    }
    return solver;
  }

  private static void requireLinear(Block block) {
    if (block.cone() == Cone.FREE || block.cone() == Cone.NONNEGATIVE || block.size() == 1) return;
    throw new SolverException(
        "ojAlgo solves linear programs only, and this one has a "
            + (block.cone() == Cone.SEMIDEFINITE ? "semidefinite block" : "second-order cone"));
  }

  @Override
  public String toString() {
    return "ojAlgo";
  }
}
