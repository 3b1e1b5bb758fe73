package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.surebound.bench.internal.baron.ResultFiles;
import org.surebound.bench.internal.report.CsvReport;
import org.surebound.bench.internal.report.HtmlReport;
import org.surebound.bench.internal.report.TextReport;
import org.surebound.bench.internal.results.Claim;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Instance;
import org.surebound.bench.internal.results.Standings;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;

/** One run on a folder, from its instances to its report. */
final class Benchmark {
  private final FolderFlags flags;
  private final Terminal terminal;
  private final List<Instance> all;
  private final List<Instance> selected;
  private final List<Entrant> recorded = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Benchmark(Path folder, FolderFlags flags, Terminal terminal) {
    this.flags = flags;
    this.terminal = terminal;
    all =
        ReferenceTable.read(
            folder, file -> note("passed over, for we do not read its format: " + file));
    selected = flags.select(all);
  }

  /** Adds results that another run has left in a file or folder. */
  void addResults(Path path) {
    recorded.addAll(new ResultFiles(all, this::note).read(path));
  }

  private void note(String text) {
    notes.add(text);
    terminal.note("warning: " + text);
  }

  /** Runs us and the others, audits all claims, and writes and prints the report. */
  Standings run(Ourselves ours, List<Contestant> others, int jobs)
      throws InterruptedException, ExecutionException {
    try {
      Path file = flags.besideReport(".journal").toAbsolutePath();
      Path folder = file.resolveSibling("");
      if (!Files.isDirectory(folder)) Files.createDirectories(folder);
      Journal journal = new Journal(file);
      Standings standings =
          compete(new Contest(ours.processes(), journal, jobs, terminal), ours, others);
      TextReport.lines(standings).forEach(terminal::print);
      Files.writeString(flags.output, HtmlReport.page(standings, notes));
      Files.write(flags.besideReport(".csv"), CsvReport.lines(standings));
      journal.discard();
      terminal.note(
          "The report is " + flags.output + ", with " + flags.besideReport(".csv") + " beside it.");
      return standings;
    } catch (IOException failure) {
      throw new BadInput(flags.output, failure);
    }
  }

  private Standings compete(Contest contest, Ourselves ours, List<Contestant> others)
      throws InterruptedException, ExecutionException {
    List<Entrant> entrants =
        contest.run(Stream.concat(Stream.of(ours), others.stream()).toList(), selected);
    List<Entrant> rivals =
        Stream.concat(entrants.stream().skip(1), recorded.stream())
            .filter(rival -> selected.stream().anyMatch(instance -> rival.on(instance).isPresent()))
            .toList();
    Standings standings =
        new Standings(
            selected, entrants.get(0), rivals, Map.of(), ours.limits().seconds(), flags.tolerance);
    Contestant loosened = new Loosened(ours.processes(), ours.limits(), flags.feasibilityTolerance);
    Map<String, Claim> bounds = new HashMap<>();
    contest
        .run(List.of(loosened), standings.inDoubt())
        .get(0)
        .attempts()
        .forEach((name, attempt) -> bounds.put(name, attempt.claim()));
    return standings.with(bounds);
  }
}
