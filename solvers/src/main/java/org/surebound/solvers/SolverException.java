package org.surebound.solvers;

/**
 * A solver is missing, has crashed, or cannot take a problem. The message names it and says why.
 */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** With a message for the user. */
  public SolverException(String message) {
    super(message);
  }

  /** With a message for the user, and the failure behind it. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
