package org.surebound.bnb.internal.solve;

import java.util.Optional;
import org.surebound.bnb.internal.conic.ConicIterates;
import org.surebound.bnb.internal.conic.ConicSearch;
import org.surebound.bnb.internal.lp.ExactLp;
import org.surebound.bnb.internal.lp.LpOutcome;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.bnb.internal.tree.Snapshot;
import org.surebound.bnb.internal.verdict.Verdict;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.ConicForm;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.solvers.ConicSolver;
import org.surebound.verify.internal.lp.LpProof;

/** The exact solve of a continuous linear problem. */
public record LinearRun(Run run, boolean hadStart, LpOutcome lp) {
  public static LinearRun solve(Problem given, Run run) {
    Problem problem = run.question.pose(given);
    ExactLp.Start start =
        Optional.ofNullable(run.options.chosenSolver())
            .flatMap(solver -> start(problem, solver, run))
            .orElse(null);
    LpOutcome lp =
        ExactLp.solve(
            problem,
            start,
            run.limits::interruptWork,
            proof -> run.report(Snapshot.of(proof.lower(), proof.upper())));
    run.statistics.addAll(lp.statistics());
    run.certification.write(lp.proof(), problem);
    return new LinearRun(run, start != null, lp);
  }

  public SolveOutcome end() {
    LpProof proof = lp.proof();
    return run.end(
        Verdict.on(proof, run.gap(), run.limits, hadStart ? null : run.options.chosenSolver()),
        Solution.of(proof),
        Snapshot.of(proof.lower(), proof.upper()));
  }

  private static Optional<ExactLp.Start> start(Problem problem, ConicSolver solver, Run run) {
    ConicForm form = ConicForm.of(problem);
    ConicProblem conic = form.problem().asMinimization();
    ConicIterates iterates =
        run.statistics
            .meter(ConicSearch.SOLVING)
            .measure(
                () ->
                    ConicIterates.by(
                        solver, conic, conic::dual, run.options.settings().threads(), run::poll),
                ConicIterates::hasAnswer);
    if (!iterates.hasAnswer()) return Optional.empty();
    return Optional.of(
        new ExactLp.Start(
            ConicIterates.answer(iterates.primal()),
            form.rowMultipliers(ConicIterates.answer(iterates.dual()))));
  }
}
