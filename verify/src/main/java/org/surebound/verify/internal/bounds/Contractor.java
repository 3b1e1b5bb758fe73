package org.surebound.verify.internal.bounds;

/** A relation that every feasible point satisfies, and that can therefore shrink a box. */
public sealed interface Contractor permits Row, Link {
  /** The columns that the relation ties together. Callers leave the array unchanged. */
  int[] columns();

  /** Removes from the box only points at which the relation fails. */
  void narrow(Box box);
}
