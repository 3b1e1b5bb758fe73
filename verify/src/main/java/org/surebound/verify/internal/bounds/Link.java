package org.surebound.verify.internal.bounds;

import org.apache.commons.numbers.fraction.BigFraction;

/** Defines one column as a function of earlier ones. */
public sealed interface Link extends Contractor permits Product, Square {
  /** The column that is defined. */
  int result();

  /** The function, at exact values of the earlier columns. */
  BigFraction valueAt(BigFraction[] columns);
}
