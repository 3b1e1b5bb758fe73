package org.surebound.verify.internal.forms;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.certificate.Transcript;

/** The inequality {@code sign (z[column] - value) >= 0}, with sign 1 or -1 and a finite value. */
public record Bound(int column, int sign, double value) {
  /** A lower (sign 1) or upper (sign -1) bound of the box, or null if that is infinite. */
  public static @Nullable Bound of(Box box, int column, int sign) {
    double value = box.end(column, sign);
    // Such an end excludes every point, so a scope that left it out would claim too much.
    if (sign * value == Double.POSITIVE_INFINITY) throw new IllegalStateException("an empty box");
    return Double.isInfinite(value) ? null : new Bound(column, sign, value);
  }

  /** For the parameters of rules. */
  public static void requireSigns(int... signs) {
    for (int sign : signs) {
      if (sign != 1 && sign != -1) throw new IllegalArgumentException("not a sign: " + sign);
    }
  }

  /** Writes it as a factor. */
  public Transcript write(Transcript out) {
    return out.bound(column, sign, value);
  }

  public boolean holdsOn(Box box) {
    return sign > 0 ? box.lower(column) >= value : box.upper(column) <= value;
  }
}
