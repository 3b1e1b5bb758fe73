package org.surebound.bnb.internal.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.Covariance;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/**
 * Draws points around the relaxation's, and improves each by tabu search, or else by a local
 * descent.
 */
public final class RandomRounding implements Heuristic {

  private final SubNlp subNlp;
  private final Problem problem;
  private final SplittableRandom random;
  private final boolean walks;

  /** Made at its first use. */
  private @Nullable TabuSearch tabuSearch;

  public RandomRounding(Lifting lifting, SubNlp subNlp, long seed) {
    this.subNlp = subNlp;
    this.random = new SplittableRandom(seed);
    this.problem = lifting.problem();
    walks = TabuSearch.admits(problem);
  }

  @Override
  public String name() {
    return "random rounding";
  }

  @Override
  public boolean roundsSdp() {
    return true;
  }

  @Override
  public void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points) {
    Covariance covariance = guess.covariance();
    if (walks && tabuSearch == null) tabuSearch = new TabuSearch(problem, random);
    TabuSearch tabu = tabuSearch;
    if (tabu == null) {
      if (covariance == null) return;
      subNlp.minimize(covariance.sample(guess.point(), random), domain).ifPresent(points);
      return;
    }
    long before = tabu.work();
    points.accept(subNlp.evaluate(tabu.improve(sample(guess))));
    subNlp.charge(tabu.work() - before);
  }

  /** Without an SDP, each binary is rounded up with the probability that the guess gives it. */
  private double[] sample(RelaxationSolution guess) {
    Covariance covariance = guess.covariance();
    if (covariance != null) return covariance.sample(guess.point(), random);
    double[] point = Arrays.copyOf(guess.point(), subNlp.variables());
    for (int j = 0; j < point.length; j++) {
      if (problem.columns().get(j).integer()) point[j] += random.nextDouble() - 0.5;
    }
    return point;
  }
}
