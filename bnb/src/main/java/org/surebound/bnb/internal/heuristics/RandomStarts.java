package org.surebound.bnb.internal.heuristics;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/** Local descents from random points of the box. */
public final class RandomStarts implements Heuristic {
  private static final int MOST_STARTS = 4;
  private static final long MOST_WORK = 50_000_000;

  /** Starts lie within this many times the guess's size from the guess, however wide the box. */
  private static final double SPREAD = 100;

  private final SubNlp subNlp;
  private final SplittableRandom random;

  public RandomStarts(SubNlp subNlp, long seed) {
    this.subNlp = subNlp;
    this.random = new SplittableRandom(seed);
  }

  @Override
  public String name() {
    return "random starts";
  }

  @Override
  public boolean runsOnce() {
    return true;
  }

  @Override
  public void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points) {
    long limit = subNlp.work() + MOST_WORK;
    for (int k = 0; k < MOST_STARTS && subNlp.work() < limit; k++) {
      double[] start = new double[subNlp.variables()];
      for (int j = 0; j < start.length; j++) {
        double centre =
            guess.solved() ? guess.point()[j] : SubNlp.clamp(0, domain.lower(j), domain.upper(j));
        double reach = SPREAD * Math.max(1, Math.abs(centre));
        double from = Math.max(domain.lower(j), centre - reach);
        double to = Math.min(domain.upper(j), centre + reach);
        double value = from + random.nextDouble() * (to - from);
        start[j] = Double.isFinite(value) ? value : centre;
      }
      subNlp.minimize(start, domain).ifPresent(points);
    }
  }
}
