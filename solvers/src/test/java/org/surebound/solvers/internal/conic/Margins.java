package org.surebound.solvers.internal.conic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.surebound.model.conic.Block;

/** How deep a vector lies in a cone, found without the solver's code. */
final class Margins {
  private Margins() {}

  /** The least eigenvalue over all blocks but the free ones. */
  static double least(List<Block> blocks, double[] v) {
    double least = Double.POSITIVE_INFINITY;
    int start = 0;
    for (Block block : blocks) {
      least =
          Math.min(least, least(block, Arrays.copyOfRange(v, start, start + block.dimension())));
      start += block.dimension();
    }
    return least;
  }

  private static double least(Block block, double[] v) {
    return switch (block.cone()) {
      case FREE, ZERO -> Double.POSITIVE_INFINITY;
      case NONNEGATIVE -> Arrays.stream(v).min().orElseThrow();
      case SECOND_ORDER -> v[0] - Math.sqrt(squares(v, 1));
      case ROTATED -> v[0] + v[1] - Math.sqrt((v[0] - v[1]) * (v[0] - v[1]) + 2 * squares(v, 2));
      case SEMIDEFINITE -> leastEigenvalue(block.size(), v);
    };
  }

  private static double squares(double[] v, int from) {
    return Arrays.stream(v).skip(from).map(t -> t * t).sum();
  }

  private static double leastEigenvalue(int order, double[] packed) {
    DMatrixRMaj matrix = new DMatrixRMaj(order, order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) matrix.set(i, j, packed[Block.coordinate(i, j)]);
    }
    var eigen = DecompositionFactory_DDRM.eig(false, true);
    eigen.decompose(matrix);
    return IntStream.range(0, order)
        .mapToDouble(k -> eigen.getEigenvalue(k).real)
        .min()
        .orElseThrow();
  }
}
