package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Instance;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;

/**
 * Runs solvers on instances: for each instance one solver after the other, and several instances at
 * once.
 */
record Contest(Processes processes, Journal journal, int jobs, Terminal terminal) {
  Contest {
    BadInput.unless(jobs > 0, "--jobs must be positive");
  }

  /** The contestants' results, in their order. */
  List<Entrant> run(List<Contestant> contestants, List<Instance> instances)
      throws InterruptedException, ExecutionException {
    List<Entrant> entrants =
        contestants.stream()
            .map(c -> new Entrant(c.name(), c.terms(), new ConcurrentHashMap<>()))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<String> runs = new ExecutorCompletionService<>(pool);
      instances.forEach(instance -> runs.submit(() -> run(contestants, instance, entrants)));
      for (int done = 1; done <= instances.size(); done++) {
        Future<String> ended = runs.take();
        BadInput.unless(!processes.isClosed(), "stopped; the same command resumes the run");
        terminal.note(Terminal.format("%4d/%d %s", done, instances.size(), ended.get()));
      }
      return entrants;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Returns a line of progress. */
  private String run(List<Contestant> contestants, Instance instance, List<Entrant> entrants)
      throws IOException, InterruptedException {
    StringBuilder progress = new StringBuilder(Terminal.format("%-28s", instance.name()));
    for (int k = 0; k < contestants.size(); k++) {
      Contestant contestant = contestants.get(k);
      Optional<Attempt> recalled = journal.recall(contestant, instance);
      Attempt attempt = recalled.isPresent() ? recalled.get() : contestant.solve(instance);
      if (attempt == null) continue;
      // A process that we have killed on the way out has not crashed.
      if (recalled.isEmpty() && !attempt.failed() && !processes.isClosed()) {
        journal.record(contestant, instance, attempt);
      }
      entrants.get(k).attempts().put(instance.name(), attempt);
      progress.append(
          Terminal.format(
              "  %s: %-10s %7.2f s%s",
              contestant.name(),
              attempt.status(),
              attempt.seconds(),
              recalled.isPresent() ? " (resumed)" : ""));
    }
    return progress.toString();
  }
}
