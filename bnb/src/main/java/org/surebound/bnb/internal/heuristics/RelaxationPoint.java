package org.surebound.bnb.internal.heuristics;

import java.util.function.Consumer;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/** The LP's own point, when it is all but feasible. */
public final class RelaxationPoint implements Heuristic {

  private final SubNlp subNlp;
  private final boolean exact;

  /** An exact relaxation drops nothing but integrality. */
  public RelaxationPoint(SubNlp subNlp, boolean exact) {
    this.exact = exact;
    this.subNlp = subNlp;
  }

  @Override
  public String name() {
    return "relaxation point";
  }

  /** An exact one with no fractional integer may have settled its box. */
  @Override
  public boolean isUrgent(Domain domain, RelaxationSolution guess) {
    return exact && guess.solved() && !guess.hasFractional(domain);
  }

  @Override
  public void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points) {
    subNlp.roundIfAlmostFeasible(guess.point(), domain).ifPresent(points);
  }
}
