package org.surebound.solvers.internal.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.IntegerRow;
import org.surebound.solvers.internal.exact.ModularRank;

/**
 * An exact conic minimisation as linear matrix inequalities, in multiple precision:
 *
 * <pre>
 *   minimise  c'x                       with  F_k(x) semidefinite  and  E x + e = 0
 *   maximise  -sum tr(F_k0 Y_k) - e'w   with  sum F_k*(Y_k) + E'w = c  and  Y_k semidefinite
 * </pre>
 *
 * Dependent equations are left out, and dependent variables stay at zero, so Newton's system is
 * regular.
 */
final class LmiForm {
  final MultiArithmetic arithmetic;
  final List<MultiPencil> pencils = new ArrayList<>();
  final MultiDouble[] costs;

  /** The rows of E, each followed by its entry of e. */
  final MultiDouble[][] equations;

  private final ConicProblem problem;
  private final List<ConeMatrix> matrices;

  /** The problem's variable for each of these, and its coordinate for each equation. */
  private final int[] variables;

  private final int[] coordinates;

  LmiForm(ConicProblem problem, MultiArithmetic arithmetic, BooleanSupplier stop) {
    this.problem = problem;
    this.arithmetic = arithmetic;
    matrices = ConeMatrix.allOf(problem);
    List<LinearForm> given = ConeMatrix.coordinatesOf(problem);
    int[] zero = ConeMatrix.equationsOf(problem);
    IntStream inCones =
        matrices.stream().flatMap(m -> m.cells().stream()).mapToInt(ConeMatrix.Cell::coordinate);
    int[] constrained = IntStream.concat(Arrays.stream(zero), inCones).distinct().toArray();
    variables = rank(given, constrained, stop).columns();
    List<LinearForm> forms = given.stream().map(this::inKeptVariables).toList();
    coordinates = Arrays.stream(rank(forms, zero, stop).rows()).map(k -> zero[k]).toArray();
    for (ConeMatrix matrix : matrices) pencils.add(new MultiPencil(matrix, forms, arithmetic));
    costs = Arrays.copyOf(dense(inKeptVariables(problem.objective())), variables.length);
    equations =
        Arrays.stream(coordinates).mapToObj(i -> dense(forms.get(i))).toArray(MultiDouble[][]::new);
  }

  /** About the products that one iteration takes. Finding this out takes linear time. */
  static double workOfIteration(ConicProblem problem) {
    double unknowns = problem.variables().dimension() + ConeMatrix.equationsOf(problem).length;
    double work = Math.pow(unknowns, 3) / 3;
    Layout rows = problem.rows();
    double[] entries = new double[rows.count()];
    for (ConicProblem.Entry a : problem.matrix()) entries[rows.blockOf(a.row())]++;
    for (int k = 0; k < rows.count(); k++) work += workOf(rows.block(k), entries[k], unknowns);
    for (Block block : problem.variables().blocks()) {
      work += workOf(block, block.dimension(), unknowns);
    }
    return work;
  }

  private static double workOf(Block block, double entries, double unknowns) {
    double n = block.size();
    double variables = Math.min(entries, unknowns);
    return switch (block.cone()) {
      case FREE, ZERO -> entries;
      case NONNEGATIVE -> 200 * n + 4 * entries * Math.min(variables, 1 + entries / n);
      case SECOND_ORDER, ROTATED, SEMIDEFINITE ->
          n * n * (20 * n + Math.min(2 * entries, n * variables) + 4 * variables)
              + entries * variables / 2;
    };
  }

  double constant() {
    return problem.constant().approximate();
  }

  /** In the problem's variables. */
  MultiDouble[] point(MultiDouble[] x) {
    MultiDouble[] point = MultiDouble.zeros(problem.variables().dimension());
    for (int k = 0; k < variables.length; k++) point[variables[k]] = x[k];
    return point;
  }

  /** Those of the problem's rows. */
  MultiDouble[] multipliers(MultiMatrix[] y, MultiDouble[] w) {
    int first = problem.variables().dimension();
    MultiDouble[] all = MultiDouble.zeros(first + problem.rows().dimension());
    for (int k = 0; k < coordinates.length; k++) all[coordinates[k]] = w[k];
    for (int k = 0; k < y.length; k++) {
      for (ConeMatrix.Cell cell : matrices.get(k).cells()) {
        int i = cell.coordinate();
        if (i < first) continue;
        // The problem's own inner product counts the entry of a matrix twice, but not an arrow's.
        boolean twice = cell.row() != cell.column() && !problem.rows().isOffDiagonal(i - first);
        MultiDouble weight = MultiDouble.of(twice ? 2 * cell.factor() : cell.factor());
        all[i] = arithmetic.plus(all[i], weight, y[k].rows[cell.row()][cell.column()]);
      }
    }
    return Arrays.copyOfRange(all, first, all.length);
  }

  private ModularRank rank(List<LinearForm> forms, int[] chosen, BooleanSupplier stop) {
    List<IntegerRow> rows =
        Arrays.stream(chosen).mapToObj(i -> IntegerRow.of(forms.get(i).asPolynomial())).toList();
    return ModularRank.of(rows, problem.variables().dimension(), stop);
  }

  private LinearForm inKeptVariables(LinearForm form) {
    List<ConicProblem.Term> terms = new ArrayList<>();
    for (ConicProblem.Term term : form.terms()) {
      int place = Arrays.binarySearch(variables, term.index());
      if (place >= 0) terms.add(new ConicProblem.Term(place, term.value()));
    }
    return new LinearForm(terms, form.constant());
  }

  private MultiDouble[] dense(LinearForm form) {
    MultiDouble[] dense = MultiDouble.zeros(variables.length + 1);
    for (ConicProblem.Term term : form.terms()) {
      dense[term.index()] = arithmetic.of(term.value().lower());
    }
    dense[variables.length] = arithmetic.of(form.constant().lower());
    return dense;
  }
}
