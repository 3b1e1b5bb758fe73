package org.surebound.bnb.internal.components;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.surebound.Limit;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.search.Outsourcing;
import org.surebound.bnb.internal.search.Restarts;
import org.surebound.bnb.internal.search.Search;
import org.surebound.bnb.internal.search.SearchListener;
import org.surebound.bnb.internal.search.WorkerThreads;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.bnb.internal.tree.Snapshot;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Component;
import org.surebound.verify.internal.columns.Decomposition;
import org.surebound.verify.internal.presolve.Presolve;

/**
 * Searches the parts in rounds, until the sum of their bounds is within the gap.
 *
 * <p>The first round has only the roots, so that the sum soon has both bounds. Each later one gives
 * the open parts more nodes than the last, and the threads take their turns side by side. The last
 * open part runs to its end with all threads. Only counts decide, so one thread is reproducible.
 */
public final class ComponentSearch {
  private static final long FIRST_TURN = 64;
  private static final int GROWTH = 4;

  /** A turn of fewer nodes is short: a large part can wait for it, and a cluster is too slow. */
  private static final long LONG_TURN = 1024;

  /** A part so many times as large as all other open ones lets them go first. */
  private static final int DOMINANT = 4;

  private final Presolve presolve;
  private final Decomposition decomposition;
  private final List<Part> parts;
  private final Function<Component, Restarts> afresh;
  private final Settings settings;
  private final RunLimits limits;
  private final Statistics statistics = new Statistics();
  private final Totals totals;

  /** Set once a part has no point, after which the others have nothing to add. */
  private volatile boolean infeasible;

  /** Set once a part is unbounded, after which the others need only a point. */
  private volatile boolean unbounded;

  /**
   * The parts are those of the decomposition, in its order. The listener hears of the sum.
   *
   * @param afresh sets up a new search, for a part that has to be refined
   */
  public ComponentSearch(
      Presolve presolve,
      Decomposition decomposition,
      List<Part> parts,
      Function<Component, Restarts> afresh,
      Settings settings,
      RunLimits limits,
      SearchListener listener) {
    this.presolve = presolve;
    this.decomposition = decomposition;
    this.parts = List.copyOf(parts);
    this.afresh = afresh;
    this.settings = settings;
    this.limits = limits;
    PointAssembly assembly =
        new PointAssembly(this.parts, presolve, settings.solvers(), limits::isOverdue);
    totals = new Totals(decomposition, this.parts, assembly, settings.gap(), listener, statistics);
  }

  /**
   * Gives the bounds on the sum.
   *
   * @param cluster for a part's search, where its boxes may go
   * @param afterNode runs on any thread, and on several at once
   */
  public SearchState run(Function<Search, Outsourcing> cluster, Runnable afterNode) {
    long lastNode = totals.snapshot().nodes() + Math.min(limits.nodes(), Long.MAX_VALUE / 2);
    PartListener listener = listener(afterNode);
    totals.assemble();
    long length = 0;
    for (List<Part> open = openParts(); !open.isEmpty(); open = openParts()) {
      play(turns(open, length, lastNode), open.size(), cluster, listener);
      totals.assemble();
      if (limits.reached().isPresent() || limits.interruptWork()) break;
      if (totals.snapshot().nodes() >= lastNode && haveAllBegun(open)) {
        if (!openParts().isEmpty()) limits.runOutOfNodes();
        break;
      }
      length = Math.max(FIRST_TURN, GROWTH * length);
    }
    return totals.conclude();
  }

  /** Readies parts that were stored to go on. */
  public void resume() {
    totals.assemble();
    totals.report();
    for (Part part : parts) {
      if (limits.interruptSetUp()) return;
      double stored = part.primal().upper();
      part.resume(limits);
      if (part.primal().upper() < stored) totals.noteBetterPoint(part);
    }
  }

  /** The bounds as they stand, when the heap has run out. */
  public SearchState salvage() {
    for (Part part : parts) part.abandon();
    return totals.salvage();
  }

  public Snapshot snapshot() {
    return totals.snapshot();
  }

  private boolean haveAllBegun(List<Part> open) {
    return limits.nodes() == 0 || open.stream().allMatch(part -> part.hasBegun() || isDone(part));
  }

  /** By rising size. If all have finished too far apart, some begin again with a smaller gap. */
  private List<Part> openParts() {
    List<Part> open = new ArrayList<>();
    Snapshot sum = totals.snapshot();
    if (settings.gap().closes(sum.lower(), sum.upper())) return open;
    for (Part part : parts) {
      if (!isDone(part)) open.add(part);
    }
    if (open.isEmpty() && !unbounded) {
      GapShares shares = shares();
      for (Part part : parts) {
        if (shares.isTooWide(part)) open.add(part);
      }
      for (Part part : open) refine(part);
    }
    open.sort(Comparator.comparingLong(part -> part.size));
    return open;
  }

  private void refine(Part part) {
    long start = System.nanoTime();
    part.refine(afresh.apply(part.component));
    statistics.meter("refined components").add(1, 1, System.nanoTime() - start);
  }

  private boolean isDone(Part part) {
    return part.isFinished()
        || infeasible
        || settings.gap().isRefutedBy(totals.upper())
        || (unbounded && part.primal().point() != null);
  }

  private GapShares shares() {
    return new GapShares(settings.gap(), parts, decomposition.constant(), totals.upper());
  }

  /** Deals out the nodes that are left, up to this many for each part beside its root. */
  private List<Turn> turns(List<Part> open, long length, long lastNode) {
    long left = lastNode - Math.max(1, totals.snapshot().nodes());
    boolean isLong = open.size() == 1 || length >= LONG_TURN;
    // A search that is interrupted loses its LP, so a large part had better run alone and once.
    int players = !isLong && left > 0 && isDominant(open) ? open.size() - 1 : open.size();
    GapShares shares = shares();
    List<Turn> turns = new ArrayList<>();
    for (Part part : open.subList(0, players)) {
      long nodes = Math.max(0, left + players - turns.size() - 1) / (players - turns.size());
      if (open.size() > 1) nodes = Math.min(nodes, length);
      left -= nodes;
      if (!part.hasBegun() && limits.nodes() > 0) nodes++;
      turns.add(new Turn(part, shares.of(part), nodes, isLong));
    }
    return turns;
  }

  private static boolean isDominant(List<Part> open) {
    long others = 0;
    for (Part part : open.subList(0, open.size() - 1)) others += part.size;
    return open.get(open.size() - 1).size > DOMINANT * others;
  }

  private void play(
      List<Turn> turns,
      int openParts,
      Function<Search, Outsourcing> cluster,
      PartListener listener) {
    int threads = Math.min(settings.threads(), Search.MOST_WORKERS);
    AtomicInteger next = new AtomicInteger();
    IntConsumer work =
        id -> {
          for (int k = next.getAndIncrement(); k < turns.size(); k = next.getAndIncrement()) {
            // What does not divide evenly goes to the largest parts, which come last.
            int workers = Math.max(1, (threads + k) / turns.size());
            take(turns.get(k), workers, openParts, cluster, listener);
          }
        };
    WorkerThreads crew = new WorkerThreads(work, limits::cancel);
    crew.guard(
        () -> {
          crew.growTo(Math.min(threads, turns.size()));
          work.accept(0);
        });
    crew.join();
  }

  private void take(
      Turn turn,
      int workers,
      int openParts,
      Function<Search, Outsourcing> cluster,
      PartListener listener) {
    Part part = turn.part();
    if (isDone(part) || limits.interruptSetUp() || (turn.nodes() == 0 && part.hasBegun())) return;
    RunLimits own = limits.share(turn.nodes(), openParts, () -> isDone(part));
    part.takeTurn(
        turn.gap(), workers, own, turn.isLong() ? cluster : search -> Outsourcing.NONE, listener);
    if (own.reached().equals(Optional.of(Limit.MEMORY))) limits.runOutOfRoom();
    if (part.lower() == POSITIVE_INFINITY) infeasible = true;
    if (part.primal().ray() != null) unbounded = true;
  }

  private PartListener listener(Runnable afterNode) {
    return new PartListener() {
      @Override
      public void onBounds() {
        totals.reportIfDue();
      }

      @Override
      public void onPoint(Part part) {
        totals.noteBetterPoint(part);
      }

      @Override
      public void afterNode() {
        afterNode.run();
      }
    };
  }

  /** Writes the proof of the lower bound with which a recorded search has ended. */
  public void certify(double lower, OutputStream out) throws IOException {
    Transcript head = new Transcript();
    presolve.write(head);
    out.write(head.bytes());
    for (Part part : parts) {
      if (lower < POSITIVE_INFINITY || part.lower() == POSITIVE_INFINITY) part.certify(out);
    }
  }

  /** Adds the work on all parts. */
  public void addWorkTo(Statistics all) {
    for (Part part : parts) part.addWorkTo(all);
    all.addAll(statistics);
  }
}
