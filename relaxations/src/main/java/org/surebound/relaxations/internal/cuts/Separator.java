package org.surebound.relaxations.internal.cuts;

import java.util.function.Consumer;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;

/** Chooses cuts. A poor choice costs time and nothing else. */
public interface Separator {
  /** A cut is worth adding if it is missed by this much, relative to its terms or to 1. */
  double LEAST_VIOLATION = 1e-9;

  String name();

  /** Offers cuts that the point violates. */
  void separate(double[] point, Box box, Consumer<Cut> cuts);

  /** Offers cuts that are tight at a local optimum, which has a value for each variable only. */
  default void touch(double[] x, Box box, Consumer<Cut> cuts) {}

  /** After a round that has stalled, offers cuts against the points that may come next. */
  default void seed(double[] point, Box box, Consumer<Cut> cuts) {}
}
