package org.surebound.bnb.internal.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.Limit;
import org.surebound.Relaxation;
import org.surebound.bnb.internal.cluster.Dispatcher;
import org.surebound.bnb.internal.io.SpillFile;
import org.surebound.bnb.internal.limits.SetUpOverdue;
import org.surebound.bnb.internal.node.Presolving;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.bnb.internal.search.Outsourcing;
import org.surebound.bnb.internal.search.Restarts;
import org.surebound.bnb.internal.search.Search;
import org.surebound.bnb.internal.search.SearchListener;
import org.surebound.bnb.internal.storage.CheckpointFile;
import org.surebound.bnb.internal.storage.CheckpointTerms;
import org.surebound.bnb.internal.storage.ComponentBytes;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.bnb.internal.verdict.Verdict;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.columns.Decomposition;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.presolve.Presolve;

/** The branch and bound of one solve, with its files. */
public final class SearchRun {
  private final Problem problem;
  private final Settings settings;
  private final Run run;
  private final Consumer<ProvedPoint> pointListener;

  /** Null until it is set up. */
  private @Nullable Restarts begun;

  private @Nullable ComponentRun begunApart;

  public SearchRun(
      Problem problem, Settings settings, Run run, Consumer<ProvedPoint> pointListener) {
    this.problem = run.question.pose(problem);
    this.settings = settings.under(run.question.aim(settings.gap()), settings.threads());
    this.run = run;
    this.pointListener = pointListener;
  }

  /** Searches from the root, and writes the certificate if one is wanted. */
  public SolveOutcome solve() {
    try {
      return solveAfresh();
    } catch (OutOfMemoryError full) {
      return salvage();
    }
  }

  /**
   * Resumes from the checkpoint if that exists, and saves the search there.
   *
   * @throws IOException if the checkpoint cannot be used
   */
  public SolveOutcome solve(Path checkpoint, CheckpointTerms terms) throws IOException {
    try {
      return solveWithCheckpoint(checkpoint, terms);
    } catch (OutOfMemoryError full) {
      return salvage();
    }
  }

  private SolveOutcome solveWithCheckpoint(Path checkpoint, CheckpointTerms terms)
      throws IOException {
    try (CheckpointFile file = new CheckpointFile(checkpoint, terms);
        SpillFile spill = new SpillFile(file.folder())) {
      Checkpointing saves = new Checkpointing(checkpoint, file, run);
      Presolve presolve =
          file.exists() ? file.storedPresolve(problem.asMinimization()) : presolve();
      Optional<Decomposition> components =
          file.exists()
              ? saves.read((body, warnings) -> ComponentBytes.readHead(body, presolve.problem()))
              : ComponentRun.componentsOf(presolve, settings, run);
      PresolveSummary.of(presolve).ifPresent(run.options.logListener());
      if (components.isPresent()) {
        return byComponents(presolve, components.get(), spill).solve(saves, spill, pointListener);
      }
      Search search =
          newSearch(
              file.exists() ? presolve : breakingSymmetry(presolve), settings, spill, () -> {});
      Restarts restarts = begin(search, !file.exists());
      SearchState end =
          search(
              restarts,
              saves.start(search, spill, run),
              now -> saves.whenDue(() -> saves.save(restarts.search(), now.get())));
      saves.save(restarts.search(), end);
      return conclude(restarts, end);
    }
  }

  private SolveOutcome solveAfresh() {
    try (SpillFile spill = new SpillFile(Path.of(System.getProperty("java.io.tmpdir")))) {
      Presolve presolve = presolve();
      PresolveSummary.of(presolve).ifPresent(run.options.logListener());
      run.limits.pollSetUp();
      Optional<Decomposition> components = ComponentRun.componentsOf(presolve, settings, run);
      if (components.isPresent()) {
        return byComponents(presolve, components.get(), spill)
            .solve(problem.sense(), pointListener);
      }
      Search search = newSearch(breakingSymmetry(presolve), settings, spill, run.limits::pollSetUp);
      Restarts restarts = begin(search, true);
      SearchState end = search(restarts, restarts.start(), now -> {});
      run.certification.write(end, restarts::certify, problem.sense());
      return conclude(restarts, end);
    } catch (SetUpOverdue overdue) {
      return run.endWithNoBounds(run.limits.reached().orElseThrow());
    }
  }

  private Restarts begin(Search search, boolean fresh) {
    boolean restarts = fresh && run.options.trace() == null;
    begun = new Restarts(search, run.certification.addTree(), restarts, run::logRestart);
    return begun;
  }

  private SearchState search(
      Restarts restarts, SearchState start, Consumer<Supplier<SearchState>> afterNode) {
    SearchListener listener = run.listenerFor(pointListener, afterNode);
    return restarts.run(
        start, settings.gap(), settings.threads(), run.limits, listener, this::dispatcher);
  }

  private ComponentRun byComponents(Presolve presolve, Decomposition components, SpillFile spill) {
    ComponentRun apart =
        new ComponentRun(
            presolve,
            components,
            settings,
            run,
            (part, own, poll) -> newSearch(part, own, spill, poll),
            this::dispatcher);
    begunApart = apart;
    return apart;
  }

  /**
   * The open boxes and the workers' solvers are garbage by now, which leaves room for a result and
   * its certificate. A checkpoint stays as it was last saved.
   */
  private SolveOutcome salvage() {
    if (begunApart != null) return begunApart.salvage(problem.sense());
    if (begun == null) return run.endWithNoBounds(Limit.MEMORY);
    SearchState end = run.lastReported();
    run.certification.write(end, begun::certify, problem.sense());
    return conclude(begun, end, Verdict.on(end.snapshot(), settings.gap(), Limit.MEMORY));
  }

  /** A picture of the boxes is in the plane of the model's own variables, with all their range. */
  private Presolve presolve() {
    Problem minimization = problem.asMinimization();
    return run.options.trace() != null
        ? Presolving.epigraphsOnly(minimization)
        : Presolving.of(minimization, settings, run.limits::interruptSetUp, run.statistics);
  }

  private Presolve breakingSymmetry(Presolve presolve) {
    return run.options.trace() != null
        ? presolve
        : Presolving.breakingSymmetry(
            presolve, settings, run.limits::interruptSetUp, run.statistics);
  }

  private Search newSearch(Presolve presolve, Settings own, SpillFile spill, Runnable poll) {
    Search search = new Search(presolve, own, spill, poll);
    Optional<String> excess = search.sdpExcess();
    if (settings.relaxation() == Relaxation.SDP && excess.isPresent()) {
      throw run.options
          .tooLarge()
          .because("the model's SDP relaxation would have " + excess.get(), 0);
    }
    search.lpShortage().ifPresent(run.options.warningListener());
    return search;
  }

  private Outsourcing dispatcher(Search search) {
    return Optional.ofNullable(run.options.cluster())
        .<Outsourcing>map(
            cluster -> new Dispatcher(cluster, search, settings, run.options.warningListener()))
        .orElse(Outsourcing.NONE);
  }

  private SolveOutcome conclude(Restarts restarts, SearchState end) {
    Search search = restarts.search();
    Verdict verdict = Verdict.on(search.problem(), end, settings.gap(), run.limits, run.question);
    return conclude(restarts, end, search.lpShortage().map(verdict::hamperedBy).orElse(verdict));
  }

  private SolveOutcome conclude(Restarts restarts, SearchState end, Verdict verdict) {
    restarts.addWorkTo(run.statistics);
    return run.end(verdict, Solution.of(end.primal()), end.snapshot());
  }
}
