package org.surebound.model.internal.solutions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.formats.Source;

/**
 * Another solver's answer to a problem in SDPA's form:
 *
 * <pre>
 *   minimise  c'x        with  sum x_i F_i - F_0  semidefinite
 *   maximise  tr F_0 Y   with  tr F_i Y = c_i  and  Y semidefinite
 * </pre>
 *
 * @param x one value for each matrix F_1 to F_m
 * @param dualMatrix the coordinates of Y, block after block, in the order of {@link
 *     Block#coordinate}
 */
public record SdpSolution(double[] x, double[] dualMatrix) {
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
