package org.surebound.bench.internal.folder;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surebound.bench.internal.results.Instance;
import org.surebound.cli.internal.BadInput;
import picocli.CommandLine.Option;

/** The flags that the commands on a folder share. */
final class FolderFlags {
  @Option(
      names = "--only",
      paramLabel = "WHICH",
      description = "'continuous', 'integer', or a regular expression to find in the name.")
  @Nullable Pattern only;

  @Option(
      names = "--memory",
      paramLabel = "MB",
      description = "For each instance: our heap, and SCIP's limit.")
  int megabytes = 2048;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "By how much a reference or a rival may be off, relative to max(1, |value|).")
  double tolerance = 1e-6;

  @Option(
      names = "--feasibility-tolerance",
      paramLabel = "T",
      description = "That of the rivals, to tell their slips from wrong answers.")
  double feasibilityTolerance = 1e-6;

  @Option(
      names = "--output",
      paramLabel = "FILE.html",
      description = "The report. A CSV file goes beside it.")
  Path output = Path.of("target", "bench.html");

  List<Instance> select(List<Instance> all) {
    BadInput.unless(0 <= tolerance && tolerance < 1, "--tolerance must be from 0 to below 1");
    BadInput.unless(
        0 <= feasibilityTolerance && feasibilityTolerance < 1,
        "--feasibility-tolerance must be from 0 to below 1");
    List<Instance> selected =
        all.stream().filter(this::isWanted).sorted(Comparator.comparing(Instance::name)).toList();
    BadInput.unless(!selected.isEmpty(), "there is no instance to run");
    return selected;
  }

  /**
   * The report's file with another extension. No input has any of these, so none is overwritten.
   */
  Path besideReport(String extension) {
    String name = String.valueOf(output.getFileName());
    BadInput.unless(name.endsWith(".html"), "--output must end in .html");
    return output.resolveSibling(name.substring(0, name.lastIndexOf('.')) + extension);
  }

  private boolean isWanted(Instance instance) {
    if (only == null) return true;
    return switch (only.pattern()) {
      case "continuous" -> !instance.integer();
      case "integer" -> instance.integer();
      default -> only.matcher(instance.name()).find();
    };
  }
}
