package org.surebound.bnb.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/**
 * Iterated local search: it draws some of the incumbent's variables anew, and descends from there.
 * How many is random too, from one to all, since no one size of step suits every model. Integers
 * move by one, and at most a few at a time.
 */
final class BasinHopping implements Heuristic {
  private static final double SHARE = 0.05;

  /** Small models are solved before a hop is due. */
  private static final long DELAY = 500_000;

  /** A new value lies within this many times the old one's size from it. */
  private static final double SPREAD = 100;

  private static final int MOST_INTEGER_MOVES = 3;

  private final SubNlp subNlp;
  private final Supplier<Optional<double[]>> incumbent;
  private final SplittableRandom random;
  private final IntArrayList integers = new IntArrayList();
  private final IntArrayList continuous = new IntArrayList();

  BasinHopping(Lifting lifting, SubNlp subNlp, Supplier<Optional<double[]>> incumbent, long seed) {
    this.subNlp = subNlp;
    this.incumbent = incumbent;
    random = new SplittableRandom(seed).split();
    for (int j = 0; j < subNlp.variables(); j++) {
      if (subNlp.lower(j) == subNlp.upper(j)) continue;
      (lifting.problem().columns().get(j).integer() ? integers : continuous).add(j);
    }
  }

  @Override
  public String name() {
    return "basin hopping";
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
    Optional<double[]> best = incumbent.get();
    if (best.isEmpty() || continuous.isEmpty()) return;
    double[] start = best.get().clone();
    double share = Math.pow(continuous.size(), -random.nextDouble());
    for (int k = 0; k < continuous.size(); k++) {
      if (random.nextDouble() < share) redraw(start, continuous.getInt(k));
    }
    int moves = integers.isEmpty() ? 0 : random.nextInt(MOST_INTEGER_MOVES + 1);
    for (int k = 0; k < moves; k++) move(start, integers.getInt(random.nextInt(integers.size())));
    points.accept(subNlp.minimizeAnywhere(start, domain));
  }

  private void redraw(double[] x, int j) {
    double reach = SPREAD * Math.max(1, Math.abs(x[j]));
    double from = Math.max(subNlp.lower(j), x[j] - reach);
    double to = Math.min(subNlp.upper(j), x[j] + reach);
    x[j] = from + random.nextDouble() * (to - from);
  }

  private void move(double[] x, int j) {
    boolean up =
        x[j] + 1 <= subNlp.upper(j) && (x[j] - 1 < subNlp.lower(j) || random.nextBoolean());
    x[j] = SubNlp.clamp(up ? x[j] + 1 : x[j] - 1, subNlp.lower(j), subNlp.upper(j));
  }
}
