package org.surebound.bnb.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.ConditionalBound;
import org.surebound.Limit;
import org.surebound.bnb.internal.conic.ConicIterates;
import org.surebound.bnb.internal.conic.ConicSearch;
import org.surebound.bnb.internal.conic.Footprint;
import org.surebound.bnb.internal.conic.GivenSide;
import org.surebound.bnb.internal.conic.StopSignals;
import org.surebound.bnb.internal.limits.Heap;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.results.ConicOutcome;
import org.surebound.bnb.internal.results.Duality;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.bnb.internal.tree.Snapshot;
import org.surebound.bnb.internal.verdict.Verdict;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.PolynomialForm;
import org.surebound.solvers.ConicSolvers;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.conic.PrimalDualProof;
import org.surebound.verify.internal.explicit.ExplicitOptimum;
import org.surebound.verify.internal.explicit.TwoSidedLmi;
import org.surebound.verify.internal.explicit.UnmetCondition;

/** One solve of a conic problem, by the most exact method that fits it. */
public final class ConicRun {
  /** The allowance for Wolkowicz's solution: a few seconds of exact arithmetic. */
  private static final long EXPLICIT_WORK = 1_000_000_000;

  private final ConicProblem problem;
  private final Run run;
  private final long bytes;

  /** Null until an approximate solve begins. */
  private @Nullable PrimalDualProof proved;

  /** Refuses a problem that the memory could not hold, even with no other solve beside it. */
  public ConicRun(ConicProblem problem, Run run) {
    double footprint = Footprint.bytes(problem);
    run.options.requireMemory(footprint);
    bytes = (long) footprint;
    run.options.assumptions().check(problem);
    if (run.certification.isWanted() && !problem.isExact()) {
      throw new IllegalArgumentException(
          "a certificate needs exact data, and the model has intervals");
    }
    // A linear run poses its own problem, and conditional bounds are about the one that is given.
    boolean isLp = problem.isLinear() && problem.isExact();
    boolean assumes = !run.options.assumptions().equals(Assumptions.NONE);
    this.problem = isLp || assumes ? problem : run.question.pose(problem);
    this.run = run;
  }

  public ConicOutcome solve() {
    return withinMemory(this::solveByBestMethod);
  }

  /** Proves what it can from another solver's answer. */
  public ConicOutcome prove(GivenSide x, @Nullable GivenSide y) {
    List<double[]> multipliers = y == null ? List.of() : List.of(y.nearest());
    return withinMemory(
        () -> {
          ConicSearch search = newSearch(false);
          search.takeAsWritten(x, y);
          return prove(
              search, new ConicIterates(List.of(x.nearest()), multipliers, false, false), "");
        });
  }

  private ConicOutcome withinMemory(Supplier<ConicOutcome> work) {
    Heap.Lease lease = Heap.OF_THIS_JVM.reserve(bytes, run::poll).orElse(null);
    if (lease == null) return withNoBounds(run.limits.reached().orElse(Limit.CANCELLATION));
    try (lease) {
      return work.get();
    } catch (OutOfMemoryError full) {
      return proved == null ? withNoBounds(Limit.MEMORY) : salvage(proved);
    }
  }

  private ConicOutcome withNoBounds(Limit limit) {
    return new ConicOutcome(run.endWithNoBounds(limit), Duality.NONE, List.of(), null, 0);
  }

  /** The solver's matrices are garbage by now, which leaves room for a result. */
  private ConicOutcome salvage(PrimalDualProof proof) {
    Snapshot bounds = Snapshot.of(proof.lower(), proof.upper());
    run.certification.write(proof, problem.sense());
    Verdict verdict = Verdict.on(bounds, run.gap(), Limit.MEMORY);
    SolveOutcome common = run.end(verdict, Solution.of(proof, ConicIterates.NONE), bounds);
    return new ConicOutcome(common, Duality.of(proof), List.of(), null, 0);
  }

  private ConicOutcome solveByBestMethod() {
    if (problem.isLinear() && problem.isExact()) {
      LinearRun exact = LinearRun.solve(PolynomialForm.of(problem), run);
      return exactly(exact.end(), Duality.of(exact.lp().proof()), null);
    }
    // A certificate has no rule for the explicit solution.
    Optional<TwoSidedLmi> lmi =
        run.certification.isWanted() ? Optional.empty() : TwoSidedLmi.in(problem);
    try {
      return lmi.isPresent() ? explicitly(lmi.get()) : approximately("");
    } catch (UnmetCondition unmet) {
      return approximately(
          " The explicit solution of an interval SDP does not apply: " + unmet.getMessage() + ".");
    }
  }

  private ConicOutcome explicitly(TwoSidedLmi lmi) throws UnmetCondition {
    ExplicitOptimum optimum = ExplicitOptimum.of(lmi, new Budget(EXPLICIT_WORK, run::poll));
    Snapshot bounds = Snapshot.of(optimum.minimum().lower(), optimum.minimum().upper());
    run.report(bounds);
    Verdict verdict =
        Verdict.onExact(bounds, run.gap())
            .adding(" The model is an interval SDP, and was solved explicitly.");
    return exactly(
        run.end(verdict, Solution.of(optimum.solution(), null), bounds),
        Duality.of(optimum, problem.variables().dimension()),
        optimum);
  }

  /** Assumptions can add nothing to an exact answer. */
  private static ConicOutcome exactly(
      SolveOutcome common, Duality duality, @Nullable ExplicitOptimum explicit) {
    return new ConicOutcome(common, duality, List.of(), explicit, 0);
  }

  private ConicOutcome approximately(String remark) {
    run.limits.keepInReserve(Footprint.timeOfProof(problem));
    ConicSearch search = newSearch(run.options.conicSolver().equals(ConicSolvers.interiorPoint()));
    return prove(search, search.solve(), remark);
  }

  /** Another solver's answer is not replaced by one of our own in more digits. */
  private ConicSearch newSearch(boolean ourOwn) {
    Settings settings = run.options.settings().under(run.gap(), run.options.settings().threads());
    proved =
        run.certification.isWanted()
            ? PrimalDualProof.witnessed(problem)
            : new PrimalDualProof(problem);
    return new ConicSearch(
        proved,
        run.options.conicSolver(),
        settings.withTechniques(
            name -> settings.uses(name) && (ourOwn || !name.equals(ConicSearch.PRECISE))),
        new StopSignals(run::poll, run.limits::isOverdue),
        run.statistics,
        proof -> run.report(Snapshot.of(proof.lower(), proof.upper())));
  }

  private ConicOutcome prove(ConicSearch search, ConicIterates iterates, String remark) {
    search.prove(iterates);
    PrimalDualProof proof = search.proof();
    List<ConditionalBound> conditional =
        run.options.assumptions().bounds(problem, proof::sizedBounds, iterates);
    Snapshot bounds = Snapshot.of(proof.lower(), proof.upper());
    run.report(bounds);
    run.certification.write(proof, problem.sense());
    Verdict verdict =
        Verdict.on(search, run.gap(), run.limits, run.options.chosenSolver()).adding(remark);
    // Measuring how far an answer misses takes as long as proving it.
    ConicIterates shown = run.limits.isOverdue() ? ConicIterates.NONE : iterates;
    return new ConicOutcome(
        run.end(verdict, Solution.of(proof, shown), bounds),
        Duality.of(proof),
        conditional,
        null,
        search.furtherSolves());
  }
}
