package org.surebound.model;

/** Whether the objective is to be made small or large. */
public enum Sense {
  /** The least value is sought. */
  MINIMIZE,
  /** The greatest value is sought. */
  MAXIMIZE
}
