package org.surebound.bnb.internal.question;

/**
 * Two bounds on the optimum as exact decimals, {@code inf} or {@code -inf}. They are what every
 * output and the certificate state.
 */
public record PrintedBounds(String lower, String upper) {
  public boolean haveMet() {
    return lower.equals(upper);
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
