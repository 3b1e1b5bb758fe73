package org.surebound.bnb.internal.heuristics;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/**
 * Descents before any relaxation is solved, which on a large model can take longer than all of
 * them. They start from 1, from the middle and from 0, as far as the box allows. The flat start
 * comes first, since products have no gradient at 0, and 0 is often the middle too.
 */
final class FirstPoint implements Heuristic {
  /** With fewer rows and columns the first LP is cheaper than a descent, and a better start. */
  private static final int LEAST_SIZE = 500;

  /** No further start is tried after this much work, with a point and without one. */
  private static final long WORK_WITH_POINT = 10_000_000;

  private static final long WORK_WITHOUT_POINT = 200_000_000;

  /** The middle of a range is taken no further than this from the point that is nearest to 0. */
  private static final double REACH = 1e3;

  private final SubNlp subNlp;
  private final @Nullable FeasibilityJump jump;
  private final Supplier<Optional<double[]>> incumbent;

  /** The jump, which a model with integers has, moves each start onto the linear rows. */
  FirstPoint(
      SubNlp subNlp, @Nullable FeasibilityJump jump, Supplier<Optional<double[]>> incumbent) {
    this.subNlp = subNlp;
    this.jump = jump;
    this.incumbent = incumbent;
  }

  static boolean suits(Lifting lifting) {
    return lifting.columns() + lifting.rows().size() >= LEAST_SIZE;
  }

  @Override
  public String name() {
    return "first point";
  }

  @Override
  public boolean comesFirst() {
    return true;
  }

  @Override
  public void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points) {
    long before = subNlp.work();
    for (double[] start : List.of(nearest(1, domain), middle(domain), nearest(0, domain))) {
      boolean hasPoint = incumbent.get().isPresent();
      if (subNlp.work() - before > (hasPoint ? WORK_WITH_POINT : WORK_WITHOUT_POINT)) return;
      if (jump == null) {
        subNlp.minimize(start, domain).ifPresent(points);
      } else if (!hasPoint) {
        subNlp.minimize(jump.from(start, domain).orElse(start), domain).ifPresent(points);
      }
    }
  }

  private static double[] nearest(double value, Domain domain) {
    double[] point = new double[domain.lifting().columns()];
    for (int j = 0; j < point.length; j++) {
      point[j] = SubNlp.clamp(value, domain.lower(j), domain.upper(j));
    }
    return point;
  }

  private static double[] middle(Domain domain) {
    double[] point = nearest(0, domain);
    for (int j = 0; j < point.length; j++) {
      double middle = domain.lower(j) / 2 + domain.upper(j) / 2;
      if (Double.isFinite(middle)) {
        point[j] = SubNlp.clamp(middle, point[j] - REACH, point[j] + REACH);
      }
    }
    return point;
  }
}
