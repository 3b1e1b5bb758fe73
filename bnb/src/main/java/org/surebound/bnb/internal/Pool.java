package org.surebound.bnb.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.bounds.ProvedBound;

/**
 * The boxes of one run, least bound first, with the account of every box that has left. A box that
 * a worker holds counts with the bound that it had when taken, so {@link #lower} is always true.
 *
 * <p>A worker takes the best box and searches below it depth first for a while, because the LP of a
 * neighbouring box takes fewer pivots. The halves that it passes wait on its own stack, and join
 * the others when that <em>plunge</em> ends.
 *
 * <p>A box is <em>parked</em> if it cannot beat an unproved candidate, or cannot raise the lower
 * bound past an impasse. It waits behind all others, and no plunge enters it. When only parked
 * boxes are left they are searched after all, for a limited time, to prove the candidate or refute
 * it. Either outcome puts them back in play.
 */
final class Pool {
  /** Parked boxes get this many nodes, or as many as all others had if that is more. */
  private static final long LEAST_PATIENCE = 10_000;

  /**
   * A plunge skips boxes whose bound has gone this share of the way from the lower to the upper.
   */
  private static final double PLUNGE_REACH = 0.9;

  /** A plunge turns back to an earlier half at most this often. */
  private static final int MOST_BACKTRACKS = 16;

  private static final long POLL_MILLIS = 50;

  /** What one worker holds. */
  private static final class Plunge {
    @Nullable Node current;
    final Deque<Node> passed = new ArrayDeque<>();
    boolean startedParked;
    int backtracks;
  }

  private final PriorityQueue<Node> open = new PriorityQueue<>(Node.MOST_PROMISING);
  private final List<Plunge> plunges;
  private final Incumbent incumbent;
  private final Gap gap;
  private final RunLimits limits;
  private double floor;
  private Impasse impasse;
  private long nodes;
  private long parkedNodes;
  private long openBytes;

  Pool(SearchState start, Incumbent incumbent, Settings settings, RunLimits limits) {
    this.plunges = Stream.generate(Plunge::new).limit(settings.threads()).toList();
    this.incumbent = incumbent;
    this.gap = settings.gap();
    this.limits = limits;
    start.boxes().forEach(this::add);
    floor = start.floor();
    impasse = start.impasse();
    nodes = start.nodes();
  }

  /** Hands a worker its next box, waiting for one if need be; or null when the run is over. */
  synchronized @Nullable Node take(int worker) {
    Plunge plunge = plunges.get(worker);
    while (!plunge.passed.isEmpty()) {
      Node earlier = plunge.passed.pop();
      if (plunge.backtracks++ < MOST_BACKTRACKS && plungeInto(plunge, earlier)) return earlier;
      add(earlier);
    }
    plunge.backtracks = 0;
    while (true) {
      dropClosedBoxes();
      double lower = lower();
      incumbent.refuteBelow(lower - gap.allowedAt(lower));
      if (!open.isEmpty()) {
        plunge.startedParked = isParked(open.element());
        if (!begin(plunge, open.element())) break;
        openBytes -= open.element().bytes();
        return open.remove();
      }
      if (plunges.stream().allMatch(Pool::isIdle) || !awaitBoxes()) break;
    }
    notifyAll();
    return null;
  }

  /** Replaces a worker's box by its halves, and returns whether it is to go on with the first. */
  synchronized boolean split(int worker, Node first, Node second) {
    Plunge plunge = plunges.get(worker);
    // With the pool empty, another worker may be waiting for the second half.
    if (open.isEmpty()) {
      add(second);
    } else {
      plunge.passed.push(second);
    }
    if (plungeInto(plunge, first)) return true;
    add(first);
    plunge.current = null;
    return false;
  }

  synchronized void discard(int worker, ProvedBound bound) {
    floor = Math.min(floor, bound.value());
    plunges.get(worker).current = null;
  }

  synchronized void giveUp(int worker, Impasse reason) {
    impasse = impasse.lower(reason);
    plunges.get(worker).current = null;
  }

  synchronized Snapshot snapshot() {
    long passed = plunges.stream().mapToLong(plunge -> plunge.passed.size()).sum();
    return new Snapshot(nodes, open.size() + passed, lower(), incumbent.upper());
  }

  /** Once {@link #take} has told every worker that the run is over, and none holds a box. */
  synchronized SearchState state() {
    return new SearchState(List.copyOf(open), floor, impasse, incumbent.findings(), nodes);
  }

  private double lower() {
    double lower = Math.min(incumbent.upper(), Math.min(floor, impasse.bound()));
    if (!open.isEmpty()) lower = Math.min(lower, open.element().bound());
    for (Plunge plunge : plunges) {
      if (plunge.current != null) lower = Math.min(lower, plunge.current.bound());
      for (Node node : plunge.passed) lower = Math.min(lower, node.bound());
    }
    return lower;
  }

  private synchronized void add(Node node) {
    open.add(node);
    openBytes += node.bytes();
    notifyAll();
  }

  private boolean plungeInto(Plunge plunge, Node node) {
    double best = open.isEmpty() ? node.bound() : open.element().bound();
    boolean tooFar = node.bound() > best + PLUNGE_REACH * (incumbent.upper() - best);
    return !tooFar && (plunge.startedParked || !isParked(node)) && begin(plunge, node);
  }

  private boolean begin(Plunge plunge, Node node) {
    boolean parked = isParked(node);
    boolean outOfPatience = parkedNodes >= Math.max(LEAST_PATIENCE, nodes - parkedNodes);
    if ((parked && outOfPatience) || !limits.allowNode(nodes, openBytes)) return false;
    parkedNodes = parked ? parkedNodes + 1 : 0;
    nodes++;
    plunge.current = node;
    return true;
  }

  private boolean isParked(Node node) {
    boolean blocked = !gap.closes(impasse.bound(), incumbent.upper());
    double level = incumbent.findings().hopedFor();
    return gap.closes(node.bound(), blocked ? Math.min(level, impasse.bound()) : level);
  }

  private static boolean isIdle(Plunge plunge) {
    return plunge.current == null && plunge.passed.isEmpty();
  }

  /** If the best box is closed, so are all. */
  private void dropClosedBoxes() {
    if (!open.isEmpty() && gap.closes(open.element().bound(), incumbent.upper())) {
      floor = Math.min(floor, open.element().bound());
      open.clear();
      openBytes = 0;
    }
  }

  /** Returns false if the run has been stopped meanwhile. */
  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private boolean awaitBoxes() {
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      limits.cancel();
    }
    return !limits.interruptWork();
  }
}
