package org.surebound.cli.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Converters;
import org.surebound.cli.internal.bench.programs.Limits;
import org.surebound.cli.internal.bench.results.Instance;
import org.surebound.model.internal.tolerance.Tolerance;
import picocli.CommandLine.Option;

/** The flags that the commands on a folder share. */
public final class FolderFlags {
  @Option(
      names = "--only",
      paramLabel = "WHICH",
      description = "'continuous', 'integer', or a regular expression to find in the name.")
  @Nullable Pattern only;

  @Option(
      names = "--memory",
      paramLabel = "MB",
      converter = Converters.Bytes.class,
      defaultValue = "2048",
      description = "For each instance: our heap, and SCIP's limit.")
  long bytes;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "By how much a reference or a rival may be off, relative to max(1, |value|).")
  double tolerance = 1e-6;

  @Option(
      names = "--rival-tolerance",
      paramLabel = "T",
      description =
          "The rivals' feasibility tolerance, which tells their slips from wrong answers.")
  public double rivalTolerance = 1e-6;

  @Option(
      names = "--output",
      paramLabel = "FILE.html",
      description = "The report. A CSV file, an SVG profile and a LaTeX table go beside it.")
  Path output;

  /** By which Surebound loosens each model. */
  public Tolerance loosening = Tolerance.NONE;

  public FolderFlags(Path defaultOutput) {
    output = defaultOutput;
  }

  public Limits limits(double seconds) {
    return new Limits(seconds, (int) Math.min(Integer.MAX_VALUE, bytes >> 20));
  }

  void check() {
    BadInput.unless(0 <= tolerance && tolerance < 1, "--tolerance must be from 0 to below 1");
    BadInput.unless(
        0 <= rivalTolerance && rivalTolerance < 1, "--rival-tolerance must be from 0 to below 1");
    BadInput.unless(output.toString().endsWith(".html"), "--output must end in .html");
  }

  List<Instance> select(List<Instance> all) {
    List<Instance> selected = all.stream().filter(this::isWanted).toList();
    BadInput.unless(!selected.isEmpty(), "there is no instance to run");
    return selected;
  }

  /** The report's file with another ending. No input has any of these, so none is overwritten. */
  Path besideReport(String ending) {
    String name = String.valueOf(output.getFileName());
    return output.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ending);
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
