package org.surebound.bnb.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.bounds.ProvedBound;

/**
 * The boxes of one run, least bound first, with the account of every box that has left. A box that
 * a worker holds counts with the bound that it had when taken, so {@link #lower} is always true.
 *
 * <p>A box is <em>parked</em> if it cannot beat an unproved candidate, or cannot raise the lower
 * bound past an impasse. It stays in the pool, behind all others, and no dive enters it. When only
 * parked boxes are left they are searched after all, for a limited time, to prove the candidate or
 * refute it. Either outcome puts them back in play.
 */
final class Pool {
  /** Parked boxes get this many nodes, or as many as all others had if that is more. */
  private static final long LEAST_PATIENCE = 10_000;

  /**
   * A dive ends once its bound has gone this share of the way from the lower bound to the upper.
   */
  private static final double DIVE_REACH = 0.5;

  private static final long POLL_MILLIS = 50;

  private final PriorityQueue<Node> open = new PriorityQueue<>(Node.MOST_PROMISING);
  private final @Nullable Node[] held;
  private final Incumbent incumbent;
  private final Gap gap;
  private final RunLimits limits;
  private double floor;
  private Impasse impasse;
  private long nodes;
  private long parkedNodes;
  private long openBytes;

  Pool(SearchState start, Incumbent incumbent, Settings settings, RunLimits limits) {
    this.held = new Node[settings.threads()];
    this.incumbent = incumbent;
    this.gap = settings.gap();
    this.limits = limits;
    start.boxes().forEach(this::add);
    floor = start.floor();
    impasse = start.impasse();
    nodes = start.nodes();
  }

  /** Hands a worker the best box, waiting for one if need be; or null when the run is over. */
  synchronized @Nullable Node take(int worker) {
    while (true) {
      dropClosedBoxes();
      boolean idle = Arrays.stream(held).allMatch(Objects::isNull);
      if (open.isEmpty() && idle) break;
      double lower = lower();
      incumbent.refuteBelow(lower - gap.allowedAt(lower));
      if (!open.isEmpty()) {
        if (!begin(worker, open.element())) break;
        openBytes -= open.element().bytes();
        return open.remove();
      }
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        limits.cancel();
      }
      if (limits.interruptWork()) break;
    }
    notifyAll();
    return null;
  }

  /** Replaces a worker's box by its halves, and returns whether it is to dive into the first. */
  synchronized boolean split(int worker, Node first, Node second) {
    Node parent = Objects.requireNonNull(held[worker]);
    add(second);
    notifyAll();
    double lower = open.element().bound();
    boolean promising = !(first.bound() > lower + DIVE_REACH * (incumbent.upper() - lower));
    boolean entersParking = isParked(first) && !isParked(parent);
    if (promising && !entersParking && begin(worker, first)) return true;
    add(first);
    held[worker] = null;
    return false;
  }

  synchronized void discard(int worker, ProvedBound bound) {
    floor = Math.min(floor, bound.value());
    held[worker] = null;
  }

  synchronized void giveUp(int worker, Impasse reason) {
    impasse = impasse.lower(reason);
    held[worker] = null;
  }

  synchronized Snapshot snapshot() {
    return new Snapshot(nodes, open.size(), lower(), incumbent.upper());
  }

  /** Once all workers have stopped. */
  synchronized SearchState state() {
    return new SearchState(List.copyOf(open), floor, impasse, incumbent.findings(), nodes);
  }

  private void add(Node node) {
    open.add(node);
    openBytes += node.bytes();
  }

  private double lower() {
    double lower = Math.min(incumbent.upper(), Math.min(floor, impasse.bound()));
    if (!open.isEmpty()) lower = Math.min(lower, open.element().bound());
    for (Node node : held) {
      if (node != null) lower = Math.min(lower, node.bound());
    }
    return lower;
  }

  private boolean begin(int worker, Node node) {
    boolean parked = isParked(node);
    boolean outOfPatience = parkedNodes >= Math.max(LEAST_PATIENCE, nodes - parkedNodes);
    if ((parked && outOfPatience) || !limits.allowNode(nodes, openBytes)) return false;
    parkedNodes = parked ? parkedNodes + 1 : 0;
    nodes++;
    held[worker] = node;
    return true;
  }

  private boolean isParked(Node node) {
    boolean blocked = !gap.closes(impasse.bound(), incumbent.upper());
    double level = incumbent.findings().hopedFor();
    return gap.closes(node.bound(), blocked ? Math.min(level, impasse.bound()) : level);
  }

  /** If the best box is closed, so are all. */
  private void dropClosedBoxes() {
    if (!open.isEmpty() && gap.closes(open.element().bound(), incumbent.upper())) {
      floor = Math.min(floor, open.element().bound());
      open.clear();
      openBytes = 0;
    }
  }
}
