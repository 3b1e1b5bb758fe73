package org.surebound.bench.internal.baron;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Instance;
import org.surebound.bench.internal.results.TableLine;

/**
 * A GAMS trace file: a line of comma-separated fields for each solve, named by a comment or by
 * default.
 */
final class TraceFile {
  /** Those of {@code traceOpt=3}. */
  private static final String DEFAULT_FIELDS =
      "InputFileName,ModelType,SolverName,NLP,MIP,JulianDate,Direction,NumberOfEquations,NumberOfVariables,"
          + "NumberOfDiscreteVariables,NumberOfNonZeros,NumberOfNonlinearNonZeros,OptionFile,ModelStatus,"
          + "SolverStatus,ObjectiveValue,ObjectiveValueEstimate,SolverTime,NumberOfIterations,"
          + "NumberOfDomainViolations,NumberOfNodes";

  /** Model statuses: optimal, locally optimal, feasible, and with an integer solution. */
  private static final Set<String> WITH_POINT = Set.of("1", "2", "7", "8");

  private static final Set<String> INFEASIBLE = Set.of("4", "10", "19");
  private static final Set<String> UNBOUNDED = Set.of("3", "18");
  private static final String NORMAL_COMPLETION = "1";

  private TraceFile() {}

  static Optional<Entrant> read(Path file, Entries entries) throws IOException {
    List<String> lines = Entries.linesOf(file);
    List<String> fields = fieldsOf(lines);
    Set<String> solvers = new TreeSet<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isBlank() || lines.get(i).startsWith("*")) continue;
      TableLine line =
          new TableLine(file + ":" + (i + 1), fields, List.of(lines.get(i).split(",", -1)));
      line.required("SolverStatus");
      solvers.add(line.cell("SolverName").toUpperCase(Locale.ROOT));
      String name =
          line.cell("InputFileName").replaceFirst(".*[/\\\\]", "").replaceFirst("\\.gms$", "");
      entries.add(line.place(), name, instance -> attempt(line, instance));
    }
    String terms =
        "GAMS trace " + file.getFileName() + ", version and limit not stated, another run";
    return entries.finish(file, String.join(" and ", solvers) + " " + Entries.stem(file), terms);
  }

  /** The definition goes on for as long as a comma joins its lines. */
  private static List<String> fieldsOf(List<String> lines) {
    String definition = "";
    for (String line : lines) {
      String text = line.startsWith("*") ? line.substring(1).strip() : "";
      boolean goesOn = !definition.isEmpty() && (definition.endsWith(",") || text.startsWith(","));
      if (goesOn || (definition.isEmpty() && text.contains("InputFileName"))) definition += text;
    }
    return List.of((definition.isEmpty() ? DEFAULT_FIELDS : definition).split(" *, *", -1));
  }

  private static Attempt attempt(TableLine line, Instance instance) {
    if (line.cell("Direction").equals(instance.minimize() ? "1" : "0")) {
      throw Entries.senseMismatch(instance);
    }
    String model = line.cell("ModelStatus");
    boolean normal = line.cell("SolverStatus").equals(NORMAL_COMPLETION);
    String status = "limit";
    // With a gap above zero, GAMS calls a finished run's point locally optimal or an integer
    // solution.
    if (normal && WITH_POINT.contains(model)) status = "optimal";
    if (normal && INFEASIBLE.contains(model)) status = "infeasible";
    if (normal && UNBOUNDED.contains(model)) status = "unbounded";
    String primal = WITH_POINT.contains(model) ? line.cell("ObjectiveValue") : "";
    return Attempt.of(
        status,
        Entries.claim(status, instance, primal, line.cell("ObjectiveValueEstimate")),
        (long) Entries.number(line.cell("NumberOfNodes"), 0),
        Entries.number(line.cell("SolverTime"), Double.NaN));
  }
}
