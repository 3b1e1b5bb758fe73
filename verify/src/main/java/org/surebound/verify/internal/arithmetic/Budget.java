package org.surebound.verify.internal.arithmetic;

import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Fractions;

/**
 * A reproducible allowance of work, which a stop signal can also end. Spending it proves nothing.
 */
public final class Budget {
  private static final long WORK_BETWEEN_POLLS = 100_000;

  private final long limit;
  private final BooleanSupplier stop;
  private long spent;
  private long nextPoll;
  private boolean stopped;

  /** One unit of work is about one floating-point operation on a sparse matrix. */
  public Budget(long limit, BooleanSupplier stop) {
    this.limit = limit;
    this.stop = stop;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, () -> false);
  }

  /** The work of one operation on such a fraction: reducing it is quadratic in its length. */
  public static long workFor(BigFraction operand) {
    long bits = Fractions.bitLength(operand);
    return 100 + 4 * bits + bits * bits / 128;
  }

  public void spend(long work) {
    spent += work;
  }

  /** Pays for the operation that gave a fraction, and tells whether any budget is left. */
  public boolean affords(BigFraction result) {
    spend(workFor(result));
    return !isExhausted();
  }

  public long spent() {
    return spent;
  }

  public boolean isExhausted() {
    if (spent >= nextPoll && !stopped) {
      nextPoll = spent + WORK_BETWEEN_POLLS;
      stopped = stop.getAsBoolean();
    }
    return stopped || spent > limit;
  }
}
