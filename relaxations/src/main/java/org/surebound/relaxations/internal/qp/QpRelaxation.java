package org.surebound.relaxations.internal.qp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.model.internal.Range;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.cuts.PerspectiveSeparator;
import org.surebound.relaxations.internal.lp.CutlessRelaxation;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.qp.DualActiveSet;
import org.surebound.solvers.internal.qp.QpSolution;
import org.surebound.solvers.internal.qp.QuadraticProgram;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.SafeBound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.TangentPlane;

/**
 * Bounds boxes by the continuous QP, in place of the LP and its cutting planes. The products of two
 * variables take no part in a solve or in a proof.
 */
public final class QpRelaxation implements CutlessRelaxation {
  public static final String NAME = "QP solves";

  /** New perspectives are not tried again after gaining less than this share of the way left. */
  private static final double LEAST_GAIN = 0.02;

  private static final long REPAIR_WORK = 2_000_000;
  private static final int WORK_PER_VARIABLE = 100;

  private final ConvexQp qp;
  private final Perspectives perspectives;
  private final DualActiveSet solver;
  private final QuadraticBound bound;
  private final double[] lower;
  private final double[] upper;
  private final BooleanSupplier stop;
  private final Statistics.Meter solves;
  private final Statistics.Meter adaptations;
  private final Statistics.Meter proofs;
  private long work;

  public QpRelaxation(ConvexQp qp, BooleanSupplier stop, Statistics statistics) {
    this.qp = qp;
    this.stop = stop;
    QuadraticProgram program = qp.program.withOwnObjective();
    SparseMatrix hessian = program.hessian();
    for (Square square : qp.squares) {
      int j = square.variable();
      hessian.values()[hessian.pattern().slot(j, j)] += 2 * Math.max(0, square.d());
    }
    perspectives = new Perspectives(qp, program);
    lower = new double[program.variables()];
    upper = new double[program.variables()];
    double[] widths = new double[program.variables()];
    for (int j = 0; j < widths.length; j++) {
      Range bounds = qp.lifting.problem().columns().get(j).bounds();
      widths[j] = bounds.approximateUpper() - bounds.approximateLower();
    }
    solver = new DualActiveSet(program, widths);
    bound = new QuadraticBound(qp.lifting);
    solves = statistics.meter(NAME);
    adaptations = statistics.meter(PerspectiveSeparator.NAME);
    proofs = statistics.meter("safe bounds");
  }

  @Override
  public RelaxationSolution solve(Domain domain, double cutoff, Effort effort) {
    QpSolution solution = solveOn(domain);
    RelaxationSolution guess = guessFrom(solution);
    double value = objectiveAt(guess);
    int stalls = 0;
    for (int round = 0; round < effort.rounds() && stalls < effort.stalls(); round++) {
      if (!guess.solved() || value > cutoff || !guess.hasFractional(domain)) break;
      QpSolution last = solution;
      if (!adaptations.measure(() -> perspectives.adaptTo(last, domain))) break;
      solver.readObjective();
      QpSolution next = solveOn(domain);
      RelaxationSolution nextGuess = guessFrom(next);
      double gain = objectiveAt(nextGuess) - value;
      if (!nextGuess.solved() || gain < -LEAST_GAIN * LpRelaxation.wayLeft(value, cutoff)) {
        perspectives.undo();
        solver.readObjective();
        break;
      }
      if (gain <= LEAST_GAIN * LpRelaxation.wayLeft(value, cutoff)) stalls++;
      solution = next;
      guess = nextGuess;
      value += gain;
    }
    prove(solution, domain);
    return guess;
  }

  @Override
  public double estimate(Domain domain, double cutoff, long allowance) {
    QpSolution solution = solveOn(domain);
    if (solution.status() == QpSolution.Status.STOPPED) return NEGATIVE_INFINITY;
    RelaxationSolution guess = guessFrom(solution);
    if (guess.solved() && objectiveAt(guess) < cutoff) return objectiveAt(guess);
    prove(solution, domain);
    return POSITIVE_INFINITY;
  }

  @Override
  public Optional<RelaxationSolution> guessOn(Domain domain, double cutoff) {
    RelaxationSolution guess = guessFrom(solveOn(domain));
    return guess.solved() && objectiveAt(guess) < cutoff ? Optional.of(guess) : Optional.empty();
  }

  @Override
  public double objectiveAt(RelaxationSolution guess) {
    return qp.objectiveAt(guess.point());
  }

  @Override
  public long work() {
    return work + solver.work();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  private QpSolution solveOn(Box box) {
    for (int j = 0; j < lower.length; j++) {
      lower[j] = box.lower(j);
      upper[j] = box.upper(j);
    }
    work += qp.lifting.columns();
    return solves.measure(
        () -> solver.solve(lower, upper, stop), s -> s.status() != QpSolution.Status.STOPPED);
  }

  private RelaxationSolution guessFrom(QpSolution solution) {
    double[] z = qp.lift(solution.point());
    perspectives.lift(z);
    return new RelaxationSolution(z, solution.status() == QpSolution.Status.OPTIMAL, null);
  }

  private void prove(QpSolution solution, Domain domain) {
    Budget repair = new Budget(REPAIR_WORK, stop);
    double[] x = solution.point();
    boolean ray = solution.status() == QpSolution.Status.INFEASIBLE;
    if (!Double.isFinite(Vectors.dot(x, x))) return;
    proofs.measure(
        () -> {
          if (!ray) {
            bound.add(new TangentPlane(qp.split, x), 1, domain);
            for (Square next : qp.squares) bound.addSquare(next, x[next.variable()], domain);
            perspectives.addCuts(solution, bound, domain);
          }
          int target = ray ? SafeBound.NO_TARGET : domain.objectiveColumn();
          bound.narrow(domain, solution.multipliers(), target, repair);
          return domain.isEmpty();
        });
    work += repair.spent() + qp.lifting.columns() + (long) WORK_PER_VARIABLE * x.length;
  }
}
