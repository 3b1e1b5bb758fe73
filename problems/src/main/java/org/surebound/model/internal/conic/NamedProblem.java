package org.surebound.model.internal.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A conic problem with the names of its parts.
 *
 * @param variableBlocks a name for each block of variables
 * @param rowBlocks a name for each block of rows
 * @param coordinates the name of each variable coordinate; there may be too many to list
 */
public record NamedProblem(
    ConicProblem problem,
    List<String> variableBlocks,
    List<String> rowBlocks,
    IntFunction<String> coordinates) {
  /** Names the coordinates x0, x1, ..., and the blocks var0, var1, ... and con0, con1, .... */
  public static NamedProblem numbered(ConicProblem problem) {
    return new NamedProblem(
        problem,
        numbered("var", 0, problem.variables().count()),
        numbered("con", 0, problem.rows().count()),
        j -> "x" + j);
  }

  /** A list of {@code count} names that end in {@code first, first + 1, ...}. */
  public static List<String> numbered(String prefix, int first, int count) {
    List<String> names = new ArrayList<>(count);
    for (int k = 0; k < count; k++) names.add(prefix + (first + k));
    return names;
  }

  /** The name of a symmetric matrix's coordinate, as {@code X[2,0]}. */
  public static String entryName(String matrix, int coordinate) {
    return matrix + "[" + Layout.rowOf(coordinate) + "," + Layout.columnOf(coordinate) + "]";
  }
}
