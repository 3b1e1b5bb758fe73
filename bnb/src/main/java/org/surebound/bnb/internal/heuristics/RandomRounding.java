package org.surebound.bnb.internal.heuristics;

import java.util.Arrays;
import java.util.Optional;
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
  private final boolean hasEquations;
  private int turn;

  /** Made at its first use. */
  private @Nullable TabuSearch tabuSearch;

  public RandomRounding(Lifting lifting, SubNlp subNlp, long seed) {
    this.subNlp = subNlp;
    this.random = new SplittableRandom(seed);
    this.problem = lifting.problem();
    hasEquations =
        problem.rows().stream().anyMatch(row -> row.range().isPoint() && row.body().degree() == 1);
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
      if (covariance != null) descend(covariance, guess.point(), domain).ifPresent(points);
      return;
    }
    long before = tabu.work();
    points.accept(subNlp.evaluate(tabu.improve(sample(guess))));
    subNlp.charge(tabu.work() - before);
  }

  private Optional<LocalPoint> descend(Covariance covariance, double[] mean, Domain domain) {
    if (!hasEquations || turn++ % 2 == 1) {
      return subNlp.minimize(covariance.sample(mean, random), domain);
    }
    double[] start = covariance.sampleGivenColumn(mean, random);
    if (domain.lifting().hasIntegers()) return subNlp.minimize(start, domain);
    // A descent would begin in the middle of the bounds, and forget the choice.
    return Optional.of(subNlp.project(Arrays.copyOf(start, subNlp.variables()), domain));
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
