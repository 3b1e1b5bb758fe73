package org.surebound.solvers.internal.exact;

import java.util.function.BooleanSupplier;

/** Unwinds exact arithmetic, which has no partial result, when it is told to stop. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Stopped() {
    super(null, null, false, false);
  }

  /** Throws if the signal is on. */
  public static void check(BooleanSupplier stop) {
    if (stop.getAsBoolean()) throw new Stopped();
  }
}
