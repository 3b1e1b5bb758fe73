package org.surebound.bnb.internal.search;

import java.util.List;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.bnb.internal.certificate.Recording;
import org.surebound.bnb.internal.node.BoxTracker;
import org.surebound.bnb.internal.node.NodeProcessor;
import org.surebound.bnb.internal.node.Outcome;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.bnb.internal.tree.NodeQueue;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Focus;
import org.surebound.verify.internal.domain.Halves;

/** One thread's part of a run: it takes the best box, and dives from there with a warm LP. */
final class Worker {
  private final int id;
  private final NodeQueue queue;
  private final Reporter reporter;
  private final NodeProcessor processor;
  private final Focus focus;
  private final BoxTracker tracker;
  private final Statistics.Meter nodes;

  Worker(
      int id,
      NodeQueue queue,
      Reporter reporter,
      NodeProcessor processor,
      Focus focus,
      BoxTracker tracker,
      Statistics statistics) {
    this.id = id;
    this.queue = queue;
    this.reporter = reporter;
    this.processor = processor;
    this.focus = focus;
    this.tracker = tracker;
    this.nodes = statistics.meter("nodes");
  }

  /**
   * Works until the run is over.
   *
   * @param afterSplit runs each time that there are new boxes for others to take
   * @param afterDive runs each time that this worker holds no box
   */
  void run(Runnable afterSplit, Runnable afterDive) {
    for (Node node = queue.take(id); node != null; node = queue.take(id)) {
      dive(node, afterSplit);
      afterDive.run();
    }
  }

  private void dive(Node start, Runnable afterSplit) {
    Node node = start;
    while (true) {
      long began = System.nanoTime();
      focus.enter(node.subproblem());
      Recording recording = node.proof().begin(focus.domain());
      Outcome outcome = process(node);
      if (!(outcome instanceof Outcome.Divided divided)) {
        recording.close();
        reporter.afterNode();
        leave(outcome);
        reporter.onNode(node, System.nanoTime() - began, List.of());
        return;
      }
      Split split = divided.split();
      Recording.Slots proofs = recording.split(split.variable(), split.at());
      reporter.afterNode();
      Halves halves = focus.split(split.variable(), split.at());
      Node first = child(node, halves, proofs, divided, split.prefersAbove());
      Node second = child(node, halves, proofs, divided, !split.prefersAbove());
      reporter.onNode(node, System.nanoTime() - began, List.of(first, second));
      boolean goesOn = queue.split(id, halves, first, second);
      afterSplit.run();
      if (!goesOn) return;
      node = first;
    }
  }

  private Outcome process(Node node) {
    Domain domain = focus.domain();
    // A solve that runs out of heap claims the last bound that it has told, and a certificate has
    // the steps of finished nodes only.
    tracker.follow(domain, node.isRoot() && !node.proof().isRecorded());
    Outcome outcome =
        nodes.measure(() -> processor.process(node, domain), Outcome.Pruned.class::isInstance);
    tracker.leave(domain, outcome);
    return outcome;
  }

  private void leave(Outcome outcome) {
    if (outcome instanceof Outcome.Undecided undecided) {
      queue.giveUp(id, focus.bound(), undecided.unresolved());
    } else {
      queue.discard(id, focus.bound());
    }
  }

  private static Node child(
      Node parent, Halves halves, Recording.Slots proofs, Outcome.Divided divided, boolean above) {
    return new Node(
        halves.half(above),
        parent.depth() + 1,
        divided.split().branch(above),
        divided.start(),
        proofs.half(above));
  }
}
