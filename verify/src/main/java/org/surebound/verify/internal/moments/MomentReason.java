package org.surebound.verify.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.certificate.Factors;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.certificate.UncertifiableException;
import org.surebound.verify.internal.forms.Combination;

/**
 * The terms that a {@link MomentBound} has subtracted, as a certificate states them. It rounds the
 * scale of each row and factorises each matrix, and so needs a margin for those errors.
 */
final class MomentReason implements Reason {
  private static final double ROUNDING = 0x1p-50;

  private record Corner(int s, int t, double y) {}

  private final Moments moments;
  private final int objective;
  private final Combination rows = new Combination();
  private final Map<Integer, List<double[]>> squares = new TreeMap<>();
  private final Map<Integer, double[]> matrices = new TreeMap<>();
  private final List<Corner> corners = new ArrayList<>();
  private double margin;

  /** The objective's column is {@link Moments#NONE} in a proof of emptiness. */
  MomentReason(Moments moments, int objective) {
    this.moments = moments;
    this.objective = objective;
  }

  /** On the unknowns' box, the certificate's sum is within this of the exact one. */
  double margin() {
    return margin;
  }

  void addRow(MomentRow row, double y, double side) {
    rows.add(row, y);
    double size = Math.abs(side);
    for (double coefficient : row.approximateCoefficients()) size += Math.abs(coefficient);
    margin += ROUNDING * Math.abs(y) * size;
  }

  void addCorner(int s, int t, double y) {
    corners.add(new Corner(s, t, y));
    margin += 4 * ROUNDING * y;
  }

  void addSquare(int minor, double[] w) {
    squares.computeIfAbsent(minor, k -> new ArrayList<>()).add(w);
    // Each entry is rounded beside the norm of its row, which holds the entries of all squares.
    double size = Arrays.stream(w).map(entry -> entry * entry).sum();
    margin += ROUNDING * w.length * w.length * size;
  }

  /** The matrix is positive definite, and given by its lower triangle. */
  void addMatrix(int minor, double[] entries, int order) {
    matrices.put(minor, entries);
    double roots =
        IntStream.range(0, order)
            .mapToDouble(i -> Math.sqrt(entries[Block.coordinate(i, i)]))
            .sum();
    margin += ROUNDING * (order + 4) * roots * roots;
  }

  @Override
  public void write(Transcript out, int sign) {
    moments.writeCentres(out.word("around"));
    out.open();
    if (objective != Moments.NONE) Reason.ofDefinition(objective).write(out.need(objective, -1), 1);
    rows.writeTerms(out);
    for (Corner corner : corners) {
      moments.writeBound(out.term().number(corner.y), corner.s, 1);
      if (corner.t != Moments.ONE) moments.writeBound(out, corner.t, 1);
    }
    squares.forEach((minor, vectors) -> writeGram(out, minor, transposed(vectors)));
    matrices.forEach((minor, entries) -> writeGram(out, minor, factorOf(entries)));
    out.close();
  }

  private void writeGram(Transcript out, int minor, double[][] factor) {
    Factors.write(out.term().word("gram").integer(factor.length), factor);
    for (int s : moments.minors().get(minor).members) moments.write(out.open(), s).close();
  }

  private static double[][] transposed(List<double[]> vectors) {
    double[][] rows = new double[vectors.get(0).length][];
    Arrays.setAll(rows, i -> vectors.stream().mapToDouble(w -> w[i]).toArray());
    return rows;
  }

  private static double[][] factorOf(double[] entries) {
    double[][] matrix = new double[Layout.rowOf(entries.length)][];
    Arrays.setAll(
        matrix,
        i -> Arrays.copyOfRange(entries, Block.coordinate(i, 0), Block.coordinate(i + 1, 0)));
    double[][] factor = Factors.cholesky(matrix, 0);
    if (factor == null) {
      throw new UncertifiableException("a definite matrix could not be factorised");
    }
    return factor;
  }
}
