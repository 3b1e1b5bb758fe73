package org.surebound.bnb.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.surebound.verify.internal.bounds.Box;

/**
 * The lowest box that could be neither closed nor split.
 *
 * @param unboundedVariable a variable that has no finite bound there, if that was the trouble
 */
public record Impasse(double bound, OptionalInt unboundedVariable) {
  static final Impasse NONE = new Impasse(POSITIVE_INFINITY, OptionalInt.empty());

  public static Impasse at(Box box, int variables) {
    return new Impasse(
        box.bound().value(),
        IntStream.range(0, variables)
            .filter(j -> Double.isInfinite(box.lower(j)) || Double.isInfinite(box.upper(j)))
            .findFirst());
  }

  Impasse lower(Impasse other) {
    return other.bound < bound ? other : this;
  }
}
