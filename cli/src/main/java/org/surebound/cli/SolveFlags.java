package org.surebound.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.surebound.cli.internal.Converters;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code solve} shares with the AMPL protocol. */
final class SolveFlags {
  @Mixin SearchFlags search = new SearchFlags();

  @Option(
      names = "--memory-limit",
      paramLabel = "M",
      converter = Converters.Bytes.class,
      description = "Plan for M megabytes of the heap, or for an amount such as 512M or 2G.")
  @Nullable Long memoryLimit;

  @Mixin ToleranceFlag tolerance = new ToleranceFlag();

  @Option(names = "--all-optima", description = "List small boxes that hold every global optimum.")
  boolean allOptima;

  @Option(
      names = "--prove-bound",
      paramLabel = "V",
      description = "Only prove or refute that the optimum is no better than V.")
  @Nullable String boundToProve;

  @Option(
      names = "--rounding-check",
      paramLabel = "on|off",
      description = "Say if the answer hinges on rounded data (default on).")
  @Nullable String roundingCheck;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  @Option(
      names = "--conflict",
      description = "If the model is infeasible, list a few rows and bounds that make it so.")
  boolean conflict;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write the result and the search as one HTML page.")
  @Nullable Path report;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write a proof of the result, for surebound check.")
  @Nullable Path certificate;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save the search here, and resume it if the file exists.")
  @Nullable Path checkpoint;

  @Option(
      names = "--checkpoint-interval",
      paramLabel = "T",
      description = "Save every T seconds (default 60, or more if saving is slow).")
  @Nullable Duration checkpointInterval;
}
