package org.surebound.bench.internal.figures;

import static org.surebound.cli.internal.Terminal.format;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.surebound.bench.internal.ModelList;
import org.surebound.bench.internal.figures.Replay.Timed;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolution.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bench/run resolve MODEL...}. */
@Command(
    name = "resolve",
    description = "Time the warm dual simplex against ojAlgo on the node LPs of a real search.")
public final class ResolveCommand implements Runnable {
  private static final String LAYOUT = "%-28s %11s %6s %6s %6s %6s %10s %10s %7s";

  /** Two optima agree within this share of max(1, |optimum|). */
  private static final double AGREEMENT = 1e-6;

  private final Terminal terminal;

  @Mixin ModelList given = new ModelList();

  @Option(names = "--nodes", paramLabel = "N", description = "Nodes to record.")
  int nodes = 500;

  @Option(names = "--sample", paramLabel = "N", description = "LPs to time, evenly spaced.")
  int sampleSize = 200;

  @Option(names = "--warm-up", paramLabel = "S", description = "Untimed seconds for each solver.")
  double warmUp = 3;

  public ResolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    BadInput.unless(nodes > 0 && sampleSize > 0, "--nodes and --sample must be positive");
    BadInput.unless(warmUp >= 0 && Double.isFinite(warmUp), "--warm-up must not be negative");
    List<Model> models =
        given.sources.stream().map(source -> Models.read(source, terminal)).toList();
    terminal.print("Times are means over the LPs on whose optimum both solvers agree. 'empty' LPs");
    terminal.print("are infeasible to both; on the 'other' ones they differ, or one gave up.");
    terminal.print(
        format(
            LAYOUT,
            "model",
            "rows x cols",
            "LPs",
            "agree",
            "empty",
            "other",
            "warm us",
            "ojAlgo us",
            "ratio"));
    for (int i = 0; i < models.size(); i++) {
      terminal.out().flush();
      terminal.print(measure(given.sources.get(i), LpTrace.record(models.get(i), nodes)));
    }
  }

  private String measure(String source, LpTrace trace) {
    int[] nodeLps = trace.nodeLps();
    if (nodeLps.length == 0) return format("%-28s has no LP below the root", source);
    BitSet sample = new BitSet();
    int size = Math.min(sampleSize, nodeLps.length);
    for (long k = 0; k < size; k++) sample.set(nodeLps[(int) (k * nodeLps.length / size)]);
    Replay replay = new Replay(trace, sample);
    return compare(source, trace.columns(), afterWarmUp(replay::warm), afterWarmUp(replay::ojAlgo));
  }

  private List<Timed> afterWarmUp(Supplier<List<Timed>> pass) {
    long start = System.nanoTime();
    while (true) {
      boolean warmedUp = (System.nanoTime() - start) / 1e9 >= warmUp;
      List<Timed> answers = pass.get();
      if (warmedUp) return answers;
    }
  }

  private static String compare(String source, int columns, List<Timed> warm, List<Timed> cold) {
    int agreed = 0;
    int empty = 0;
    long rows = 0;
    double warmMicros = 0;
    double coldMicros = 0;
    for (int k = 0; k < warm.size(); k++) {
      LpSolution ours = warm.get(k).solution();
      LpSolution theirs = cold.get(k).solution();
      rows += ours.multipliers().length;
      if (ours.status() == Status.INFEASIBLE && theirs.status() == Status.INFEASIBLE) empty++;
      if (!haveSameOptimum(ours, theirs)) continue;
      agreed++;
      warmMicros += warm.get(k).nanos() / 1e3;
      coldMicros += cold.get(k).nanos() / 1e3;
    }
    return format(
        LAYOUT,
        source,
        rows / warm.size() + " x " + columns,
        warm.size(),
        agreed,
        empty,
        warm.size() - agreed - empty,
        quotient(warmMicros, agreed),
        quotient(coldMicros, agreed),
        quotient(coldMicros, warmMicros));
  }

  private static boolean haveSameOptimum(LpSolution a, LpSolution b) {
    return a.status() == Status.OPTIMAL
        && b.status() == Status.OPTIMAL
        && Math.abs(a.objective() - b.objective())
            <= AGREEMENT * Math.max(1, Math.abs(a.objective()));
  }

  private static String quotient(double dividend, double divisor) {
    return divisor == 0 ? "-" : format("%.1f", dividend / divisor);
  }
}
