package org.surebound.model.internal.solutions.sdp;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.surebound.model.ModelFormatException;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.text.Source;

/** SDPA's result file: a log, in which {@code xVec} is x and {@code yMat} is Y, printed in full. */
final class SdpaResultReader {
  /** Y_ij and Y_ji may differ by rounding error: by this part of |Y_ii| + |Y_jj| + |Y_ij|. */
  private static final double ASYMMETRY = 1e-10;

  private final Source source;
  private final Layout layout;
  private final BigDecimal[] dualMatrix;

  SdpaResultReader(Source source, Layout layout) {
    this.source = source;
    this.layout = layout;
    dualMatrix = new BigDecimal[layout.dimension()];
    Arrays.fill(dualMatrix, BigDecimal.ZERO);
  }

  static boolean recognises(Source source) {
    return Stream.of("SDPA", "phase.value", "xVec").anyMatch(word -> find(source, word) > 0);
  }

  /** The first line that starts with a word, or 0. */
  private static int find(Source source, String word) {
    for (int line = 1; line <= source.lineCount(); line++) {
      if (source.line(line).stripLeading().startsWith(word)) return line;
    }
    return 0;
  }

  SdpSolution read(int m) throws ModelFormatException {
    NestedLists vector = open("xVec");
    BigDecimal[] x = vector.restOfList();
    if (x.length != m) {
      throw vector.error("the solution has " + x.length + " variables, but the model has " + m);
    }
    NestedLists matrix = open("yMat");
    for (int k = 0; k < layout.count(); k++) {
      if (matrix.isAt('}')) {
        throw matrix.error("yMat has " + k + " blocks, but the model has " + layout.count());
      }
      matrix.pass('{');
      if (matrix.isAt('{')) {
        readSquare(matrix, k);
      } else {
        readDiagonal(matrix, k);
      }
    }
    if (matrix.isAt('{')) {
      throw matrix.error("yMat has more blocks than the model's " + layout.count());
    }
    matrix.pass('}');
    return new SdpSolution(List.of(x), List.of(dualMatrix));
  }

  private NestedLists open(String name) throws ModelFormatException {
    int line = find(source, name);
    if (line == 0) {
      throw source.error(
          source.lineCount(), "no " + name + ": the file is cut short, or SDPA did not print it");
    }
    NestedLists braces = new NestedLists(source, line, name);
    braces.pass('{');
    return braces;
  }

  /** SDPA also prints a semidefinite block of order 1 in this way. */
  private void readDiagonal(NestedLists matrix, int k) throws ModelFormatException {
    BigDecimal[] diagonal = matrix.restOfList();
    Block block = layout.block(k);
    if (diagonal.length != block.size() || block.size() != block.dimension()) {
      throw misfit(matrix, k, "is a diagonal of " + diagonal.length + " entries");
    }
    System.arraycopy(diagonal, 0, dualMatrix, layout.start(k), diagonal.length);
  }

  private void readSquare(NestedLists matrix, int k) throws ModelFormatException {
    int order = layout.block(k).size();
    if (layout.block(k).cone() != Cone.SEMIDEFINITE) throw misfit(matrix, k, "is a full matrix");
    for (int i = 0; i < order; i++) {
      if (matrix.isAt('}')) throw misfit(matrix, k, "has " + i + " rows");
      matrix.pass('{');
      BigDecimal[] row = matrix.restOfList();
      if (row.length != order) throw misfit(matrix, k, "has a row of " + row.length + " entries");
      for (int j = i; j < order; j++) dualMatrix[at(k, i, j)] = row[j];
      for (int j = 0; j < i; j++) {
        double scale =
            row[i].abs().add(dualMatrix[at(k, j, j)].abs()).add(row[j].abs()).doubleValue();
        if (row[j].subtract(dualMatrix[at(k, i, j)]).abs().doubleValue() > ASYMMETRY * scale) {
          throw matrix.error(
              "block %s of yMat is not symmetric: entries (%s, %s) and (%3$s, %2$s) differ"
                  .formatted(k + 1, i + 1, j + 1));
        }
      }
    }
    if (matrix.isAt('{')) throw misfit(matrix, k, "has more than " + order + " rows");
    matrix.pass('}');
  }

  private int at(int k, int i, int j) {
    return layout.start(k) + Block.coordinate(i, j);
  }

  private ModelFormatException misfit(NestedLists matrix, int k, String found) {
    Block block = layout.block(k);
    String kind = block.cone() == Cone.SEMIDEFINITE ? "a full" : "a diagonal";
    return matrix.error(
        "block %s of yMat %s, but the model's is %s matrix of order %s"
            .formatted(k + 1, found, kind, block.size()));
  }
}
