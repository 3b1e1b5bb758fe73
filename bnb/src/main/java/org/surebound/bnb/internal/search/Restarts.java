package org.surebound.bnb.internal.search;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.certificate.ProofSlot;
import org.surebound.bnb.internal.certificate.ProofTree;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.limits.SetUpOverdue;
import org.surebound.bnb.internal.node.Presolving;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.bnb.internal.tree.Snapshot;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.presolve.RestartBounds;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.certificate.Facts;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.domain.RootBox;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.presolve.Presolve;
import org.surebound.verify.internal.presolve.VariableBound;

/**
 * A search that starts again whenever its root has fixed a good share of the integers. It presolves
 * within the root's bounds, and keeps the incumbent, the root's bound and the pseudocosts.
 */
public final class Restarts {
  private static final String NAME = "restarts";
  private static final int MOST = 4;

  private final Consumer<Presolve> log;

  /** The work of the restarts, and of the searches that they have ended. */
  private final Statistics earlier = new Statistics();

  private volatile Search search;
  private @Nullable ProofTree tree;
  private int left;

  /**
   * Takes over a search that is set up.
   *
   * @param tree records its steps, if a certificate is wanted
   * @param allowed false for a search that must keep the problem which it has
   * @param log hears what each restart has left
   */
  public Restarts(Search first, @Nullable ProofTree tree, boolean allowed, Consumer<Presolve> log) {
    this.tree = tree;
    this.log = log;
    search = first;
    left = allowed && first.settings().uses("presolve") && first.settings().uses(NAME) ? MOST : 0;
  }

  /** The one that the latest state belongs to. */
  public Search search() {
    return search;
  }

  /** The state in which nothing has been done. */
  public SearchState start() {
    return search.start(tree == null ? ProofSlot.NONE : tree.root());
  }

  /** Does as {@link Search#run} does, with this gap and so many threads. */
  public SearchState run(
      SearchState start,
      Gap gap,
      int threads,
      RunLimits limits,
      SearchListener listener,
      Function<Search, Outsourcing> cluster) {
    SearchListener pausing = pausingAfterRoot(listener, limits);
    for (SearchState from = start; ; ) {
      Search current = search.under(gap, threads);
      SearchState end = current.run(from, limits, pausing, cluster.apply(current));
      Optional<SearchState> again = after(end, limits);
      if (again.isEmpty()) return end;
      from = again.get();
    }
  }

  private SearchListener pausingAfterRoot(SearchListener listener, RunLimits limits) {
    return new SearchListener() {
      @Override
      public void onBounds(Snapshot now) {
        listener.onBounds(now);
      }

      @Override
      public void onPoint(ProvedPoint better) {
        listener.onPoint(better);
      }

      @Override
      public void afterNode(Supplier<SearchState> now) {
        listener.afterNode(now);
      }

      @Override
      public void onNode(Node node, long nanos, List<Node> halves) {
        listener.onNode(node, nanos, halves);
        if (left == 0 || !node.isRoot() || halves.isEmpty()) return;
        RootBox root = halves.get(0).subproblem().root();
        if (RestartBounds.areWorthIt(search.lifting().problem(), root)) limits.pause();
      }

      @Override
      public @Nullable BoxTrace trace() {
        return listener.trace();
      }
    };
  }

  /** The state from which a paused run goes on, or nothing if the run is over. */
  private Optional<SearchState> after(SearchState end, RunLimits limits) {
    if (!limits.resume() || end.primal().ray() != null) return Optional.empty();
    RootBox root = end.root().orElse(null);
    if (root == null || limits.interruptWork()) return Optional.empty();
    long start = System.nanoTime();
    List<VariableBound> bounds = RestartBounds.of(search.lifting().presolve(), root);
    Presolve presolve =
        Presolving.again(root, bounds, search.settings(), limits::interruptWork, earlier);
    Search next = setUp(presolve, limits);
    if (next == null) return Optional.empty();
    next.pseudocosts().learnFrom(search.pseudocosts());
    RootBox box = root.boundOn(next.lifting());
    earlier.addAll(search.statistics());
    Node node = Node.root(box, restartTree(bounds));
    search = next;
    left--;
    earlier.meter(NAME).add(1, 1, System.nanoTime() - start);
    log.accept(presolve);
    // The cut-off under which the bounds were proved stays in the least pruned bound.
    return Optional.of(
        new SearchState(
            List.of(node),
            List.of(),
            Math.min(end.leastPruned(), end.primal().upper()),
            end.unresolved(),
            end.primal(),
            end.nodes() - 1));
  }

  /** Null if there is no time for it. */
  private @Nullable Search setUp(Presolve presolve, RunLimits limits) {
    try {
      return search.on(presolve, limits::pollSetUp);
    } catch (SetUpOverdue overdue) {
      return null;
    }
  }

  /** The next tree keeps these bounds of the root, and that of its objective. */
  private ProofSlot restartTree(List<VariableBound> bounds) {
    if (tree == null) return ProofSlot.NONE;
    BitSet kept = new BitSet();
    kept.set(Facts.end(search.lifting().objectiveColumn(), 1));
    for (VariableBound bound : bounds) kept.set(Facts.end(bound.column(), bound.sign()));
    tree = tree.restarted(search.lifting()::define, kept);
    return tree.root();
  }

  /** Writes the proof of a lower bound that a recorded search has reached. */
  public void certify(double lower, OutputStream out) throws IOException {
    ProofTree recorded = Objects.requireNonNull(tree);
    recorded.writeEarlierRootsTo(out);
    Transcript columns = new Transcript();
    search.lifting().define(columns);
    out.write(columns.bytes());
    recorded.writeTo(out, search.lifting().objectiveColumn(), lower);
  }

  /** Adds the work of all its searches. */
  public void addWorkTo(Statistics statistics) {
    statistics.addAll(earlier);
    statistics.addAll(search.statistics());
  }
}
