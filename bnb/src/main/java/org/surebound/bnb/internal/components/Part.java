package org.surebound.bnb.internal.components;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.search.Outsourcing;
import org.surebound.bnb.internal.search.Restarts;
import org.surebound.bnb.internal.search.Resumption;
import org.surebound.bnb.internal.search.Search;
import org.surebound.bnb.internal.search.SearchListener;
import org.surebound.bnb.internal.tree.PrimalBounds;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.bnb.internal.tree.Snapshot;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Component;
import org.surebound.verify.internal.points.ProvedPoint;

/** The search of one component, which goes on from turn to turn. Any thread may read its state. */
public final class Part {
  /** A state, and the search that it belongs to. */
  public record Moment(Search search, SearchState state) {}

  /** A lower bound, and the search that has proved it. */
  private record Floor(double bound, Restarts search) {}

  final Component component;

  /** Its variables and terms, to which the work of a node is taken to be proportional. */
  final long size;

  /** What is left of its share of the gap after each refinement has halved that. */
  double tightness = 1;

  /** The work of the searches that a refinement has replaced. */
  private final Statistics earlier = new Statistics();

  private Restarts search;
  private volatile Supplier<Moment> moment;
  private volatile Snapshot latest;
  private volatile PrimalBounds primal;

  /** The best that a replaced search has proved. */
  private Floor floor;

  /** Of its last turn, if that has left nothing to search. */
  private @Nullable Gap finishedUnder;

  /** One that goes on from this state of its search. */
  public Part(Component component, Restarts search, SearchState start) {
    this.component = component;
    this.search = search;
    long terms = component.problem().objective().size();
    for (Problem.Row row : component.problem().rows()) terms += row.body().size();
    size = component.size() + terms;
    floor = new Floor(NEGATIVE_INFINITY, search);
    Moment first = new Moment(search.search(), start);
    moment = () -> first;
    latest = start.snapshot();
    primal = start.primal();
  }

  /** At any time. */
  public Moment now() {
    return moment.get();
  }

  SearchState state() {
    return now().state;
  }

  double lower() {
    return Math.max(floor.bound, latest.lower());
  }

  PrimalBounds primal() {
    return primal;
  }

  /** About how far apart its bounds are. */
  double width() {
    return primal.upper() - lower();
  }

  /** The best guess at its minimum. */
  double estimate() {
    return Double.isFinite(primal.upper())
        ? primal.upper()
        : Double.isFinite(lower()) ? lower() : 0;
  }

  boolean hasBegun() {
    return latest.nodes() > 0;
  }

  long nodesBelowRoot() {
    return Math.max(0, latest.nodes() - 1);
  }

  long openBoxes() {
    return latest.openBoxes();
  }

  boolean isFinished() {
    return finishedUnder != null;
  }

  /** Whether it has finished within its gap, and so could be asked for a smaller one. */
  boolean isClosed() {
    if (finishedUnder == null) return false;
    // An earlier turn, or an earlier run, may have pruned under a wider gap.
    return finishedUnder.closes(lower(), primal.upper())
        || (openBoxes() == 0 && state().unresolved().bound() > lower());
  }

  /** Whether it has finished under a target that no better point has made void. */
  boolean hasMissedTarget() {
    return finishedUnder != null && finishedUnder.target() == primal.upper();
  }

  /** Searches until the limits end the turn. */
  void takeTurn(
      Gap gap,
      int threads,
      RunLimits limits,
      Function<Search, Outsourcing> cluster,
      PartListener progress) {
    SearchListener listener =
        new SearchListener() {
          @Override
          public void onBounds(Snapshot now) {
            latest = now;
            progress.onBounds();
          }

          @Override
          public void onPoint(ProvedPoint point) {
            if (primal.point() != null && point.objective().upper() >= primal.upper()) return;
            primal = new PrimalBounds(point, null, null);
            progress.onPoint(Part.this);
          }

          @Override
          public void afterNode(Supplier<SearchState> now) {
            Search current = search.search();
            moment = () -> new Moment(current, now.get());
            progress.afterNode();
          }
        };
    SearchState end = search.run(state(), gap, threads, limits, listener, cluster);
    moveTo(end);
    if (limits.reached().isEmpty() || primal.ray() != null) finishedUnder = gap;
  }

  /** The boxes that a wider gap has closed are gone, so a new search begins under its incumbent. */
  void refine(Restarts fresh) {
    if (latest.lower() >= floor.bound) floor = new Floor(latest.lower(), search);
    search.addWorkTo(earlier);
    search = fresh;
    moveTo(SearchState.of(fresh.start().boxes().get(0), primal, latest.nodes()));
    finishedUnder = null;
    tightness /= 2;
  }

  /** Lets its boxes go, for want of memory. The last reported bound stands for them. */
  void abandon() {
    Moment left = new Moment(search.search(), SearchState.abandoned(latest, primal.point()));
    moment = () -> left;
  }

  /** Proves again what a stored search has not kept, under a gap that discards nothing more. */
  void resume(RunLimits limits) {
    moveTo(Resumption.of(search.search().under(new Gap(0, 0), 1), state(), limits));
  }

  private void moveTo(SearchState next) {
    Moment reached = new Moment(search.search(), next);
    moment = () -> reached;
    latest = next.snapshot();
    primal = next.primal();
  }

  /** Writes the proof of its lower bound. */
  void certify(OutputStream out) throws IOException {
    Transcript head = new Transcript();
    component.write(head, lower());
    out.write(head.bytes());
    (floor.bound >= latest.lower() ? floor.search : search).certify(lower(), out);
  }

  void addWorkTo(Statistics statistics) {
    statistics.addAll(earlier);
    search.addWorkTo(statistics);
  }
}
