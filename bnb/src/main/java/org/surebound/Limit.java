package org.surebound;

/** What can end a solve before it has finished. */
public enum Limit {
  /** {@link Options#withTimeLimit} */
  TIME,
  /** {@link Options#withNodeLimit} */
  NODES,
  /** The heap is full, or the open boxes have filled their part of it and cannot go to disk. */
  MEMORY,
  /** {@link Cancellation#cancel}, or an interrupt of the solving thread. */
  CANCELLATION,
  /** {@link Options#withBoundToProve(double)}: it is proved or refuted, with the gap still open. */
  BOUND
}
