package org.surebound.bench.internal.folder;

import static org.surebound.cli.internal.Terminal.format;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.cli.Main;

/**
 * The terms on which each instance is run: by Surebound and then by SCIP, each in a new process.
 *
 * @param scip null to run without it
 */
record Contest(
    Processes processes, @Nullable Scip scip, double timeLimit, int threads, double tolerance) {
  /** A process is killed after twice its time limit and this long. */
  private static final double GRACE_SECONDS = 15;

  Comparison run(Instance instance) throws IOException, InterruptedException {
    double timeout = 2 * timeLimit + GRACE_SECONDS;
    List<String> arguments =
        List.of(
            "solve",
            instance.file().toString(),
            "--json",
            "--quiet",
            "--statistics",
            "--time-limit=" + timeLimit,
            "--threads=" + threads);
    Attempt ours = Attempt.of(processes.run(Main.class, arguments, timeout));
    Attempt theirs = scip == null ? null : scip.solve(instance.file(), timeLimit, timeout);
    return new Comparison(instance, ours, theirs, tolerance);
  }

  String terms() {
    String peer =
        scip == null
            ? "SCIP did not run."
            : "SCIP " + scip.version() + " on 1, without Ipopt or LAPACK: weaker than a full SCIP.";
    return format("%s s an instance. Threads: Surebound on %d; %s", timeLimit, threads, peer);
  }
}
