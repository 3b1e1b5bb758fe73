package org.surebound.bench.internal.folder;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.surebound.cli.internal.BadInput;
import org.surebound.model.ModelFiles;
import org.surebound.model.ModelFormatException;
import org.surebound.model.conic.ConicModelFiles;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.formats.Format;

/**
 * Reads a folder's {@code reference.tsv}. Its columns are {@code name, file, sense, status, value}
 * and optionally {@code integers, dual_bound}, in any order and among any others.
 */
final class ReferenceTable {
  static final String FILE_NAME = "reference.tsv";

  private static final List<String> REQUIRED = List.of("name", "file", "sense", "status", "value");

  private ReferenceTable() {}

  /**
   * The instances in a format that we read.
   *
   * @param passedOver is told the file name of each of the others
   */
  static List<Instance> read(Path folder, Consumer<String> passedOver) {
    Path table = folder.resolve(FILE_NAME);
    List<String> lines = linesOf(table);
    List<String> header = lines.isEmpty() ? List.of() : cellsOf(lines.get(0));
    for (String column : REQUIRED) {
      if (!header.contains(column)) throw new BadInput(table + ":1: no column '" + column + "'");
    }
    List<Instance> instances = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) continue;
      Line line = new Line(table + ":" + (i + 1), header, cellsOf(lines.get(i)));
      if (isReadable(line.required("file"))) {
        instances.add(line.instanceIn(folder));
      } else {
        passedOver.accept(line.required("file"));
      }
    }
    return instances;
  }

  private static List<String> linesOf(Path table) {
    try {
      return Files.readAllLines(table);
    } catch (IOException failure) {
      throw new BadInput(table, failure);
    }
  }

  private static List<String> cellsOf(String line) {
    return List.of(line.split("\t", -1));
  }

  private static boolean isReadable(String file) {
    try {
      Format.of(file);
      return true;
    } catch (ModelFormatException unknownFormat) {
      return false;
    }
  }

  /** One line of the table, and its place there. */
  private record Line(String place, List<String> header, List<String> cells) {
    Instance instanceIn(Path folder) {
      Path file = fileIn(folder);
      boolean integer = cell("integers").isEmpty() ? hasIntegers(file) : number("integers", 0) > 0;
      return new Instance(required("name"), file, integer, cell("status"), claim());
    }

    /** The value bounds the optimum from one side, and from both if it is called optimal. */
    private Claim claim() {
      boolean minimize = cell("sense").equals("min");
      if (!minimize && !cell("sense").equals("max")) throw fault("sense must be min or max");
      double worst = minimize ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
      double rounding = Math.copySign(lastDigit("value"), worst);
      double value = number("value", worst) + rounding;
      double dual = number("dual_bound", -worst);
      if (cell("status").equals("optimal") && value != worst) {
        double other = number("value", worst) - rounding;
        dual = minimize ? Math.max(dual, other) : Math.min(dual, other);
      }
      return Claim.of(cell("status"), minimize, minimize ? dual : value, minimize ? value : dual);
    }

    private Path fileIn(Path folder) {
      try {
        return folder.resolve(required("file")).toAbsolutePath();
      } catch (InvalidPathException invalid) {
        throw fault("not a file name: " + invalid.getReason());
      }
    }

    String required(String column) {
      if (cell(column).isEmpty()) throw fault(column + " is missing");
      return cell(column);
    }

    private String cell(String column) {
      int index = header.indexOf(column);
      return 0 <= index && index < cells.size() ? cells.get(index).strip() : "";
    }

    /** A number that is written with an exponent is trusted to one unit of its last digit. */
    private double lastDigit(String column) {
      boolean hasExponent = cell(column).toLowerCase(Locale.ROOT).contains("e");
      return hasExponent ? decimal(column).ulp().doubleValue() : 0;
    }

    private double number(String column, double ifEmpty) {
      return cell(column).isEmpty() ? ifEmpty : decimal(column).doubleValue();
    }

    private BigDecimal decimal(String column) {
      try {
        return new BigDecimal(cell(column));
      } catch (NumberFormatException malformed) {
        throw fault(column + " is not a number: " + cell(column));
      }
    }

    private BadInput fault(String cause) {
      return new BadInput(place + ": " + cause);
    }
  }

  /** A file that cannot be read is reported when it is run. */
  private static boolean hasIntegers(Path file) {
    try {
      if (ConicModelFiles.isConic(file)) return false;
      Problem problem = ModelFiles.read(file, warning -> {}).snapshot();
      return problem.columns().stream().anyMatch(Problem.Column::integer);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
