package org.surebound.bnb.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.io.DebugLog;
import org.surebound.bnb.internal.io.SpillFile;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.domain.Halves;
import org.surebound.verify.internal.domain.ProvedBound;
import org.surebound.verify.internal.ledger.Ledger;

/**
 * Chooses which open box each worker gets next. It only keeps them in order: the {@link Ledger}
 * counts a box, with the bound that it had when taken, until a proof about it comes back. The
 * halves that a {@link Plunge} has passed join the others when it ends.
 */
public final class NodeQueue {
  private static final long POLL_MILLIS = 50;

  private final OpenBoxes open;
  private final List<Plunge> plunges;
  private final Incumbent incumbent;
  private final Gap gap;
  private final Parking parking;
  private final RunLimits limits;
  private final long earlierNodes;
  private final Ledger ledger;
  private @Nullable ProvedBound interim;
  private UnresolvedNode unresolved;
  private long nodes;

  public NodeQueue(
      SearchState start,
      @Nullable SpillFile spill,
      Incumbent incumbent,
      Gap gap,
      int workers,
      RunLimits limits) {
    this.incumbent = incumbent;
    this.gap = gap;
    this.limits = limits;
    parking = new Parking(incumbent, gap);
    ledger = Ledger.load(start.subproblems(), start.leastPruned());
    open = new OpenBoxes(start, ledger, limits::bytes, spill);
    plunges = Stream.generate(() -> new Plunge(open, incumbent)).limit(workers).toList();
    earlierNodes = start.nodes();
    unresolved = start.unresolved();
    nodes = start.nodes();
  }

  /** Hands a worker its next box, waiting for one if need be; or null when the run is over. */
  public synchronized @Nullable Node take(int worker) {
    Plunge plunge = plunges.get(worker);
    while (!plunge.passed.isEmpty()) {
      Node earlier = plunge.passed.pop();
      if (plunge.backtrack() && plungeInto(plunge, earlier)) return earlier;
      add(earlier);
    }
    while (true) {
      if (!bringBestToHand()) break;
      refuteCandidate();
      if (!open.isEmpty()) {
        Node best = open.removeBest();
        plunge.restart(isParked(best.bound()));
        if (begin(plunge, best)) return best;
        open.add(best);
        break;
      }
      if (plunges.stream().allMatch(Plunge::isIdle) || !awaitBoxes()) break;
    }
    notifyAll();
    return null;
  }

  /** Replaces a worker's box by its halves, and returns whether it is to go on with the first. */
  public synchronized boolean split(int worker, Halves halves, Node first, Node second) {
    ledger.split(halves);
    Plunge plunge = plunges.get(worker);
    // With the queue empty, another worker may be waiting for the second half.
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

  public synchronized void discard(int worker, ProvedBound bound) {
    ledger.prune(bound);
    plunges.get(worker).current = null;
  }

  public synchronized void giveUp(int worker, ProvedBound bound, UnresolvedNode reason) {
    Plunge plunge = plunges.get(worker);
    if (limits.interruptWork()) {
      // Its last steps were cut short, so a resumed search may yet decide it.
      plunge.passed.push(Objects.requireNonNull(plunge.current));
    } else {
      ledger.prune(bound);
      unresolved = unresolved.lower(reason);
    }
    plunge.current = null;
  }

  /**
   * Makes the best boxes that are not parked an idle worker's, up to a number and a size. Unless it
   * {@linkplain #settle settles} them, they are the rest of its plunge.
   */
  public synchronized List<Node> lend(int worker, long most, long mostBytes) {
    Deque<Node> lent = plunges.get(worker).passed;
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
  public synchronized SearchState shareOf(List<Node> boxes) {
    return new SearchState(boxes, List.of(), POSITIVE_INFINITY, unresolved, incumbent.primal(), 0);
  }

  /** Replaces the lent boxes by what is left of their shares, which have all boxes in memory. */
  public synchronized void settle(int worker, List<SearchState> left) {
    ledger.exchange(
        Node.subproblemsOf(plunges.get(worker).passed),
        left.stream().flatMap(share -> share.subproblems().stream()).toList(),
        left.stream().mapToDouble(SearchState::leastPruned).min().orElseThrow());
    for (SearchState share : left) {
      share.boxes().forEach(this::add);
      unresolved = unresolved.lower(share.unresolved());
      incumbent.offer(share.primal());
      nodes += share.nodes();
    }
    plunges.get(worker).passed.clear();
    parking.noteNode(false);
    makeRoom();
  }

  public synchronized long waiting() {
    return open.size() + plunges.stream().mapToLong(plunge -> plunge.passed.size()).sum();
  }

  public synchronized long nodesLeft() {
    return limits.nodes() - (nodes - earlierNodes);
  }

  public synchronized Snapshot snapshot() {
    double lower = interim == null ? ledger.lower() : ledger.lowerWith(interim);
    return new Snapshot(nodes, waiting(), Math.min(incumbent.upper(), lower), incumbent.upper());
  }

  /** Lets snapshots show what has been proved so far about the root. */
  public synchronized void noteRoot(ProvedBound bound) {
    interim = bound;
  }

  /**
   * At any moment. A box that a worker holds is in it as it was when taken. This fails if a step
   * has lost a box, as one may for want of memory.
   */
  public synchronized SearchState state() {
    List<Node> boxes = open.held();
    for (Plunge plunge : plunges) {
      if (plunge.current != null) boxes.add(plunge.current);
      boxes.addAll(plunge.passed);
    }
    SearchState state =
        new SearchState(
            boxes, open.spilled(), ledger.leastPruned(), unresolved, incumbent.primal(), nodes);
    ledger.requireAllOpen(state.subproblems());
    return state;
  }

  private double lower() {
    return Math.min(incumbent.upper(), ledger.lower());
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
    return plunge.reaches(node, isParked(node.bound())) && begin(plunge, node);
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
    return parking.holds(bound, unresolved);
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
    if (!open.isEmpty() && gap.closes(open.least(), incumbent.upper())) open.pruneAll();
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
