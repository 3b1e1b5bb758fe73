package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.OnOffSquare;
import org.surebound.verify.internal.rules.PerspectiveCut;

/** Lays Frangioni and Gentile's cuts under the square of a variable that a binary switches off. */
public final class PerspectiveSeparator implements Separator {
  public static final String NAME = "perspective cuts";

  /** Below this the binary says nothing about the variable's value when it is on. */
  private static final double LEAST_ON = 1e-6;

  private final List<OnOffSquare> switched = new ArrayList<>();

  public PerspectiveSeparator(Lifting lifting, Convexity convexity) {
    for (int i = 0; i < lifting.problem().rows().size(); i++) {
      switched.addAll(OnOffSquare.in(lifting, i));
    }
    switched.removeIf(next -> convexity.leavesToCones(next.square()));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    for (OnOffSquare next : switched) {
      double on = point[next.binary()];
      if (!(LEAST_ON < on && on < 1 - LEAST_ON)) continue;
      // A float's square is exact in doubles.
      double p = (float) (point[next.square().left()] / on);
      double w = point[next.square().result()];
      double violation = p * (2 * point[next.square().left()] - p * on) - w;
      if (Double.isFinite(p) && violation > LEAST_VIOLATION * Math.max(1, w)) {
        cuts.accept(new PerspectiveCut(next, p));
      }
    }
  }
}
