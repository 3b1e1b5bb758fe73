package org.surebound.verify.internal.bounds;

import java.util.BitSet;

/**
 * A box stored in little memory: its bound, and the bounds of variables that differ from a root
 * box. Other columns fall back to the root's bounds, which only enlarges the box.
 */
public final class PackedBox {
  private final Box root;
  private final double bound;

  /** Bit 2j stands for the lower bound of variable j, and bit 2j + 1 for its upper bound. */
  private final long[] differing;

  private final double[] values;

  /** The root holds the box, and nobody changes it afterwards. */
  public PackedBox(Box box, Box root, int variables) {
    BitSet ends = new BitSet(2 * variables);
    for (int end = 0; end < 2 * variables; end++) {
      if (box.end(end / 2, signOf(end)) != root.end(end / 2, signOf(end))) ends.set(end);
    }
    this.root = root;
    this.bound = box.bound().value();
    this.differing = ends.toLongArray();
    this.values = new double[ends.cardinality()];
    int next = 0;
    for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
      values[next++] = box.end(end / 2, signOf(end));
    }
  }

  public double bound() {
    return bound;
  }

  /** The memory that the stored bounds take. */
  public int bytes() {
    return Long.BYTES * differing.length + Double.BYTES * values.length;
  }

  /** The box that this one is stored against. Callers leave it unchanged. */
  public Box root() {
    return root;
  }

  public Box unpack() {
    Box box = root.copy();
    BitSet ends = BitSet.valueOf(differing);
    int next = 0;
    for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
      box.set(end / 2, signOf(end), values[next++]);
    }
    box.set(box.objectiveColumn(), 1, bound);
    return box;
  }

  private static int signOf(int end) {
    return end % 2 == 0 ? 1 : -1;
  }
}
