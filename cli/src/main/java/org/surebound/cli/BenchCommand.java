package org.surebound.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;
import org.surebound.cli.internal.bench.FolderComparison;
import org.surebound.cli.internal.bench.FolderFlags;
import org.surebound.model.internal.tolerance.Tolerance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code surebound bench}. */
@Command(
    name = "bench",
    description = "Run a folder of models beside SCIP and BARON, and audit their claims.",
    showDefaultValues = true,
    footer = {
      "",
      "The same command resumes an interrupted run.",
      "Exit code 1 means that Surebound gave no result somewhere, or contradicts a reference."
    })
final class BenchCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin FolderComparison comparison = new FolderComparison();
  @Mixin FolderFlags flags = new FolderFlags(Path.of("bench.html"));

  @Option(
      names = "--feasibility-tolerance",
      paramLabel = "E",
      description = "Have Surebound solve each model with its rows loosened by E.")
  BigDecimal tolerance = BigDecimal.ZERO;

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    try {
      flags.loosening = new Tolerance(tolerance);
    } catch (IllegalArgumentException wrong) {
      throw new BadInput("--feasibility-tolerance: " + wrong.getMessage());
    }
    return comparison.run(Main.class, flags, terminal).isClean() ? 0 : 1;
  }
}
