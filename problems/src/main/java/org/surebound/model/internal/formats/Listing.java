package org.surebound.model.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surebound.model.ModelFormatException;
import org.surebound.model.Sense;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.ConicProblem.Entry;
import org.surebound.model.internal.conic.ConicProblem.Term;
import org.surebound.model.internal.conic.Layout;

/** The coefficients that a conic file lists, each of which may be given once. */
final class Listing {
  /** The row that stands for the objective. */
  static final int OBJECTIVE = -1;

  /** The column that stands for the constant term. */
  static final int CONSTANT = -1;

  /** Above the number of columns, and with low bits that spread the keys' hash codes. */
  private static final long ROW_STRIDE = (1L << 32) + 1_000_003;

  /** Where an entry of a symmetric matrix was listed: the sign of i - j, or on both sides. */
  private static final int BOTH_TRIANGLES = 2;

  private record Listed(int line, int triangle, Coefficient value) {}

  private final Source source;
  private final Map<Long, Listed> listed;
  private final List<Entry> matrix = new ArrayList<>();
  private final List<Term> offsets = new ArrayList<>();
  private final List<Term> costs = new ArrayList<>();
  private Coefficient constant = Coefficient.ZERO;

  Listing(Source source) {
    this.source = source;
    listed = new HashMap<>(2 * source.lineCount());
  }

  void add(int line, int row, int column, Coefficient value) throws ModelFormatException {
    add(line, row, column, value, 0, 0);
  }

  /** Adds a coefficient that the file gives as entry (i, j) of a symmetric matrix. */
  void add(int line, int row, int column, Coefficient value, int i, int j)
      throws ModelFormatException {
    long key = row * ROW_STRIDE + column;
    int triangle = Integer.signum(i - j);
    Listed earlier = listed.put(key, new Listed(line, triangle, value));
    if (earlier == null) {
      if (!value.isZero()) store(row, column, value);
      return;
    }
    if (triangle == 0 || triangle != -earlier.triangle) {
      throw source.error(line, "this entry was already given on line " + earlier.line);
    }
    if (!value.equals(earlier.value)) {
      throw source.error(
          line,
          "the matrix is not symmetric: entry (%s, %s) differs from entry (%s, %s) on line %s"
              .formatted(i, j, j, i, earlier.line));
    }
    listed.put(key, new Listed(line, BOTH_TRIANGLES, value));
    source.warn(line, "(" + i + ", " + j + ")", "is listed in both triangles, and is counted once");
  }

  ConicProblem problem(Layout variables, Layout rows, Sense sense) {
    return new ConicProblem(variables, rows, matrix, offsets, costs, constant, sense);
  }

  private void store(int row, int column, Coefficient value) {
    if (row != OBJECTIVE && column != CONSTANT) {
      matrix.add(new Entry(row, column, value));
    } else if (row != OBJECTIVE) {
      offsets.add(new Term(row, value));
    } else if (column != CONSTANT) {
      costs.add(new Term(column, value));
    } else {
      constant = value;
    }
  }
}
