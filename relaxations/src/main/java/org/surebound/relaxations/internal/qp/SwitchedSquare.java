package org.surebound.relaxations.internal.qp;

import static java.lang.Double.POSITIVE_INFINITY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.surebound.solvers.internal.qp.QuadraticProgram;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.verify.internal.rules.OnOffSquare;

/**
 * A term d x^2 with d > 0, where a binary b switches x off.
 *
 * @param least about the least value of x while b is 1
 * @param most about the greatest
 * @param links the lifting's rows that hold just x and b
 */
record SwitchedSquare(OnOffSquare onOff, double d, double least, double most, int[] links) {
  /** The columns are those of the program's rows. */
  static SwitchedSquare of(
      OnOffSquare onOff, double d, QuadraticProgram program, SparseMatrix columns) {
    SparseVector column = columns.row(onOff.square().left());
    double least = 0;
    double most = POSITIVE_INFINITY;
    IntArrayList links = new IntArrayList();
    for (int k = 0; k < column.size(); k++) {
      int i = column.indices()[k];
      int slot = program.rows().pattern().slot(i, onOff.binary());
      if (slot < 0 || program.rows().pattern().size(i) != 2) continue;
      links.add(i);
      double one = (program.rowLower()[i] - program.rows().values()[slot]) / column.values()[k];
      double other = (program.rowUpper()[i] - program.rows().values()[slot]) / column.values()[k];
      least = Math.max(least, Math.min(one, other));
      most = Math.min(most, Math.max(one, other));
    }
    return new SwitchedSquare(onOff, d, least, most, links.toIntArray());
  }

  int x() {
    return onOff.square().left();
  }

  int b() {
    return onOff.binary();
  }
}
