package org.surebound.solvers.internal.outside;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.ConicSolvers;

/** Small programs written densely, and the solvers to try them on. */
final class Programs {
  private Programs() {}

  /** Each equation is a_i followed by b_i. */
  static ConicProgram of(List<Block> blocks, double[] costs, double[]... equations) {
    int[][] indices = new int[equations.length][];
    double[][] values = new double[equations.length][];
    double[] rightSides = new double[equations.length];
    for (int i = 0; i < equations.length; i++) {
      double[] row = equations[i];
      indices[i] = IntStream.range(0, costs.length).filter(j -> row[j] != 0).toArray();
      values[i] = Arrays.stream(indices[i]).mapToDouble(j -> row[j]).toArray();
      rightSides[i] = row[costs.length];
    }
    return new ConicProgram(blocks, indices, values, rightSides, costs);
  }

  static ConicProgram of(Cone cone, int size, double[] costs, double[]... equations) {
    return of(List.of(new Block(cone, size)), costs, equations);
  }

  static double[] vector(double... values) {
    return values;
  }

  /** Skips the test if an outside program is missing, unless the environment requires it. */
  static ConicSolver solver(String name) {
    if (name.equals("ojAlgo")) return ConicSolvers.ojAlgo();
    assumeTrue(
        System.getenv("SUREBOUND_REQUIRE_OUTSIDE_SOLVERS") != null
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name + " is not installed");
    return name.equals("csdp") ? ConicSolvers.csdp() : ConicSolvers.sdpa();
  }
}
