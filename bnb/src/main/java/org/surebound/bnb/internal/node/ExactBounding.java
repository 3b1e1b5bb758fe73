package org.surebound.bnb.internal.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.bnb.internal.lp.ExactLp;
import org.surebound.bnb.internal.tree.Incumbent;
import org.surebound.model.Sense;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.ExactBound;
import org.surebound.verify.internal.lp.LpProof;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * Solves the model's rows on a box as an exact LP, where doubles cannot decide: some point looks
 * feasible but has no proof, or the box cannot be split. Each failure doubles the wait for the next
 * try, and a success ends it.
 */
final class ExactBounding {
  static final String NAME = "exact LP";

  private static final int MOST_TERMS = 10_000;
  private static final int MOST_POLLS = 2_000;

  private final Lifting lifting;
  private final Incumbent incumbent;
  private final NodePropagator propagator;
  private final BooleanSupplier stop;
  private final Statistics.Meter meter;
  private final boolean suits;
  private long failuresInARow;
  private long wait;
  private int polls;

  ExactBounding(
      Lifting lifting,
      Incumbent incumbent,
      NodePropagator propagator,
      Settings settings,
      BooleanSupplier stop,
      Statistics statistics) {
    this.lifting = lifting;
    this.incumbent = incumbent;
    this.propagator = propagator;
    this.stop = stop;
    meter = statistics.meter(NAME);
    long terms = lifting.products().size();
    for (Row row : lifting.rows()) terms += row.size();
    suits = settings.uses(NAME) && !lifting.rows().isEmpty() && terms <= MOST_TERMS;
  }

  /** Tries a box that is about to be split, if there is an unproved point that it may hold. */
  boolean closesIfInDoubt(Domain domain, RelaxationSolution guess) {
    LocalPoint candidate = incumbent.primal().candidate();
    return candidate != null && !guess.hasFractional(domain) && closes(domain);
  }

  boolean closes(Domain domain) {
    if (!suits || wait-- > 0 || stop.getAsBoolean()) return false;
    boolean closed = meter.measure(() -> solve(domain));
    failuresInARow = closed ? 0 : failuresInARow + 1;
    wait = (1L << failuresInARow) - 1;
    return closed;
  }

  private boolean solve(Domain domain) {
    polls = 0;
    BooleanSupplier spent = () -> polls++ > MOST_POLLS || stop.getAsBoolean();
    LpProof proof = ExactLp.solve(programOn(domain), null, spent, progress -> {}).proof();
    proof.farkasRay().ifPresent(ray -> ExactBound.refute(domain, ray));
    proof.multipliers().ifPresent(y -> ExactBound.raise(domain, y));
    return propagator.isClosed(domain);
  }

  /** Each product is a variable within its bounds. */
  private Problem programOn(Domain domain) {
    Products products = lifting.products();
    List<Problem.Column> columns = new ArrayList<>();
    for (int j = 0; j < products.size(); j++) {
      Range bounds = new Range(ExactBound.end(domain, j, 1), ExactBound.end(domain, j, -1));
      columns.add(new Problem.Column("z" + j, bounds, false));
    }
    List<Problem.Row> rows = new ArrayList<>();
    for (int i = 0; i < lifting.rows().size(); i++) {
      Problem.Row row = lifting.sourceOf(i);
      rows.add(new Problem.Row(row.name(), products.linearize(row.body()), row.range()));
    }
    Polynomial objective = products.linearize(lifting.problem().objective());
    return new Problem(columns, rows, Sense.MINIMIZE, objective);
  }
}
