package org.surebound.bnb.internal.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.solvers.Approximation;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.Iterate;
import org.surebound.solvers.SolverException;

/**
 * The midpoint of a conic minimisation as a solver takes it. Each row that is not free becomes an
 * equation, with a slack in the row's cone unless that is zero.
 *
 * <p>The two sides of a range would be nearly dependent, and would double the dense part of the
 * Schur complement. So the second is replaced by their sum, which holds only the two slacks.
 */
final class StandardForm {
  private static final int ABSENT = -1;

  private final ConicProblem problem;
  private final List<Block> blocks = new ArrayList<>();

  /** The program's coordinate for each variable, and its equation for each row. */
  private final int[] coordinate;

  private final int[] equation;
  private final int equations;

  /** The first side of each range, by the second. */
  private final Map<Integer, Integer> ranges;

  private int dimension;

  StandardForm(ConicProblem problem) {
    this.problem = problem;
    ranges = new HashMap<>(RangeRows.likelyIn(problem));
    coordinate = numberOutside(Cone.ZERO, problem.variables());
    equation = numberOutside(Cone.FREE, problem.rows());
    equations = (int) countOutside(Cone.FREE, problem.rows());
    for (Block block : problem.variables().blocks()) {
      if (block.cone() != Cone.ZERO) add(block);
    }
  }

  /** The order of the linear systems that an interior-point method would solve. */
  static long systemOrder(Layout variables, Layout rows) {
    return countOutside(Cone.FREE, rows)
        + variables.dimension()
        - countOutside(Cone.FREE, variables);
  }

  ConicIterates solve(ConicSolver solver, int threads, BooleanSupplier stop) {
    ConicProgram program = program();
    Approximation answer = solver.solve(program, threads, stop);
    List<double[]> primal = new ArrayList<>();
    List<double[]> dual = new ArrayList<>();
    for (Iterate iterate : answer.iterates()) {
      if (iterate.x().length != dimension || iterate.y().length != equations) {
        throw new SolverException(
            String.format(
                Locale.ROOT,
                "the solver returned %d primal and %d dual values for a program that has %d and %d",
                iterate.x().length,
                iterate.y().length,
                dimension,
                equations));
      }
      primal.add(pick(iterate.x(), coordinate));
      dual.add(multipliers(iterate.y()));
    }
    return new ConicIterates(
        primal,
        dual,
        answer.outcome() == Approximation.Outcome.PRIMAL_INFEASIBLE,
        answer.outcome() == Approximation.Outcome.DUAL_INFEASIBLE);
  }

  private ConicProgram program() {
    Layout rows = problem.rows();
    int[][] indices = new int[equations][];
    double[][] values = new double[equations][];
    List<LinearForm> forms = LinearForm.rowsOf(problem);
    ranges
        .entrySet()
        .removeIf(
            pair ->
                !forms
                    .get(pair.getKey())
                    .terms()
                    .equals(forms.get(pair.getValue()).negate().terms()));
    int[] slacks = new int[rows.dimension()];
    double[] rightSides = new double[equations];
    for (int k = 0; k < rows.count(); k++) {
      Cone cone = rows.block(k).cone();
      if (cone == Cone.FREE) continue;
      for (int i = rows.start(k); i < rows.end(k); i++) {
        int slack = cone == Cone.ZERO ? ABSENT : dimension + i - rows.start(k);
        slacks[i] = slack;
        Coefficient constant = forms.get(i).constant();
        Integer first = ranges.get(i);
        if (first == null) {
          write(i, forms.get(i), slack, indices, values);
        } else {
          indices[equation[i]] = new int[] {slacks[first], slack};
          values[equation[i]] = new double[] {-1, -1};
          constant = constant.plus(forms.get(first).constant());
        }
        rightSides[equation[i]] = -constant.approximate();
      }
      if (cone != Cone.ZERO) add(rows.block(k));
    }
    double[] costs = new double[dimension];
    for (ConicProblem.Term cost : problem.costs()) {
      if (coordinate[cost.index()] != ABSENT) costs[coordinate[cost.index()]] = entry(cost);
    }
    return new ConicProgram(blocks, indices, values, rightSides, costs);
  }

  private void write(int row, LinearForm form, int slack, int[][] indices, double[][] values) {
    int[] at = new int[form.terms().size() + 1];
    double[] entries = new double[at.length];
    int count = 0;
    for (ConicProblem.Term term : form.terms()) {
      if (coordinate[term.index()] == ABSENT) continue;
      at[count] = coordinate[term.index()];
      entries[count++] = entry(term);
    }
    if (slack != ABSENT) {
      at[count] = slack;
      entries[count++] = -share(problem.rows(), row);
    }
    indices[equation[row]] = Arrays.copyOf(at, count);
    values[equation[row]] = Arrays.copyOf(entries, count);
  }

  private double entry(ConicProblem.Term term) {
    return term.value().approximate() * share(problem.variables(), term.index());
  }

  /** A coefficient off the diagonal is shared between two entries of a matrix. */
  private static double share(Layout layout, int coordinate) {
    return layout.isOffDiagonal(coordinate) ? 0.5 : 1;
  }

  private double[] multipliers(double[] y) {
    double[] multipliers = pick(y, equation);
    for (int i = 0; i < multipliers.length; i++) multipliers[i] *= share(problem.rows(), i);
    ranges.forEach((second, first) -> multipliers[first] += multipliers[second]);
    return multipliers;
  }

  private void add(Block block) {
    blocks.add(block);
    dimension += block.dimension();
  }

  private static double[] pick(double[] values, int[] positions) {
    double[] picked = new double[positions.length];
    for (int k = 0; k < picked.length; k++) {
      if (positions[k] != ABSENT) picked[k] = values[positions[k]];
    }
    return picked;
  }

  private static int[] numberOutside(Cone cone, Layout layout) {
    BitSet absent = layout.coordinatesIn(cone);
    int[] numbers = new int[layout.dimension()];
    for (int j = 0, next = 0; j < numbers.length; j++) numbers[j] = absent.get(j) ? ABSENT : next++;
    return numbers;
  }

  private static long countOutside(Cone cone, Layout layout) {
    return layout.blocks().stream().filter(b -> b.cone() != cone).mapToLong(Block::dimension).sum();
  }

  /** Whether the dual is the smaller of the two to hand to a solver. */
  static boolean prefersDual(ConicProblem problem) {
    return systemOrder(problem.rows().dual(), problem.variables().dual())
        < systemOrder(problem.variables(), problem.rows()) - RangeRows.likelyIn(problem).size();
  }
}
