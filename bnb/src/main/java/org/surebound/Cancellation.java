package org.surebound;

/** Lets any thread end a solve early. The solve then returns the bounds that it has proved. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** A signal that has not been given yet. */
  public Cancellation() {}

  /** Ends every solve, running or future, whose options hold this object. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
