package org.surebound.model.internal.solutions.sdp;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.surebound.model.ModelFormatException;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.solutions.SolutionText;
import org.surebound.model.internal.text.Source;

/**
 * CSDP's solution file: x on the first line, and then lines {@code matrix block row column value},
 * in which matrix 1 is the slack of x and matrix 2 is Y. Zeros are left out.
 */
final class CsdpSolutionReader {
  private static final int WORDS_OF_AN_ENTRY = 5;
  private static final int DUAL_MATRIX = 2;

  private final Source source;
  private final Layout layout;
  private final BigDecimal[] dualMatrix;
  private final BitSet given = new BitSet();
  private int line;

  CsdpSolutionReader(Source source, Layout layout) {
    this.source = source;
    this.layout = layout;
    dualMatrix = new BigDecimal[layout.dimension()];
    Arrays.fill(dualMatrix, BigDecimal.ZERO);
  }

  SdpSolution read(int m) throws ModelFormatException {
    BigDecimal[] x = readVector(m);
    for (List<String> words = nextWords(); !words.isEmpty(); words = nextWords()) readEntry(words);
    // The format has no end mark, but CSDP's Y is definite, so its last entry is never left out.
    if (!given.get(layout.dimension() - 1)) {
      int size = layout.block(layout.count() - 1).size();
      throw source.error(
          line,
          "the file is cut short, or answers a smaller problem: it lacks the last entry, '2 %s %s %s'"
              .formatted(layout.count(), size, size));
    }
    return new SdpSolution(List.of(x), List.of(dualMatrix));
  }

  /** The words of the next line that has any, or none at the end of the file. */
  private List<String> nextWords() {
    while (line < source.lineCount()) {
      List<String> words = SolutionText.words(source.line(++line));
      if (!words.isEmpty()) return words;
    }
    return List.of();
  }

  private BigDecimal[] readVector(int m) throws ModelFormatException {
    List<String> words = nextWords();
    if (words.isEmpty()) throw source.error(0, "the file is empty");
    BigDecimal[] x = new BigDecimal[words.size()];
    for (int i = 0; i < x.length; i++) x[i] = SolutionText.written(source, line, words.get(i));
    if (x.length != m) {
      throw source.error(
          line, "the solution has " + x.length + " variables, but the model has " + m);
    }
    return x;
  }

  private void readEntry(List<String> words) throws ModelFormatException {
    if (words.size() != WORDS_OF_AN_ENTRY) {
      throw source.error(
          line, "expected 'matrix block row column value', found " + words.size() + " words");
    }
    int matrix = index(words.get(0), "matrix", DUAL_MATRIX);
    int k = index(words.get(1), "block", layout.count()) - 1;
    Block block = layout.block(k);
    int i = index(words.get(2), "row", block.size()) - 1;
    int j = index(words.get(3), "column", block.size()) - 1;
    BigDecimal value = SolutionText.written(source, line, words.get(4));
    boolean diagonal = block.cone() == Cone.NONNEGATIVE;
    if (diagonal && i != j) {
      throw source.error(line, "block " + (k + 1) + " is diagonal, but this entry is not");
    }
    if (matrix != DUAL_MATRIX) return;
    int coordinate = layout.start(k) + (diagonal ? i : Block.coordinate(i, j));
    if (given.get(coordinate) && dualMatrix[coordinate].compareTo(value) != 0) {
      throw source.error(
          line,
          "entry (%s, %s) of block %s was given before with another value%s"
              .formatted(i + 1, j + 1, k + 1, i == j ? "" : ": the matrix must be symmetric"));
    }
    given.set(coordinate);
    dualMatrix[coordinate] = value;
  }

  private int index(String word, String kind, int greatest) throws ModelFormatException {
    double index = SolutionText.real(source, line, word);
    if (index < 1 || index > greatest || index != Math.rint(index)) {
      throw source.error(
          line, kind + " " + Source.quote(word) + " is out of the range 1 to " + greatest);
    }
    return (int) index;
  }
}
