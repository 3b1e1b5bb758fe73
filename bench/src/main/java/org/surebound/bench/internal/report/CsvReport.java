package org.surebound.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Audit;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Instance;
import org.surebound.bench.internal.results.Standings;
import org.surebound.bnb.internal.Decimals;
import org.surebound.cli.internal.Terminal;

/** One line for each solver on each instance. */
public final class CsvReport {
  private static final String HEADER =
      "instance,kind,solver,terms,status,lower,upper,nodes,seconds,verdict,detail";

  /** What a spreadsheet would take for the start of a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@].*");

  private CsvReport() {}

  public static List<String> lines(Standings standings) {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    List<Entrant> audited = standings.audited();
    for (Instance instance : standings.instances()) {
      Attempt ours = standings.ours(instance);
      lines.add(line(instance, standings.ours(), ours, "", ours.failure()));
      for (Entrant entrant : audited) {
        entrant
            .on(instance)
            .ifPresent(
                theirs ->
                    lines.add(line(instance, entrant, theirs, standings.audit(instance, theirs))));
      }
    }
    return lines;
  }

  private static String line(Instance instance, Entrant entrant, Attempt attempt, Audit audit) {
    return line(
        instance, entrant, attempt, audit.verdict().toString(), attempt.failure() + audit.detail());
  }

  private static String line(
      Instance instance, Entrant entrant, Attempt attempt, String verdict, String detail) {
    return String.join(
        ",",
        text(instance.name()),
        instance.kind(),
        text(entrant.name()),
        text(entrant.terms()),
        text(attempt.status()),
        bound(attempt.claim().lower(), Decimals::below),
        bound(attempt.claim().upper(), Decimals::above),
        attempt.nodes() == 0 ? "" : Long.toString(attempt.nodes()),
        attempt.failed() || Double.isNaN(attempt.seconds())
            ? ""
            : Terminal.format("%.3f", attempt.seconds()),
        verdict,
        text(detail));
  }

  private static String bound(double value, DoubleFunction<String> decimal) {
    return Math.abs(value) < Double.MAX_VALUE ? decimal.apply(value) : "";
  }

  private static String text(String cell) {
    String printable = Terminal.printable(cell);
    return StringEscapeUtils.escapeCsv(
        FORMULA.matcher(printable).matches() ? "'" + printable : printable);
  }
}
