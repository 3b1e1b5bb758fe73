package org.surebound.bnb.internal.node;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.surebound.bnb.internal.limits.Heap;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.sdp.Cutoff;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.relaxations.internal.sdp.WarmStart;
import org.surebound.verify.internal.domain.Domain;

/**
 * Runs OBBT over the sparse SDP. Where that relaxation is nearly tight, the incumbent's value
 * confines each variable to a sliver of its range. Products of the new bounds then raise the
 * relaxation, which shrinks the ranges again, so a few rounds do what no tree of this size could.
 */
final class SdpObbtRounds {
  /** So many columns share one relaxation and its analytic centre. The first batch is a trial. */
  private static final int BATCH = 24;

  private static final int TRIAL = 3;

  /** The columns of a batch must on average lose this share of their width. */
  private static final double LEAST_SHRINKAGE = 0.25;

  private static final int MOST_ROUNDS = 10;

  /** Runs that do not halve a box's gap may take this share of the relaxation's work. */
  private static final double SHARE_FOR_FAILURES = 0.3;

  /** A certificate keeps each dual until its box is done, and these may take this much heap. */
  private static final double SHARE_OF_HEAP = 0.25;

  private static final long RECORDED_BYTES_PER_COLUMN = 400;

  private final SdpRelaxation relaxation;
  private final NodePropagator propagator;
  private final BooleanSupplier stop;
  private final Statistics.Meter batches;
  private final boolean wanted;
  private long wasted;

  SdpObbtRounds(
      SdpRelaxation relaxation,
      NodePropagator propagator,
      Settings settings,
      BooleanSupplier stop,
      Statistics statistics) {
    this.relaxation = relaxation;
    this.propagator = propagator;
    this.stop = stop;
    batches = statistics.meter("OBBT by SDP");
    wanted = settings.uses(batches.name());
  }

  /** For a box that has just been solved. Returns its last solution, and it may have closed. */
  SdpRelaxation.Solution runIfDue(Domain domain, SdpRelaxation.Solution first, Cutoff cutoff) {
    long before = relaxation.work();
    double gap = propagator.cutoff() - domain.bound();
    if (!wanted || gap == POSITIVE_INFINITY || wasted > SHARE_FOR_FAILURES * before) return first;
    SdpRelaxation.Solution last = run(domain, first, cutoff);
    if (propagator.cutoff() - domain.bound() > gap / 2) wasted += relaxation.work() - before;
    return last;
  }

  private SdpRelaxation.Solution run(Domain domain, SdpRelaxation.Solution first, Cutoff cutoff) {
    SdpRelaxation.Solution last = first;
    long columnsLeft = mostColumns(domain);
    int size = TRIAL;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int[] columns = relaxation.worthTightening(last.guess());
      for (int next = 0; next < columns.length; next += size, size = BATCH) {
        int[] batch = Arrays.copyOfRange(columns, next, Math.min(columns.length, next + size));
        columnsLeft -= batch.length;
        if (columnsLeft < 0 || stop.getAsBoolean()) return last;
        WarmStart start = last.start();
        boolean shrunk = batches.measure(() -> shrinks(domain, batch, start));
        if (propagator.closesByPropagation(domain) || stop.getAsBoolean()) return last;
        last = relaxation.solve(domain, cutoff, start).orElse(last);
        if (propagator.closesByPropagation(domain) || !shrunk) return last;
      }
    }
    return last;
  }

  private static long mostColumns(Domain domain) {
    if (!domain.isRecorded()) return Long.MAX_VALUE;
    return (long) (SHARE_OF_HEAP * Heap.OF_THIS_JVM.size())
        / (RECORDED_BYTES_PER_COLUMN * domain.size());
  }

  private boolean shrinks(Domain domain, int[] batch, WarmStart start) {
    double[] widths = Arrays.stream(batch).mapToDouble(domain::width).toArray();
    relaxation.tighten(domain, batch, start);
    double lost = 0;
    for (int k = 0; k < batch.length; k++) {
      if (widths[k] > 0 && widths[k] < POSITIVE_INFINITY) {
        lost += 1 - domain.width(batch[k]) / widths[k];
      }
    }
    return domain.isEmpty() || lost > LEAST_SHRINKAGE * batch.length;
  }
}
