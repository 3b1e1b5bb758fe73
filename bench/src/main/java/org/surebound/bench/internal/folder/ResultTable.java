package org.surebound.bench.internal.folder;

import static org.surebound.cli.internal.Terminal.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.Decimals;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.Terminal;

/** The tab-separated table of a run, which grows by a line as each instance ends. */
final class ResultTable {
  private static final String HEADER =
      "name kind reference_status reference_lower reference_upper status lower upper nodes seconds"
          + " width work_seconds proof_seconds peer_status peer_lower peer_upper peer_nodes peer_seconds"
          + " contradicts";

  /** What a spreadsheet would take for the start of a formula, or of a quoted cell. */
  private static final Pattern NOT_TEXT = Pattern.compile("\\s*[-=+@\"].*");

  private final Path file;

  /** Starts the file anew. */
  ResultTable(Path file) {
    this.file = file;
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) Files.createDirectories(folder);
      Files.writeString(file, HEADER.replace(' ', '\t') + "\n");
    } catch (IOException failure) {
      throw new BadInput(file, failure);
    }
  }

  Path file() {
    return file;
  }

  void append(Comparison row) {
    Instance instance = row.instance();
    List<String> cells = new ArrayList<>();
    cells.add(text(instance.name()));
    cells.add(instance.integer() ? "integer" : "continuous");
    cells.add(text(instance.referenceStatus()));
    cells.add(bound(instance.reference().lower(), Numbers::decimal));
    cells.add(bound(instance.reference().upper(), Numbers::decimal));
    cells.addAll(cellsOf(row.ours()));
    double width = row.ours().claim().width();
    cells.add(Double.isFinite(width) ? format("%.1e", width) : "");
    cells.add(format("%.4f", row.ours().workSeconds()));
    cells.add(format("%.4f", row.ours().proofSeconds()));
    cells.addAll(cellsOf(row.peer()));
    cells.add(
        ((row.contradictsReference() ? "reference " : "") + (row.contradictsPeer() ? "peer" : ""))
            .strip());
    try {
      Files.writeString(file, String.join("\t", cells) + "\n", StandardOpenOption.APPEND);
    } catch (IOException failure) {
      throw new BadInput(file, failure);
    }
  }

  private static List<String> cellsOf(@Nullable Attempt attempt) {
    if (attempt == null) return Collections.nCopies(5, "");
    if (attempt.failed()) return List.of(attempt.status(), "", "", "", "");
    return List.of(
        attempt.status(),
        bound(attempt.claim().lower(), Decimals::below),
        bound(attempt.claim().upper(), Decimals::above),
        Long.toString(attempt.nodes()),
        format("%.3f", attempt.seconds()));
  }

  private static String bound(double value, DoubleFunction<String> decimal) {
    return Math.abs(value) < Double.MAX_VALUE ? decimal.apply(value) : "";
  }

  private static String text(String name) {
    String printable = Terminal.printable(name);
    return NOT_TEXT.matcher(printable).matches() ? "'" + printable : printable;
  }
}
