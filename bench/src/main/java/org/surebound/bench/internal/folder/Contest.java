package org.surebound.bench.internal.folder;

import static org.surebound.cli.internal.Terminal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.surebound.Relaxation;
import org.surebound.cli.Main;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;

/**
 * The terms on which each instance is run: by Surebound and then by a peer, each in a new process.
 *
 * @param peer null to run without one
 */
record Contest(
    Processes processes,
    @Nullable Peer peer,
    double timeLimit,
    int threads,
    Relaxation relaxation,
    double tolerance) {
  /** A process is killed after twice its time limit and this long. */
  private static final double GRACE_SECONDS = 15;

  Contest {
    BadInput.unless(timeLimit > 0 && Double.isFinite(timeLimit), "--time-limit must be positive");
    BadInput.unless(threads > 0, "--threads must be positive");
  }

  /** Runs so many instances at once, and gives the results in the order of their names. */
  List<Comparison> runAll(List<Instance> instances, int jobs, ResultTable table, Terminal terminal)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Comparison> runs = new ExecutorCompletionService<>(pool);
      instances.forEach(instance -> runs.submit(() -> run(instance)));
      List<Comparison> rows = new ArrayList<>();
      while (rows.size() < instances.size()) {
        Future<Comparison> ended = runs.take();
        if (processes.isClosed()) throw new BadInput("stopped; see " + table.file());
        Comparison row = ended.get();
        rows.add(row);
        table.append(row);
        terminal.note(format("%4d/%d %s", rows.size(), instances.size(), progress(row)));
      }
      terminal.note("The table of all instances is in " + table.file());
      rows.sort(Comparator.comparing(row -> row.instance().name()));
      return rows;
    } finally {
      pool.shutdownNow();
    }
  }

  private Comparison run(Instance instance) throws IOException, InterruptedException {
    double timeout = 2 * timeLimit + GRACE_SECONDS;
    List<String> arguments =
        List.of(
            "solve",
            instance.file().toString(),
            "--json",
            "--quiet",
            "--statistics",
            "--time-limit=" + timeLimit,
            "--relaxation=" + relaxation,
            "--threads=" + threads);
    Attempt ours = Attempt.of(processes.run(Main.class, arguments, timeout));
    Attempt theirs = peer == null ? null : peer.solve(instance.file(), timeLimit, timeout);
    return new Comparison(instance, ours, theirs, tolerance);
  }

  private static String progress(Comparison row) {
    return format("%-28s %s", row.instance().name(), progress(row.ours()))
        + (row.peer() == null ? "" : "   peer: " + progress(row.peer()))
        + (row.contradictsReference() ? "   CONTRADICTS THE REFERENCE" : "")
        + (row.contradictsPeer() ? "   contradicts the peer" : "");
  }

  private static String progress(Attempt attempt) {
    return format("%-10s %7.2f s", attempt.status(), attempt.seconds());
  }
}
