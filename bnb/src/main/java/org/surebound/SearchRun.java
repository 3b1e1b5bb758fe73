package org.surebound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.Search;
import org.surebound.bnb.internal.SearchState;
import org.surebound.bnb.internal.Settings;
import org.surebound.bnb.internal.Snapshot;
import org.surebound.bnb.internal.cluster.Dispatcher;
import org.surebound.bnb.internal.storage.CheckpointFile;
import org.surebound.bnb.internal.storage.SpillFile;
import org.surebound.model.Model;

/** The branch and bound of one solve, with its files. */
final class SearchRun {
  private final Model model;
  private final Settings settings;
  private final Run run;

  SearchRun(Model model, Settings settings, Run run) {
    this.model = model;
    this.settings = settings;
    this.run = run;
  }

  Result solve() {
    Path checkpoint = run.options.checkpoint().orElse(null);
    if (checkpoint == null) return solveAfresh();
    if (run.certification.isWanted()) {
      throw new CheckpointException(
          checkpoint, "a certificate has to come from one unbroken run", null);
    }
    try (CheckpointFile file = new CheckpointFile(checkpoint);
        SpillFile spill = new SpillFile(file.folder())) {
      Search search = newSearch(spill, () -> {});
      Checkpointing saves = new Checkpointing(checkpoint, file, search, run);
      SearchState end =
          search.run(
              saves.start(spill, run),
              run.limits,
              run.listenerFor(model, saves::saveIfDue),
              dispatcher(search));
      saves.save(end);
      return conclude(search, end);
    } catch (IOException unusable) {
      String cause =
          unusable instanceof FileSystemException e && e.getReason() != null
              ? e.getReason()
              : unusable.getMessage();
      throw new CheckpointException(checkpoint, String.valueOf(cause), unusable);
    }
  }

  private Result solveAfresh() {
    try (SpillFile spill = new SpillFile(Path.of(System.getProperty("java.io.tmpdir")))) {
      Search search;
      try {
        search =
            run.certification.isWanted()
                ? newSearch(null, () -> {})
                : newSearch(spill, this::throwIfOverdue);
      } catch (CancellationException overdue) {
        Snapshot nothing = Snapshot.of(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        run.report(nothing);
        return new Result(
            model, run.end(Verdict.stoppedBy(run.limits.reached().orElseThrow()), null, nothing));
      }
      SearchState start = search.start(run.certification.beginTree());
      SearchState end =
          search.run(start, run.limits, run.listenerFor(model, now -> {}), dispatcher(search));
      run.certification.write(search, end, model.sense());
      return conclude(search, end);
    }
  }

  /** A checkpoint or a certificate needs the set-up, but a plain result can do without. */
  private void throwIfOverdue() {
    if (run.limits.isOverdue()) throw new CancellationException();
  }

  private Search newSearch(@Nullable SpillFile spill, Runnable poll) {
    Search search = new Search(model.snapshot().asMinimization(), settings, spill, poll);
    Optional<String> excess = search.sdpExcess();
    if (settings.relaxation() == Relaxation.SDP && excess.isPresent()) {
      throw ModelTooLargeException.forSdp(excess.get());
    }
    return search;
  }

  private @Nullable Dispatcher dispatcher(Search search) {
    return run.options
        .cluster()
        .map(cluster -> new Dispatcher(cluster, search, settings, run.options.warningListener()))
        .orElse(null);
  }

  private Result conclude(Search search, SearchState end) {
    run.statistics.addAll(search.statistics());
    Verdict verdict = Verdict.on(search.problem(), end, settings.gap(), run.limits);
    return new Result(model, run.end(verdict, Solution.of(end.findings()), end.snapshot()));
  }
}
