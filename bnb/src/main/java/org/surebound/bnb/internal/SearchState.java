package org.surebound.bnb.internal;

import java.util.List;

/**
 * All that is left of a search, as an immutable value: what a run takes and what it gives back.
 *
 * @param boxes the open boxes, the parked ones among them
 * @param floor the least bound of any box that has been discarded
 */
public record SearchState(
    List<Node> boxes, double floor, Impasse impasse, Findings findings, long nodes) {

  public SearchState {
    boxes = List.copyOf(boxes);
  }

  /**
   * The proved lower bound on the minimum. Each feasible point is in an open box, a discarded box
   * or an undecided box, or was cut off for being worse than the upper bound.
   */
  public double lower() {
    double lower = Math.min(findings.upper(), Math.min(floor, impasse.bound()));
    for (Node node : boxes) lower = Math.min(lower, node.bound());
    return lower;
  }
}
