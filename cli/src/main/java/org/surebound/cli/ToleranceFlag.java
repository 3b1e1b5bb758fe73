package org.surebound.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that loosens a model. {@link LibraryFlags} makes an option of it. */
final class ToleranceFlag {
  @Option(
      names = "--feasibility-tolerance",
      paramLabel = "E",
      description = "Take the model with each row loosened by E max(1, |side|) (default 0).")
  @Nullable String text;
}
