package org.surebound.bnb.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/**
 * A dive on the continuous relaxation itself, for models whose LP is so loose that its integer
 * points cannot be completed. A local solve is costly, so each rounds a batch of integers. A batch
 * that fails is undone and tried smaller, and a single integer is then rounded the other way. If
 * that fails too, so has the batch before.
 */
final class NlpDive implements Heuristic {
  /** A batch that has been rounded, with the point that it came from. */
  private record Batch(
      Domain.Probe probe, LocalPoint from, double share, int count, boolean flipped) {}

  private static final double INTEGRALITY = 1e-5;

  /** A relaxation that is missed by more has no point nearby. */
  private static final double FEASIBLE = 1e-6;

  /** The share of the fractional integers in the first batch, and its change after each. */
  private static final double FIRST_BATCH = 0.2;

  private static final double BATCH_GROWTH = 1.5;
  private static final double BATCH_DECAY = 4;
  private static final double GREATEST_BATCH = 0.5;

  private static final int MAX_SOLVES = 60;
  private static final int MAX_FAILURES = 12;

  /** Once there is a point, a dive also takes no more than the LP has so far. */
  private static final long MOST_WORK = 2_000_000_000;

  /** Small models are solved before a dive is due. */
  private static final long DELAY = 2_000_000;

  private static final double SHARE = 0.05;

  private final SubNlp subNlp;
  private final SubSearch search;
  private final DiveRules rules;
  private int turn;

  NlpDive(SubNlp subNlp, SubSearch search, DiveRules rules) {
    this.subNlp = subNlp;
    this.search = search;
    this.rules = rules;
  }

  @Override
  public String name() {
    return "NLP diving";
  }

  @Override
  public double share() {
    return SHARE;
  }

  @Override
  public long headStart() {
    return DELAY;
  }

  @Override
  public void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points) {
    if (!hasOpenInteger(domain)) return;
    SubSearch.RoundingRule rule = turn++ % 2 == 0 ? rules.upwards() : rules.nearest();
    double[] start = Arrays.copyOf(guess.point(), subNlp.variables());
    Domain.Probe probe = domain.probe();
    try (probe) {
      LocalPoint root = subNlp.relax(subNlp.evaluate(start), domain);
      if (!isPromising(root)) return;
      subNlp.minimize(dive(domain, root, rule).values(), domain).ifPresent(points);
    }
  }

  /** Returns the last relaxed point that was feasible, and leaves the domain restricted to it. */
  private LocalPoint dive(Domain domain, LocalPoint root, SubSearch.RoundingRule rule) {
    boolean hasPoint = search.cutoff() < Double.POSITIVE_INFINITY;
    long limit = subNlp.work() + (hasPoint ? Math.min(MOST_WORK, search.pastWork()) : MOST_WORK);
    Deque<Batch> path = new ArrayDeque<>();
    LocalPoint at = root;
    double share = FIRST_BATCH;
    boolean flips = false;
    int failures = 0;
    for (int solves = 0; solves < MAX_SOLVES && failures < MAX_FAILURES; solves++) {
      int[] order = fractional(at.values(), domain, rule);
      if (order.length == 0 || subNlp.work() > limit || search.isStopped()) break;
      int count = flips ? 1 : (int) Math.ceil(share * order.length);
      path.push(new Batch(domain.probe(), at, share, count, flips));
      boolean rounded = true;
      for (int k = 0; k < count && rounded; k++) {
        rounded = round(domain, order[k], at.values()[order[k]], rule, flips);
      }
      LocalPoint next = rounded ? subNlp.relax(at, domain) : at;
      if (rounded && isPromising(next)) {
        at = next;
        share = Math.min(GREATEST_BATCH, BATCH_GROWTH * share);
        flips = false;
        continue;
      }
      Batch failed = backtrack(path);
      at = failed.from;
      if (failed.flipped) break;
      failures++;
      share = failed.share / BATCH_DECAY;
      flips = failed.count == 1;
    }
    return at;
  }

  /** Undoes batches up to one that has an alternative, or all of them, and returns the last. */
  private static Batch backtrack(Deque<Batch> path) {
    Batch undone;
    do {
      undone = path.pop();
      undone.probe.close();
    } while (undone.flipped && !path.isEmpty());
    return undone;
  }

  /** The local solver's point may be fractional even where the LP's is not. */
  private boolean hasOpenInteger(Domain domain) {
    for (int j = 0; j < subNlp.variables(); j++) {
      if (domain.isInteger(j) && domain.width(j) > 0) return true;
    }
    return false;
  }

  private boolean isPromising(LocalPoint point) {
    return point.violation() <= FEASIBLE && point.objective() < search.cutoff();
  }

  /** The open integers whose values are fractional, in the order in which to round them. */
  private static int[] fractional(double[] x, Domain domain, SubSearch.RoundingRule rule) {
    IntArrayList found = new IntArrayList();
    double[] costs = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      if (!domain.isInteger(j) || Math.abs(x[j] - Math.rint(x[j])) <= INTEGRALITY) continue;
      found.add(j);
      costs[j] = rule.cost(j, x[j], rule.roundsUp(j, x[j]));
    }
    int[] order = found.toIntArray();
    IntArrays.mergeSort(order, (i, j) -> Double.compare(costs[i], costs[j]));
    return order;
  }

  /** Takes the other side if propagation refutes the first. False if it refutes both. */
  private boolean round(
      Domain domain, int j, double x, SubSearch.RoundingRule rule, boolean flips) {
    boolean up = rule.roundsUp(j, x) != flips;
    return search.tryToFix(domain, j, up ? Math.ceil(x) : Math.floor(x))
        || search.tryToFix(domain, j, up ? Math.floor(x) : Math.ceil(x));
  }
}
