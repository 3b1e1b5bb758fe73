package org.surebound.verify.internal;

import java.util.BitSet;

/** Makes the results of one call of a directed operation wrong by a large factor. */
public final class Blunder {
  static final int NOWHERE = -1;
  static final BitSet REACHED = new BitSet();

  private static int chosen = NOWHERE;
  private static int sense;
  private static double factor;

  private Blunder() {}

  /** With sense 1 the error is in the operation's own direction, and with -1 against it. */
  static void at(int site, int newSense, double newFactor) {
    chosen = site;
    sense = newSense;
    factor = newFactor;
  }

  /** Keeps the result's sign, as all rounding does. The direction is 1 for up and -1 for down. */
  public static double after(double result, int site, int direction) {
    REACHED.set(site);
    if (site != chosen) return result;
    return result * direction * sense > 0 ? result * factor : result / factor;
  }
}
