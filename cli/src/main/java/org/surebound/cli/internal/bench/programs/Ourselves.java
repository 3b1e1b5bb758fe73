package org.surebound.cli.internal.bench.programs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.surebound.Relaxation;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.bench.results.Attempt;
import org.surebound.model.internal.tolerance.Tolerance;

/**
 * Surebound's command line as one of the solvers.
 *
 * @param main the class that starts it
 */
public record Ourselves(
    Processes processes,
    Class<?> main,
    Limits limits,
    int threads,
    Relaxation relaxation,
    Tolerance tolerance)
    implements Solver {
  public Ourselves {
    BadInput.unless(threads > 0, "--threads must be positive");
  }

  @Override
  public String name() {
    return "Surebound";
  }

  @Override
  public String terms() {
    return Numbers.count(threads, "thread")
        + ", relaxation "
        + relaxation.name().toLowerCase(Locale.ROOT)
        + ", "
        + limits
        + (tolerance.isNone() ? "" : ", on models loosened by " + tolerance);
  }

  @Override
  public Attempt solve(SolverCall job) throws IOException, InterruptedException {
    List<String> arguments =
        List.of(
            "solve",
            job.instance().file().toString(),
            "--json",
            "--quiet",
            "--statistics",
            "--time-limit=" + limits.seconds(),
            "--rel-gap=" + job.gap().relative(),
            "--abs-gap=" + job.gap().absolute(),
            "--relaxation=" + relaxation,
            "--feasibility-tolerance=" + tolerance,
            "--threads=" + threads);
    ProcessBuilder solving = processes.java(main, arguments, limits, job);
    return Answers.of(processes.run(solving, limits.timeout()), job);
  }
}
