package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;
import picocli.CommandLine.Option;

/** The flags that say which instances of a folder run, and where the results go. */
final class FolderFlags {
  @Option(
      names = "--only",
      paramLabel = "WHICH",
      description = "'continuous', 'integer', or a regular expression to find in the name.")
  @Nullable Pattern only;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "By how much a reference or a peer may be off, relative to max(1, |value|).")
  double tolerance = 1e-6;

  @Option(names = "--output", paramLabel = "FILE", description = "The table of all instances.")
  Path output = Path.of("target", "bench.tsv");

  List<Instance> select(Path source, Terminal terminal) throws IOException {
    BadInput.unless(0 <= tolerance && tolerance < 1, "--tolerance must be from 0 to below 1");
    List<Instance> all =
        ReferenceTable.read(
            source, file -> terminal.print("Passed over, for we do not read its format: " + file));
    List<Path> inputs = new ArrayList<>(List.of(source.resolve(ReferenceTable.FILE_NAME)));
    all.forEach(instance -> inputs.add(instance.file()));
    for (Path input : inputs) {
      boolean same = Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input);
      BadInput.unless(!same, "--output would overwrite " + input);
    }
    List<Instance> selected = all.stream().filter(this::isWanted).toList();
    BadInput.unless(!selected.isEmpty(), "there is no instance to run");
    return selected;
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
