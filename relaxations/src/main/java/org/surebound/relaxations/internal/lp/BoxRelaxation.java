package org.surebound.relaxations.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * The relaxation with no rows and no cuts, for a heap that has no room for an LP. Its optimum is
 * the box's cheapest corner. It proves nothing, since FBBT on the objective gives the same bound.
 */
public final class BoxRelaxation implements CutlessRelaxation {
  /** It is {@code t - c'z = constant}, with t last. */
  private final Row objective;

  private final int columns;
  private long work;

  public BoxRelaxation(Lifting lifting) {
    objective = lifting.objectiveRow();
    columns = lifting.products().size();
  }

  @Override
  public RelaxationSolution solve(Domain domain, double cutoff, Effort effort) {
    return cheapestCorner(domain);
  }

  @Override
  public double estimate(Domain domain, double cutoff, long allowance) {
    RelaxationSolution corner = cheapestCorner(domain);
    return corner.solved() ? objectiveAt(corner) : NEGATIVE_INFINITY;
  }

  @Override
  public Optional<RelaxationSolution> guessOn(Domain domain, double cutoff) {
    return Optional.of(cheapestCorner(domain)).filter(RelaxationSolution::solved);
  }

  /** A column that has no cost, or no bound on its cheaper side, stays as near to 0 as it can. */
  private RelaxationSolution cheapestCorner(Box box) {
    double[] point = new double[columns];
    Arrays.setAll(point, j -> Math.max(box.lower(j), Math.min(box.upper(j), 0)));
    boolean bounded = true;
    for (int k = 0; k < objective.size() - 1; k++) {
      double end = box.end(objective.column(k), objective.low(k) < 0 ? 1 : -1);
      if (Double.isFinite(end)) point[objective.column(k)] = end;
      bounded &= Double.isFinite(end);
    }
    work += columns;
    return new RelaxationSolution(point, bounded, null);
  }

  @Override
  public double objectiveAt(RelaxationSolution guess) {
    double value = objective.lower();
    for (int k = 0; k < objective.size() - 1; k++) {
      value -= objective.low(k) * guess.point()[objective.column(k)];
    }
    return value;
  }

  @Override
  public long work() {
    return work;
  }
}
