package org.surebound.relaxations.internal.sos;

/** Ends a search whose exact elimination would take too long. */
public final class NumbersTooLong extends RuntimeException {
  private static final long serialVersionUID = 1;

  NumbersTooLong() {
    super(null, null, false, false);
  }
}
