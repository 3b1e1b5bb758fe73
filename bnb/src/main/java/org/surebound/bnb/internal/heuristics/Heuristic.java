package org.surebound.bnb.internal.heuristics;

import java.util.function.Consumer;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/** A way to find points, for one worker. */
public interface Heuristic {
  String name();

  /**
   * Whether it needs only the root box. Others run all through the search, as their share allows.
   */
  default boolean runsOnce() {
    return false;
  }

  /** Whether it makes use of the products in an SDP's guess. */
  default boolean roundsSdp() {
    return false;
  }

  /** The work that it may take once there is a point, beside that of bounding. */
  default double share() {
    return 0.1;
  }

  /** The same until there is one. */
  default double shareWithoutPoint() {
    return comesLast() ? 0.1 : 0.5;
  }

  /** Whether it is to run here whatever it has spent. */
  default boolean isUrgent(Domain domain, RelaxationSolution guess) {
    return false;
  }

  /** The work that counts as spent from the outset, so that a short search never runs it. */
  default long headStart() {
    return 0;
  }

  /** Whether it runs just once, before the root has a relaxation. Its guess then has no values. */
  default boolean comesFirst() {
    return false;
  }

  /** Whether it waits until the box has had all its passes and cuts. */
  default boolean comesLast() {
    return false;
  }

  /** Offers points, which need not lie in the box, and leaves the box unchanged. */
  void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points);
}
