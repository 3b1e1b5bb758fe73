package org.surebound.verify.internal.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;

/**
 * The coordinates of a layout after some are removed and some are moved to a block at the end. What
 * stays of a block keeps its order, and so is a smaller block: a principal submatrix, or one
 * nonnegative number out of a second-order cone.
 */
final class Renumbering {
  private static final int REMOVED = -1;

  private final List<Block> blocks = new ArrayList<>();
  private final int[] index;
  private final int moved;
  private int count;

  Renumbering(Layout layout, BitSet removed, BitSet movedToEnd) {
    index = new int[layout.dimension()];
    Arrays.fill(index, REMOVED);
    for (int k = 0; k < layout.count(); k++) {
      int before = count;
      for (int j = layout.start(k); j < layout.end(k); j++) {
        if (!removed.get(j) && !movedToEnd.get(j)) index[j] = count++;
      }
      if (count > before) blocks.add(shrunk(layout.block(k).cone(), count - before));
    }
    moved = movedToEnd.cardinality();
    for (int j = movedToEnd.nextSetBit(0); j >= 0; j = movedToEnd.nextSetBit(j + 1)) {
      index[j] = count++;
    }
  }

  private static Block shrunk(Cone cone, int dimension) {
    if (cone == Cone.SEMIDEFINITE) return new Block(cone, Layout.rowOf(dimension));
    boolean ray = dimension == 1 && (cone == Cone.ROTATED || cone == Cone.SECOND_ORDER);
    return new Block(ray ? Cone.NONNEGATIVE : cone, dimension);
  }

  /** The new layout, whose last block holds the moved coordinates and so many more. */
  Layout layout(Cone atEnd, int more) {
    List<Block> all = new ArrayList<>(blocks);
    if (moved + more > 0) all.add(new Block(atEnd, moved + more));
    return new Layout(all);
  }

  int count() {
    return count;
  }

  boolean keeps(int coordinate) {
    return index[coordinate] != REMOVED;
  }

  int index(int coordinate) {
    return index[coordinate];
  }

  List<ConicProblem.Term> apply(List<ConicProblem.Term> terms) {
    return terms.stream()
        .filter(term -> keeps(term.index()))
        .map(term -> new ConicProblem.Term(index[term.index()], term.value()))
        .toList();
  }

  /** The old index of each new coordinate. */
  int[] origins() {
    int[] origins = new int[count];
    for (int j = 0; j < index.length; j++) {
      if (keeps(j)) origins[index[j]] = j;
    }
    return origins;
  }
}
