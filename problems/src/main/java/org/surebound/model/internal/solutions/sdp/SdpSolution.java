package org.surebound.model.internal.solutions.sdp;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.solutions.SolutionText;
import org.surebound.model.internal.text.Source;

/**
 * Another solver's answer to a problem in SDPA's form:
 *
 * <pre>
 *   minimise  c'x        with  sum x_i F_i - F_0  semidefinite
 *   maximise  tr F_0 Y   with  tr F_i Y = c_i  and  Y semidefinite
 * </pre>
 *
 * @param writtenX one value for each matrix F_1 to F_m
 * @param writtenDual the coordinates of Y, block after block, in the order of {@link
 *     Block#coordinate}
 */
public record SdpSolution(List<BigDecimal> writtenX, List<BigDecimal> writtenDual) {
  /** The nearest doubles. */
  public double[] x() {
    return writtenX.stream().mapToDouble(BigDecimal::doubleValue).toArray();
  }

  public double[] dualMatrix() {
    return writtenDual.stream().mapToDouble(BigDecimal::doubleValue).toArray();
  }

  /** Whether a file looks like CSDP's, which starts with a number, or like SDPA's. */
  public static boolean isIn(Path file) throws IOException {
    Source source = SolutionText.open(file);
    Optional<String> first =
        IntStream.rangeClosed(1, source.lineCount())
            .mapToObj(line -> source.line(line).strip())
            .filter(line -> !line.isEmpty())
            .findFirst();
    return first.map(line -> "+-.0123456789".indexOf(line.charAt(0)) >= 0).orElse(true)
        || SdpaResultReader.recognises(source);
  }

  /** Reads the answer to a problem, which must be in SDPA's form. */
  public static SdpSolution read(Path file, ConicProblem problem) throws IOException {
    List<Block> rows = problem.rows().blocks();
    if (problem.variables().blocks().stream().anyMatch(block -> block.cone() != Cone.FREE)
        || rows.stream()
            .anyMatch(
                block -> block.cone() != Cone.NONNEGATIVE && block.cone() != Cone.SEMIDEFINITE)) {
      throw SolutionText.open(file)
          .error(
              0,
              "CSDP and SDPA answer a model with only free variables and linear or matrix inequalities, which this is not: give the file that they have solved");
    }
    return read(file, rows, problem.variables().dimension());
  }

  /**
   * Reads a solution file of CSDP or a result file of SDPA, gzipped or not.
   *
   * @param blocks the problem's blocks, each {@link Cone#NONNEGATIVE} or {@link Cone#SEMIDEFINITE}
   * @param m the length of x
   * @throws ModelFormatException if the file is malformed or answers a problem of another size
   */
  public static SdpSolution read(Path file, List<Block> blocks, int m) throws IOException {
    Source source = SolutionText.open(file);
    Layout layout = new Layout(blocks);
    return SdpaResultReader.recognises(source)
        ? new SdpaResultReader(source, layout).read(m)
        : new CsdpSolutionReader(source, layout).read(m);
  }
}
