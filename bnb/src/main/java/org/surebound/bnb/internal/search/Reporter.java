package org.surebound.bnb.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.surebound.bnb.internal.tree.Incumbent;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.bnb.internal.tree.NodeQueue;
import org.surebound.verify.internal.domain.ProvedBound;
import org.surebound.verify.internal.points.ProvedPoint;

/** Tells a listener of each better point and, at intervals, of the bounds. */
public final class Reporter {
  private final NodeQueue queue;
  private final Incumbent incumbent;
  private final SearchListener listener;
  private final ReportPace pace = new ReportPace();
  private double reportedUpper = POSITIVE_INFINITY;

  Reporter(NodeQueue queue, Incumbent incumbent, SearchListener listener) {
    this.queue = queue;
    this.incumbent = incumbent;
    this.listener = listener;
  }

  void onNode(Node node, long nanos, List<Node> halves) {
    listener.onNode(node, nanos, halves);
  }

  public void afterNode() {
    listener.afterNode(queue::state);
    reportIfDue();
  }

  /** A large root takes long, and its bound is told as it rises. */
  void onRootBound(ProvedBound bound) {
    queue.noteRoot(bound);
    reportIfDue();
  }

  public void reportIfDue() {
    if (pace.isDue()) report();
  }

  synchronized void report() {
    ProvedPoint point = incumbent.primal().point();
    if (point != null && point.objective().upper() < reportedUpper) {
      reportedUpper = point.objective().upper();
      listener.onPoint(point);
    }
    pace.noteReport();
    listener.onBounds(queue.snapshot());
  }
}
