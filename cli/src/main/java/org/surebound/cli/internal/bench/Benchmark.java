package org.surebound.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;
import org.surebound.cli.internal.bench.programs.Loosened;
import org.surebound.cli.internal.bench.programs.Ourselves;
import org.surebound.cli.internal.bench.programs.Scip;
import org.surebound.cli.internal.bench.programs.Solver;
import org.surebound.cli.internal.bench.recorded.ResultFiles;
import org.surebound.cli.internal.bench.report.CsvReport;
import org.surebound.cli.internal.bench.report.HtmlReport;
import org.surebound.cli.internal.bench.report.LatexReport;
import org.surebound.cli.internal.bench.report.PerformanceProfile;
import org.surebound.cli.internal.bench.report.TextSummary;
import org.surebound.cli.internal.bench.results.ClaimedOptimum;
import org.surebound.cli.internal.bench.results.Comparison;
import org.surebound.cli.internal.bench.results.Instance;
import org.surebound.cli.internal.bench.results.SolverResults;
import org.surebound.cli.internal.bench.results.StatedGap;

/** One run on a folder, from its instances to its reports. */
public final class Benchmark {
  private final FolderFlags flags;
  private final Terminal terminal;
  private final List<SolverResults> recorded = new ArrayList<>();
  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());
  private final List<Path> resultFiles = new ArrayList<>();

  public Benchmark(FolderFlags flags, Terminal terminal) {
    flags.check();
    this.flags = flags;
    this.terminal = terminal;
  }

  /** Adds results that another run has left in a file or folder. */
  void addResults(Path path) {
    resultFiles.add(path);
  }

  /** Shows a warning now, and again in the report. */
  public void note(String text) {
    notes.add(text);
    terminal.warn(text);
  }

  /** Runs us and the rivals on a folder, audits all claims, and writes and prints the reports. */
  public Comparison run(Path folder, Ourselves ours, List<Solver> rivals, Schedule schedule)
      throws InterruptedException, ExecutionException {
    boolean withScip = rivals.stream().anyMatch(Scip.class::isInstance);
    List<Instance> all =
        ReferenceTable.read(
            folder,
            file -> withScip && Scip.reads(file),
            file -> note("passed over, for no solver here reads its format: " + file));
    List<Instance> selected = flags.select(all);
    resultFiles.forEach(path -> recorded.addAll(new ResultFiles(all, this::note).read(path)));
    Path file = flags.besideReport(".journal").toAbsolutePath();
    try {
      Path outputFolder = file.resolveSibling("");
      if (!Files.isDirectory(outputFolder)) Files.createDirectories(outputFolder);
      Journal journal = new Journal(file);
      Runner runner = new Runner(ours.processes(), journal, schedule, terminal);
      Comparison comparison = explainSlips(runner, ours, compare(runner, ours, rivals, selected));
      report(comparison);
      journal.discard();
      return comparison;
    } catch (IOException failure) {
      throw new BadInput(flags.output, failure);
    }
  }

  private Comparison compare(
      Runner runner, Ourselves ours, List<Solver> others, List<Instance> selected)
      throws InterruptedException, ExecutionException {
    List<SolverResults> results =
        runner.run(
            Stream.concat(Stream.of(ours), others.stream()).toList(),
            selected,
            instance -> runner.schedule().gapOn(instance, recorded));
    List<SolverResults> rivals =
        Stream.concat(results.stream().skip(1), recorded.stream())
            .filter(rival -> !rival.among(selected).isEmpty())
            .toList();
    return new Comparison(
        selected,
        results.get(0),
        rivals,
        Map.of(),
        ours.limits().seconds(),
        flags.tolerance,
        ours.tolerance().isNone());
  }

  /** Solves the loosened model wherever somebody's value is too good. */
  private Comparison explainSlips(Runner runner, Ourselves ours, Comparison comparison)
      throws InterruptedException, ExecutionException {
    Solver loosened = new Loosened(ours.processes(), ours.limits(), flags.rivalTolerance);
    Map<String, ClaimedOptimum> bounds = new HashMap<>();
    runner
        .run(List.of(loosened), comparison.inDoubt(), instance -> StatedGap.DEFAULT)
        .get(0)
        .attempts()
        .forEach((name, attempt) -> bounds.put(name, attempt.claim()));
    return comparison.with(bounds);
  }

  private void report(Comparison comparison) throws IOException {
    TextSummary.lines(comparison).forEach(terminal::print);
    // With no more than another extension, a report named after a paper would replace the paper.
    Path csv = flags.besideReport(".csv");
    Path profile = flags.besideReport("-profile.svg");
    Path table = flags.besideReport("-table.tex");
    Files.writeString(flags.output, HtmlReport.page(comparison, notes));
    Files.write(csv, CsvReport.lines(comparison));
    Files.writeString(profile, PerformanceProfile.ofAll(comparison).file());
    Files.write(table, LatexReport.lines(comparison));
    terminal.note(
        Terminal.format(
            "The report is %s, with %s, %s and %s beside it.",
            flags.output, csv.getFileName(), profile.getFileName(), table.getFileName()));
  }
}
