package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.surebound.Relaxation;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Instance;
import org.surebound.cli.Main;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Numbers;

/** Surebound's command line as a contestant. */
record Ourselves(Processes processes, Limits limits, int threads, Relaxation relaxation)
    implements Contestant {
  Ourselves {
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
        + limits;
  }

  @Override
  public Attempt solve(Instance instance) throws IOException, InterruptedException {
    List<String> arguments =
        List.of(
            "solve",
            instance.file().toString(),
            "--json",
            "--quiet",
            "--statistics",
            "--time-limit=" + limits.seconds(),
            "--relaxation=" + relaxation,
            "--threads=" + threads);
    return Answers.of(processes.run(Main.class, arguments, limits), instance);
  }
}
