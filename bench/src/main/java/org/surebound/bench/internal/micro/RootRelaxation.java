package org.surebound.bench.internal.micro;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.surebound.model.Model;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.lp.CuttingPlaneLp;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.solvers.internal.lp.DualSimplex;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Inference;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * What a bound is proved from: the model's rows, the cuts and the objective's row, each with its
 * multiplier, and the box as it was before the proof.
 */
record RootRelaxation(List<Row> rows, double[] multipliers, Domain box, int objectiveColumn) {
  private static final LpRelaxation.Effort CUTTING = new LpRelaxation.Effort(20, 3);

  static RootRelaxation of(Model model) {
    Lifting lifting = new Lifting(model.snapshot().asMinimization());
    Domain box = new Domain(lifting, null);
    new Propagation(lifting).tighten(box);
    LpSolver solver = new DualSimplex(lifting.products().size());
    LpRelaxation relaxation =
        new CuttingPlaneLp(
            lifting,
            new Convexity(lifting),
            LpRelaxation.separatorsFor(lifting, new Convexity(lifting)),
            solver,
            null,
            () -> false,
            technique -> true,
            new Statistics());
    Domain.Probe undone = box.probe();
    relaxation.solve(box, POSITIVE_INFINITY, CUTTING);
    undone.close();

    // The solver still holds the last LP, whose rows are the model's and then the cuts.
    LpSolution solution = solver.solve(POSITIVE_INFINITY, () -> false);
    List<Row> rows = new ArrayList<>(lifting.rows());
    Inference inference = new Inference(lifting);
    for (Cut cut : relaxation.cuts()) rows.add(Objects.requireNonNull(inference.apply(cut, box)));
    rows.add(lifting.objectiveRow());
    double[] multipliers = Arrays.copyOf(solution.multipliers(), rows.size());
    multipliers[rows.size() - 1] = 1;
    return new RootRelaxation(rows, multipliers, box, lifting.objectiveColumn());
  }
}
