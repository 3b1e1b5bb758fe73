package org.surebound.solvers.internal.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;

/**
 * A symmetric matrix that is semidefinite just if some coordinates are in their cone. A nonnegative
 * number is a matrix of order 1, and the two second-order cones are arrows:
 *
 * <pre>
 *   [ t  u'  ]      [ 2s  u'  ]
 *   [ u  t I ]      [ u   t I ]
 * </pre>
 */
record ConeMatrix(int order, List<Cell> cells) {
  /** An entry of the lower triangle, which is a multiple of one coordinate. */
  record Cell(int row, int column, int coordinate, int factor) {}

  /**
   * For the variables of a problem and then its rows, with all coordinates counted in that order.
   */
  static List<ConeMatrix> allOf(ConicProblem problem) {
    List<ConeMatrix> all = new ArrayList<>();
    int start = 0;
    for (Layout layout : List.of(problem.variables(), problem.rows())) {
      for (Block block : layout.blocks()) {
        all.addAll(of(block, start));
        start += block.dimension();
      }
    }
    return all;
  }

  /** The form of each of those coordinates. */
  static List<LinearForm> coordinatesOf(ConicProblem problem) {
    Stream<LinearForm> variables =
        IntStream.range(0, problem.variables().dimension()).mapToObj(LinearForm::variable);
    return Stream.concat(variables, LinearForm.rowsOf(problem).stream()).toList();
  }

  /** Those that must be zero. */
  static int[] equationsOf(ConicProblem problem) {
    int first = problem.variables().dimension();
    return IntStream.concat(
            problem.variables().coordinatesIn(Cone.ZERO).stream(),
            problem.rows().coordinatesIn(Cone.ZERO).stream().map(i -> first + i))
        .toArray();
  }

  private static List<ConeMatrix> of(Block block, int start) {
    IntStream coordinates = IntStream.range(0, block.dimension());
    return switch (block.cone()) {
      case FREE, ZERO -> List.of();
      case NONNEGATIVE ->
          coordinates
              .mapToObj(k -> new ConeMatrix(1, List.of(new Cell(0, 0, start + k, 1))))
              .toList();
      case SECOND_ORDER -> List.of(arrow(new Cell(0, 0, start, 1), start, block.size() - 1));
      case ROTATED -> List.of(arrow(new Cell(0, 0, start, 2), start + 1, block.size() - 2));
      case SEMIDEFINITE ->
          List.of(
              new ConeMatrix(
                  block.size(),
                  coordinates
                      .mapToObj(k -> new Cell(Layout.rowOf(k), Layout.columnOf(k), start + k, 1))
                      .toList()));
    };
  }

  /** The coordinates of u follow that of t. */
  private static ConeMatrix arrow(Cell corner, int t, int length) {
    int order = 1 + Math.max(1, length);
    List<Cell> cells = new ArrayList<>(List.of(corner));
    for (int i = 1; i < order; i++) cells.add(new Cell(i, i, t, 1));
    for (int i = 1; i <= length; i++) cells.add(new Cell(i, 0, t + i, 1));
    return new ConeMatrix(order, cells);
  }
}
