package org.surebound.relaxations.internal.presolve;

import java.util.BitSet;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.QuadraticCone;

/** What presolve leaves as it is, since the cuts on cones, perspectives and calls read it there. */
final class Structure {
  /** A row's common denominator can only be long if it has more terms than this. */
  private static final int SHORT_ROW = 64;

  private final BitSet keptRows = new BitSet();
  private final BitSet keptBounds = new BitSet();
  private final BitSet keptColumns = new BitSet();

  Structure(Problem problem) {
    for (int j = 0; j < problem.columns().size(); j++) keptBounds.set(j, problem.isAuxiliary(j));
    BitSet squared = new BitSet();
    addSquares(problem.objective(), squared);
    for (Problem.Row row : problem.rows()) addSquares(row.body(), squared);
    int firstDefinition = problem.rows().size() - problem.definitions().size();
    for (int i = 0; i < problem.rows().size(); i++) {
      Polynomial body = problem.rows().get(i).body();
      boolean cone = body.degree() == 2 && QuadraticCone.ofLoosened(problem, i).isPresent();
      boolean longSums = body.size() > SHORT_ROW && !body.hasShortDenominator();
      keptRows.set(i, cone || longSums || (i >= firstDefinition && !problem.calls().isEmpty()));
      if (!keptRows.get(i) && !isSwitch(body, squared)) continue;
      for (int j : body.variables()) {
        keptColumns.set(j);
        if (cone) keptBounds.set(j);
      }
    }
  }

  private static void addSquares(Polynomial body, BitSet squared) {
    for (int k = body.firstOfDegree(2); k < body.size() && body.degree(k) == 2; k++) {
      if (body.factor(k, 0) == body.factor(k, 1)) squared.set(body.factor(k, 0));
    }
  }

  /** Such as {@code x <= u b}, from which x^2 gets its perspective cuts. */
  private static boolean isSwitch(Polynomial body, BitSet squared) {
    return body.size() == 2
        && body.degree(0) == 1
        && body.degree() == 1
        && (squared.get(body.factor(0, 0)) || squared.get(body.factor(1, 0)));
  }

  /** A cone, the definition of an auxiliary column, or a row whose exact sums would be too long. */
  boolean keepsRow(int row) {
    return keptRows.get(row);
  }

  /** An auxiliary column stays free, and a cone would be none with a member fixed. */
  boolean keepsBounds(int column) {
    return keptBounds.get(column);
  }

  /** Whether a row that is read by its form holds the column, which must then not be replaced. */
  boolean keepsColumn(int column) {
    return keptColumns.get(column);
  }
}
