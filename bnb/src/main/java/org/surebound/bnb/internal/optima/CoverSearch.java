package org.surebound.bnb.internal.optima;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.bnb.internal.certificate.ProofSlot;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.node.BoxTracker;
import org.surebound.bnb.internal.node.NodeProcessor;
import org.surebound.bnb.internal.node.Outcome;
import org.surebound.bnb.internal.node.PreparedProblem;
import org.surebound.bnb.internal.node.Presolving;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.node.WorkerTools;
import org.surebound.bnb.internal.results.Optima;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.tree.Incumbent;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.bnb.internal.tree.PrimalBounds;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.sdp.WarmStart;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Halves;
import org.surebound.verify.internal.domain.LeadingTerms;
import org.surebound.verify.internal.ledger.Cover;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.presolve.Presolve;

/**
 * A depth-first branch and bound that keeps all points which are as good as the incumbent, and
 * splits what is left until it is small. The node loop is the usual one, on a problem for which
 * {@code verify} refuses each step that could lose a tie.
 */
public final class CoverSearch {
  public static final String NAME = "all optima";

  private static final int MOST_BOXES = 10_000;

  private static final int LEAST_ROOM = 100;

  /** The most bounds that all boxes may have together. */
  private static final int MOST_ENTRIES = 10_000_000;

  /** A cluster is still small at so many times the width of a small box. */
  private static final double SMALL_CLUSTER = 1000;

  private final RunLimits limits;
  private final Predicate<ProvedPoint> isOptimal;
  private final Resolution resolution;
  private final WidthBranching branching;
  private final Incumbent incumbent;
  private final Cover cover;
  private final Clusters clusters;
  private final ClusterPoints points;
  private final NodeProcessor processor;
  private final @Nullable LeadingTerms far;
  private final Deque<Node> open = new ArrayDeque<>();
  private final int mostBoxes;
  private long nodes;
  private int boxes;

  /**
   * Sets the search up, unless that is {@linkplain RunLimits#pollSetUp overdue}.
   *
   * @param variables the columns that are to become small
   * @param best the incumbent, which is proved on this very problem
   * @param isOptimal whether a point is good enough to be shown
   * @param stop polls the limits
   */
  public CoverSearch(
      Problem minimization,
      int[] variables,
      @Nullable ProvedPoint best,
      Predicate<ProvedPoint> isOptimal,
      Settings given,
      RunLimits limits,
      BooleanSupplier stop) {
    this.limits = limits;
    this.isOptimal = isOptimal;
    resolution = new Resolution(minimization, variables);
    branching = new WidthBranching(resolution);
    Settings settings =
        given.under(new Gap(0, 0), 1).withPlugins(given.plugins().branchingFirstBy(branching));
    Presolve presolve = Presolving.keepingTies(minimization, settings, limits::interruptSetUp);
    PreparedProblem prepared = new PreparedProblem(presolve, settings, limits::pollSetUp);
    WorkerTools tools = new WorkerTools(prepared, settings, stop, new Statistics());
    incumbent = new Incumbent(new PrimalBounds(best, null, null));
    cover = tools.newCover();
    clusters = new Clusters(cover, resolution);
    points = new ClusterPoints(prepared, resolution, settings.solvers(), limits::isOverdue);
    BoxTracker untracked = new BoxTracker(null, () -> {});
    processor = tools.newProcessor(0, tools.newRelaxation(), incumbent, () -> {}, untracked);
    far = settings.uses("leading terms") ? new LeadingTerms(prepared.lifting()) : null;
    mostBoxes =
        Math.min(MOST_BOXES, Math.max(LEAST_ROOM, MOST_ENTRIES / (1 + resolution.columns())));
  }

  /** Searches within what so many earlier nodes have left of the limits. */
  public Optima run(long earlierNodes) {
    open.push(new Node(cover.root(), 0, null, null, ProofSlot.NONE));
    while (!open.isEmpty() && hasRoom() && limits.allowNode(earlierNodes + nodes)) {
      process(open.pop());
    }
    Optima.Ending ending =
        open.isEmpty()
            ? Optima.Ending.FINISHED
            : hasRoom() ? Optima.Ending.STOPPED : Optima.Ending.TOO_MANY;
    while (!open.isEmpty()) {
      cover.enter(open.pop().subproblem());
      clusters.keep(false);
    }
    return conclude(ending);
  }

  private boolean hasRoom() {
    return boxes + open.size() <= mostBoxes;
  }

  public long nodes() {
    return nodes;
  }

  private void process(Node node) {
    Domain domain = cover.enter(node.subproblem());
    if (clusters.hold(domain)) {
      clusters.keep(false);
      return;
    }
    nodes++;
    Outcome outcome = processor.process(node, domain);
    if (far != null) far.narrow(domain);
    Outcome.Divided divided = outcome instanceof Outcome.Divided some ? some : null;
    Split split =
        domain.isEmpty()
            ? null
            : branching.split(
                domain, divided == null ? null : divided.split(), clusters.widthFor(domain));
    if (split == null) {
      keep(domain);
      return;
    }
    Halves halves = cover.split(split.variable(), split.at());
    WarmStart start = divided == null ? null : divided.start();
    for (boolean above : new boolean[] {!split.prefersAbove(), split.prefersAbove()}) {
      open.push(
          new Node(
              halves.half(above), node.depth() + 1, split.branch(above), start, ProofSlot.NONE));
    }
  }

  /** The point of a new cluster may improve the incumbent, and so shrink all that follow. */
  private void keep(Domain domain) {
    if (!domain.isEmpty()) boxes++;
    Clusters.Entry fresh = clusters.keep(true);
    if (fresh == null) return;
    points.search(fresh, branching.guessIn(domain), isOptimal);
    if (fresh.point != null) incumbent.offer(fresh.point);
  }

  private Optima conclude(Optima.Ending ending) {
    ProvedPoint best = incumbent.primal().point();
    if (!limits.isOverdue()) clusters.joinStrays();
    Map<Cover.Cluster, Clusters.Entry> entries = new HashMap<>();
    for (Clusters.Entry entry : clusters.entries()) entries.put(entry.hull, entry);
    List<Optima.Region> regions = new ArrayList<>();
    boolean small = true;
    for (Cover.Cluster cluster : cover.clustersUnder(best)) {
      Clusters.Entry entry = Objects.requireNonNull(entries.get(cluster));
      if (best != null && points.liesIn(best, cluster)) entry.offer(best);
      if (entry.point == null || !isOptimal.test(entry.point)) {
        points.search(entry, centreOf(cluster), isOptimal);
      }
      ProvedPoint shown = entry.point != null && isOptimal.test(entry.point) ? entry.point : null;
      regions.add(regionOf(cluster, shown));
      small &= resolution.extent(cluster) <= SMALL_CLUSTER * resolution.width;
    }
    regions.sort((a, b) -> Arrays.compare(a.box().lower(), b.box().lower()));
    boolean wide = ending == Optima.Ending.FINISHED && !small;
    return new Optima(regions, wide ? Optima.Ending.WIDE : ending);
  }

  private double[] centreOf(Cover.Cluster cluster) {
    double[] centre = new double[resolution.columns()];
    for (int j = 0; j < centre.length; j++) {
      double middle = cluster.lower(j) / 2 + cluster.upper(j) / 2;
      centre[j] =
          Double.isFinite(middle)
              ? middle
              : Math.max(cluster.lower(j), Math.min(cluster.upper(j), 0));
    }
    return centre;
  }

  /** The box grows to hold its point. */
  private Optima.Region regionOf(Cover.Cluster cluster, @Nullable ProvedPoint point) {
    IntervalVector box =
        IntervalVector.of(
            resolution.columns(),
            j -> {
              Interval range = new Interval(cluster.lower(j), cluster.upper(j));
              return point == null ? range : range.hull(point.enclosure(j));
            });
    return new Optima.Region(
        box, point == null ? null : Solution.of(new PrimalBounds(point, null, null)));
  }
}
