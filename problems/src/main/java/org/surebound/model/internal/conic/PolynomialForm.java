package org.surebound.model.internal.conic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.ConeColumns;
import org.surebound.model.internal.DeclaredCone;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Problem.Column;
import org.surebound.model.internal.Problem.Row;
import org.surebound.model.internal.Range;

/**
 * An exact conic problem as a polynomial one.
 *
 * <p>Column j is variable j, and row i is conic row i with the same multiplier. A row in a
 * second-order or rotated cone is set equal to a new column {@code r<i>}. The new columns, and one
 * quadratic row for each such cone, come after the others. A semidefinite matrix of order 2 is such
 * a cone too. A larger one is {@code L L'} for a triangle L of new columns, with a row for each
 * entry. {@link ConeColumns} keeps the cones as they were declared, and lists the new columns.
 */
public final class PolynomialForm {
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> cones = new ArrayList<>();
  private final List<ConeColumns.Slack> slacks = new ArrayList<>();
  private final List<ConeColumns.Factor> factors = new ArrayList<>();
  private final Map<String, DeclaredCone> declared = new HashMap<>();
  private final List<Integer> loneHeads = new ArrayList<>();

  /** The order of each semidefinite matrix, by its first column. */
  private final Map<Integer, Integer> matrices = new TreeMap<>();

  private PolynomialForm() {}

  /** Whether the problem has a semidefinite block, which is convex only in its conic form. */
  public static boolean hasMatrices(ConicProblem problem) {
    return Stream.concat(problem.variables().blocks().stream(), problem.rows().blocks().stream())
        .anyMatch(block -> block.cone() == Cone.SEMIDEFINITE);
  }

  /** The continuous problem, with the columns named x0, x1, .... */
  public static Problem of(ConicProblem problem) {
    return of(problem, j -> "x" + j, j -> false);
  }

  /** The problem with these names, and with some of its variables made integers. */
  public static Problem of(ConicProblem problem, IntFunction<String> names, IntPredicate integer) {
    if (!problem.isExact()) throw new IllegalArgumentException("intervals are not polynomial");
    PolynomialForm form = new PolynomialForm();
    for (Block block : problem.variables().blocks()) {
      for (int k = 0; k < block.dimension(); k++) {
        int j = form.columns.size();
        form.columns.add(new Column(names.apply(j), range(block.cone(), k), integer.test(j)));
      }
      form.addConeOfLastColumns(block);
      if (hasOnlyHeads(block)) {
        int end = form.columns.size();
        for (int j = end - block.dimension(); j < end; j++) form.loneHeads.add(j);
      }
    }
    List<LinearForm> bodies = LinearForm.rowsOf(problem);
    for (Block block : problem.rows().blocks()) form.addRows(block, bodies);
    form.matrices.forEach(form::addFactor);
    form.rows.addAll(form.cones);
    Polynomial objective = problem.objective().asPolynomial();
    int given = problem.variables().dimension();
    ConeColumns added =
        new ConeColumns(
            given, form.columns.size(), form.slacks, form.factors, form.declared, form.loneHeads);
    return new Problem(form.columns, form.rows, problem.sense(), objective).withCones(added);
  }

  private void addRows(Block block, List<LinearForm> bodies) {
    for (int k = 0; k < block.dimension(); k++) {
      int i = rows.size();
      Polynomial body = bodies.get(i).asPolynomial();
      Range range = range(block.cone(), k);
      if (isQuadratic(block) || block.cone() == Cone.SEMIDEFINITE) {
        body = body.plus(Polynomial.variable(columns.size()).negate());
        slacks.add(new ConeColumns.Slack(columns.size(), i));
        columns.add(new Column("r" + i, range, false));
        range = Range.exactly(BigFraction.ZERO);
      }
      rows.add(new Row("c" + i, body, range).withoutConstant());
    }
    addConeOfLastColumns(block);
  }

  /** Declares {@code |u|^2 <= t^2} or {@code |u|^2 <= 2 s t}, unless u is empty. */
  private void addConeOfLastColumns(Block block) {
    if (block.cone() == Cone.SEMIDEFINITE) {
      addMatrix(columns.size() - block.dimension(), block.size());
    }
    int heads = block.cone() == Cone.ROTATED ? 2 : 1;
    if (!isQuadratic(block) || hasOnlyHeads(block)) return;
    int first = columns.size() - block.size();
    declare(new DeclaredCone(first, first + heads - 1, heads, first + heads, columns.size()));
  }

  private void addMatrix(int first, int order) {
    if (order > 2) matrices.put(first, order);
    if (order != 2) return;
    int offDiagonal = first + Block.coordinate(1, 0);
    int last = first + Block.coordinate(1, 1);
    declare(new DeclaredCone(first, last, 1, offDiagonal, offDiagonal + 1));
  }

  private void declare(DeclaredCone cone) {
    String name = "cone" + cones.size();
    declared.put(name, cone);
    cones.add(cone.asRow(name));
  }

  /** Adds {@code X = L L'} for the matrix whose lower triangle starts at a column. */
  private void addFactor(int first, int order) {
    int factor = columns.size();
    factors.add(new ConeColumns.Factor(order, first, factor, rows.size() + cones.size()));
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        int entry = first + Block.coordinate(i, j);
        columns.add(
            new Column(
                "L(" + columns.get(entry).name() + ")",
                i == j ? Range.atLeast(BigFraction.ZERO) : Range.ALL,
                false));
        Polynomial.Builder body =
            new Polynomial.Builder().add(BigFraction.ONE.negate(), Monomial.of(entry));
        for (int k = 0; k <= j; k++) {
          body.add(
              BigFraction.ONE,
              Monomial.of(factor + Block.coordinate(i, k), factor + Block.coordinate(j, k)));
        }
        cones.add(new Row("cone" + cones.size(), body.build(), Range.exactly(BigFraction.ZERO)));
      }
    }
  }

  private static boolean hasOnlyHeads(Block block) {
    return (isQuadratic(block) || block.cone() == Cone.SEMIDEFINITE)
        && block.size() == (block.cone() == Cone.ROTATED ? 2 : 1);
  }

  private static boolean isQuadratic(Block block) {
    return block.cone() == Cone.SECOND_ORDER || block.cone() == Cone.ROTATED;
  }

  /** The values that a cone leaves to its k-th coordinate. */
  private static Range range(Cone cone, int k) {
    Range nonnegative = Range.atLeast(BigFraction.ZERO);
    return switch (cone) {
      case ZERO -> Range.exactly(BigFraction.ZERO);
      case NONNEGATIVE -> nonnegative;
      case SECOND_ORDER -> k < 1 ? nonnegative : Range.ALL;
      case ROTATED -> k < 2 ? nonnegative : Range.ALL;
      case SEMIDEFINITE -> Layout.rowOf(k) == Layout.columnOf(k) ? nonnegative : Range.ALL;
      default -> Range.ALL;
    };
  }
}
