package org.surebound.bnb.internal.heuristics;

import java.util.function.Consumer;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/** A local descent from the LP's point. */
public final class LocalSearch implements Heuristic {
  private static final long DELAY = 20_000_000;

  private final SubNlp subNlp;
  private final boolean waits;

  /** One that waits is for a problem whose points another heuristic nearly always finds. */
  public LocalSearch(SubNlp subNlp, boolean waits) {
    this.waits = waits;
    this.subNlp = subNlp;
  }

  @Override
  public String name() {
    return "local search";
  }

  @Override
  public long headStart() {
    return waits ? DELAY : 0;
  }

  @Override
  public void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points) {
    subNlp.minimize(guess.point(), domain).ifPresent(points);
  }
}
