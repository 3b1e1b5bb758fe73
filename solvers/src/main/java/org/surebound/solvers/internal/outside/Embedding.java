package org.surebound.solvers.internal.outside;

import java.util.ArrayList;
import java.util.List;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Layout;

/**
 * A product of cones as the image x = E*(Y) of a cone of block-diagonal semidefinite matrices Y, so
 * that (a, x) = tr E(a) Y. No equation is added, and the dual point y stays as it is.
 *
 * <pre>
 *   free                      E(a) = diag(a, -a)
 *   second-order  (t, u)      E(a) = [ t  u' ;  u   t I ]
 *   rotated       (s, t, u)   E(a) = [ s  u' ;  u  2t I ]
 * </pre>
 *
 * <p>By Schur's complement, E(a) is semidefinite just when a lies in the dual cone. All that is
 * linear shares one diagonal block, which comes last.
 */
final class Embedding {
  /** Takes the entries (i, j), i <= j, of a block-diagonal matrix, all counted from 0. */
  @FunctionalInterface
  interface Entries {
    void add(int block, int i, int j, double value);
  }

  private final Layout source;
  private final Layout target;

  /** For each block of x, the index of its matrix, or where it starts in the diagonal block. */
  private final int[] place;

  /** With {@code spare} more entries at the end of the diagonal block, which x does not use. */
  Embedding(List<Block> blocks, int spare) {
    source = new Layout(blocks);
    place = new int[blocks.size()];
    List<Block> images = new ArrayList<>();
    int diagonal = 0;
    for (int k = 0; k < place.length; k++) {
      Block block = blocks.get(k);
      if (order(block) == 1) {
        place[k] = diagonal;
        diagonal += block.cone() == Cone.FREE ? 2 * block.size() : block.size();
      } else {
        place[k] = images.size();
        images.add(new Block(Cone.SEMIDEFINITE, order(block)));
      }
    }
    if (diagonal + spare > 0) images.add(new Block(Cone.NONNEGATIVE, diagonal + spare));
    target = new Layout(images);
  }

  /** The order of the matrix that a block becomes, or 1 if it goes to the diagonal block. */
  static int order(Block block) {
    return switch (block.cone()) {
      case FREE, ZERO, NONNEGATIVE -> 1;
      case SECOND_ORDER, SEMIDEFINITE -> block.size();
      case ROTATED -> block.size() - 1;
    };
  }

  /** The blocks of Y. */
  List<Block> blocks() {
    return target.blocks();
  }

  /** Lists E(a) for the vector a that is {@code value} at one coordinate and zero elsewhere. */
  void image(int coordinate, double value, Entries entries) {
    int k = source.blockOf(coordinate);
    Block block = source.block(k);
    int within = coordinate - source.start(k);
    if (order(block) == 1) {
      int last = target.count() - 1;
      int i = place[k] + within;
      entries.add(last, i, i, value);
      if (block.cone() == Cone.FREE) entries.add(last, i + block.size(), i + block.size(), -value);
    } else if (block.cone() == Cone.SEMIDEFINITE) {
      entries.add(place[k], Layout.columnOf(within), Layout.rowOf(within), value);
    } else if (block.cone() == Cone.SECOND_ORDER) {
      entries.add(place[k], 0, within, value);
      if (within == 0) fillDiagonal(k, value, entries);
    } else if (within == 1) {
      fillDiagonal(k, 2 * value, entries);
    } else {
      entries.add(place[k], 0, Math.max(0, within - 1), value);
    }
  }

  private void fillDiagonal(int k, double value, Entries entries) {
    for (int i = 1; i < order(source.block(k)); i++) entries.add(place[k], i, i, value);
  }

  /** The point x = E*(Y), from the coordinates of Y. */
  double[] pointOf(double[] matrix) {
    double[] x = new double[source.dimension()];
    for (int coordinate = 0; coordinate < x.length; coordinate++) {
      int c = coordinate;
      image(
          c,
          source.isOffDiagonal(c) ? 0.5 : 1,
          (block, i, j, value) -> x[c] += (i == j ? 1 : 2) * value * matrix[at(block, i, j)]);
    }
    return x;
  }

  private int at(int block, int i, int j) {
    boolean diagonal = target.block(block).cone() == Cone.NONNEGATIVE;
    return target.start(block) + (diagonal ? i : Block.coordinate(i, j));
  }
}
