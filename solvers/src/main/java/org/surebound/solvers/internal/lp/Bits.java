package org.surebound.solvers.internal.lp;

/**
 * Finds a bit by a de Bruijn sequence. The JDK's own way is slow until the second compiler runs.
 */
final class Bits {
  private static final long DE_BRUIJN = 0x03f7_9d71_b4cb_0a89L;
  private static final byte[] POSITION = new byte[64];

  static {
    for (int bit = 0; bit < 64; bit++) POSITION[(int) ((DE_BRUIJN << bit) >>> 58)] = (byte) bit;
  }

  private Bits() {}

  /** The position of the lowest set bit of a word that is not zero. */
  static int lowest(long word) {
    return POSITION[(int) (((word & -word) * DE_BRUIJN) >>> 58)];
  }
}
