package org.surebound.bnb.internal;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.Tune;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.bounds.Box;

/** Decides how much work OBBT gets. */
final class ObbtSchedule {
  private static final long AT_ROOT = (long) Tune.get("obbtroot", 2e8);
  private static final double SHARE = Tune.get("obbt", 0.3);

  private final BooleanSupplier stop;
  private long spent;
  private double successRate = 1;

  ObbtSchedule(BooleanSupplier stop) {
    this.stop = stop;
  }

  @Nullable Budget allowance(int depth, Guess guess, Box box, int variables, long totalWork) {
    if (depth == 0) return spent < AT_ROOT ? new Budget(AT_ROOT - spent, stop) : null;
    for (int j = 0; j < variables; j++) {
      if (box.isInteger(j) && Math.abs(guess.point()[j] - Math.rint(guess.point()[j])) > 1e-6) {
        return null;
      }
    }
    return spent < SHARE * (0.05 + successRate) * totalWork ? new Budget(AT_ROOT / 10, stop) : null;
  }

  void record(Budget used, boolean success) {
    spent += used.spent();
    successRate += 0.05 * ((success ? 1 : 0) - successRate);
  }
}
