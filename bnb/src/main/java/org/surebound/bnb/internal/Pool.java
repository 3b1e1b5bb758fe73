package org.surebound.bnb.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.bounds.ProvedBound;

/**
 * The boxes of one run, least bound first, with the account of every box that has left. A box that
 * a worker holds counts with the bound that it had when taken, so {@link #lower} is always true.
 *
 * <p>A worker takes the best box and searches below it depth first for a while, because the LP of a
 * neighbouring box takes fewer pivots. The halves that it passes wait on its own stack, and join
 * the others when that <em>plunge</em> ends.
 */
final class Pool {
  /**
   * A plunge skips boxes whose bound has gone this share of the way from the lower to the upper.
   */
  private static final double PLUNGE_REACH = 0.9;

  /** A plunge turns back to an earlier half at most this often. */
  private static final int MOST_BACKTRACKS = 16;

  /**
   * A plunge leaves boxes only along its last path, so a long one adds few for its nodes. But the
   * lower bound all but stalls, so this is only for when boxes cannot go to disk.
   */
  private static final int MOST_BACKTRACKS_WHEN_CROWDED = 1024;

  private static final long POLL_MILLIS = 50;

  /** What one worker holds. */
  private static final class Plunge {
    @Nullable Node current;
    final Deque<Node> passed = new ArrayDeque<>();
    boolean startedParked;
    int backtracks;
  }

  private final OpenBoxes open;
  private final List<Plunge> plunges;
  private final Incumbent incumbent;
  private final Gap gap;
  private final Parking parking;
  private final RunLimits limits;
  private final long earlierNodes;
  private final Failure damage = new Failure();
  private double floor;
  private Impasse impasse;
  private long nodes;

  Pool(
      SearchState start, OpenBoxes open, Incumbent incumbent, Settings settings, RunLimits limits) {
    this.plunges = Stream.generate(Plunge::new).limit(settings.threads()).toList();
    this.incumbent = incumbent;
    this.gap = settings.gap();
    this.limits = limits;
    parking = new Parking(incumbent, gap);
    this.open = open;
    earlierNodes = start.nodes();
    floor = start.floor();
    impasse = start.impasse();
    nodes = start.nodes();
  }

  /** Hands a worker its next box, waiting for one if need be; or null when the run is over. */
  @Nullable Node take(int worker) {
    return moving(() -> Optional.ofNullable(next(plunges.get(worker)))).orElse(null);
  }

  private @Nullable Node next(Plunge plunge) {
    int mostBacktracks = open.isShortOfRoom() ? MOST_BACKTRACKS_WHEN_CROWDED : MOST_BACKTRACKS;
    while (!plunge.passed.isEmpty()) {
      Node earlier = plunge.passed.pop();
      if (plunge.backtracks++ < mostBacktracks && plungeInto(plunge, earlier)) return earlier;
      add(earlier);
    }
    plunge.backtracks = 0;
    while (true) {
      if (!bringBestToHand()) break;
      refuteCandidate();
      if (!open.isEmpty()) {
        Node best = open.removeBest();
        plunge.startedParked = isParked(best.bound());
        if (begin(plunge, best)) return best;
        open.add(best);
        break;
      }
      if (plunges.stream().allMatch(Pool::isIdle) || !awaitBoxes()) break;
    }
    notifyAll();
    return null;
  }

  /** Replaces a worker's box by its halves, and returns whether it is to go on with the first. */
  boolean split(int worker, Node first, Node second) {
    return moving(() -> split(plunges.get(worker), first, second));
  }

  private boolean split(Plunge plunge, Node first, Node second) {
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
    Plunge plunge = plunges.get(worker);
    if (limits.interruptWork()) {
      // Its last steps were cut short, so a resumed search may yet decide it.
      plunge.passed.push(Objects.requireNonNull(plunge.current));
    } else {
      impasse = impasse.lower(reason);
    }
    plunge.current = null;
  }

  /**
   * Makes the best boxes that are not parked an idle worker's, up to a number and a size. Unless it
   * {@linkplain #settle settles} them, they are the rest of its plunge.
   */
  List<Node> lend(int worker, long most, long mostBytes) {
    return moving(() -> refill(plunges.get(worker).passed, most, mostBytes));
  }

  private List<Node> refill(Deque<Node> lent, long most, long mostBytes) {
    while (!lent.isEmpty()) add(lent.pop());
    refuteCandidate();
    long bytes = 0;
    while (lent.size() < most && bytes < mostBytes && bringBestToHand() && !open.isEmpty()) {
      if (isParked(open.least())) break;
      lent.addLast(open.removeBest());
      bytes += lent.getLast().bytes();
    }
    return List.copyOf(lent);
  }

  /** A search of only these boxes. */
  synchronized SearchState shareOf(List<Node> boxes) {
    return new SearchState(boxes, List.of(), POSITIVE_INFINITY, impasse, incumbent.findings(), 0);
  }

  /** Replaces the lent boxes by what is left of their shares, which have all boxes in memory. */
  synchronized void settle(int worker, List<SearchState> left) {
    for (SearchState share : left) {
      share.boxes().forEach(this::add);
      floor = Math.min(floor, share.floor());
      impasse = impasse.lower(share.impasse());
      incumbent.offer(share.findings());
      nodes += share.nodes();
    }
    plunges.get(worker).passed.clear();
    parking.noteNode(false);
    moving(this::makeRoom);
  }

  synchronized long waiting() {
    return open.size() + plunges.stream().mapToLong(plunge -> plunge.passed.size()).sum();
  }

  synchronized long nodesLeft() {
    return limits.nodes() - (nodes - earlierNodes);
  }

  synchronized Snapshot snapshot() {
    return new Snapshot(nodes, waiting(), lower(), incumbent.upper());
  }

  /** At any moment. A box that a worker holds is in it as it was when taken. */
  synchronized SearchState state() {
    damage.throwIfAny();
    List<Node> boxes = open.held();
    for (Plunge plunge : plunges) {
      if (plunge.current != null) boxes.add(plunge.current);
      boxes.addAll(plunge.passed);
    }
    return new SearchState(boxes, open.spilled(), floor, impasse, incumbent.findings(), nodes);
  }

  /**
   * Runs a step in which boxes are for a moment in no account. If it fails, as it may for want of
   * memory, no bound and no checkpoint can be had from this pool any more.
   */
  private synchronized <T> T moving(Supplier<T> step) {
    damage.throwIfAny();
    try {
      return step.get();
    } catch (RuntimeException | Error failure) {
      damage.keep(failure);
      throw failure;
    }
  }

  private double lower() {
    damage.throwIfAny();
    double lower = Math.min(incumbent.upper(), Math.min(floor, impasse.bound()));
    lower = Math.min(lower, open.least());
    for (Plunge plunge : plunges) {
      if (plunge.current != null) lower = Math.min(lower, plunge.current.bound());
      for (Node node : plunge.passed) lower = Math.min(lower, node.bound());
    }
    return lower;
  }

  private void refuteCandidate() {
    double lower = lower();
    incumbent.refuteBelow(lower - gap.allowedAt(lower));
  }

  private synchronized void add(Node node) {
    open.add(node);
    notifyAll();
  }

  private boolean plungeInto(Plunge plunge, Node node) {
    double best = open.isEmpty() ? node.bound() : open.least();
    boolean tooFar =
        !open.isShortOfRoom() && node.bound() > best + PLUNGE_REACH * (incumbent.upper() - best);
    return !tooFar && (plunge.startedParked || !isParked(node.bound())) && begin(plunge, node);
  }

  private boolean begin(Plunge plunge, Node node) {
    boolean parked = isParked(node.bound());
    if ((parked && !parking.hasPatience(nodes))
        || !limits.allowNode(nodes - earlierNodes)
        || !makeRoom()) {
      return false;
    }
    parking.noteNode(parked);
    nodes++;
    plunge.current = node;
    return true;
  }

  private boolean isParked(double bound) {
    return parking.holds(bound, impasse);
  }

  private static boolean isIdle(Plunge plunge) {
    return plunge.current == null && plunge.passed.isEmpty();
  }

  /** Returns false if the disk has failed. */
  private boolean bringBestToHand() {
    try {
      do {
        dropClosedBoxes();
      } while (open.loadIfDue());
      return true;
    } catch (IOException unreadable) {
      DebugLog.note("the disk does not give boxes back", unreadable);
      limits.runOutOfRoom();
      return false;
    }
  }

  /** Returns false if there is none. */
  private boolean makeRoom() {
    if (open.makeRoom()) return true;
    limits.runOutOfRoom();
    return false;
  }

  /** If the best box is closed, so are all. */
  private void dropClosedBoxes() {
    if (!open.isEmpty() && gap.closes(open.least(), incumbent.upper())) {
      floor = Math.min(floor, open.least());
      open.clear();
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
