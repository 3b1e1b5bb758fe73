package org.surebound.solvers.internal.precise;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;

/**
 * Guesses the face of a problem's cones that a point is near, as equations in rationals.
 *
 * <p>Gauss-Jordan elimination on the largest diagonal entry, over all {@linkplain ConeMatrix
 * matrices} at once, shows the rank by a sudden fall of the pivots. At that moment the columns that
 * are left hold a basis of the kernel in echelon form. That depends on the face alone, so it is
 * rational if the face is.
 */
public final class FaceGuess {
  /** A pivot this far below the last may be noise. */
  private static final double FALL = 1e-2;

  private static final int MOST_RANKS = 3;

  /** The kernel's error is tried as these powers of the fall. */
  private static final double[] POWERS = {0.8, 0.45, 0.22};

  /** A fraction is not believed if chance would come as close more often than this. */
  private static final double CHANCE = 0.3;

  /** In products of double-doubles: a second or two. */
  private static final double MOST_WORK = 2e8;

  private final MultiArithmetic arithmetic;
  private final List<ConeMatrix> matrices;
  private final List<LinearForm> forms;
  private final List<MultiDouble[][]> values = new ArrayList<>();
  private final List<BitSet> pivots = new ArrayList<>();

  /** For a point whose entries are good to so many doubles. */
  public FaceGuess(ConicProblem problem, RationalVector point, int limbs) {
    arithmetic = new MultiArithmetic(Math.max(2, limbs));
    matrices = ConeMatrix.allOf(problem);
    forms = ConeMatrix.coordinatesOf(problem);
    MultiDouble[] x = new MultiDouble[point.length()];
    Arrays.setAll(x, j -> arithmetic.of(point.numerator(j), point.denominator()));
    for (ConeMatrix matrix : matrices) {
      MultiPencil pencil = new MultiPencil(matrix, forms, arithmetic);
      values.add(pencil.linearPart(x).plus(1, pencil.constant()).rows);
      pivots.add(new BitSet());
    }
  }

  /** Whether the cones of a problem are small enough for dense elimination. */
  public static boolean admits(ConicProblem problem) {
    double pivots = 0;
    double work = 0;
    for (Layout layout : List.of(problem.variables(), problem.rows())) {
      for (Block block : layout.blocks()) {
        if (block.cone() == Cone.FREE || block.cone() == Cone.ZERO) continue;
        pivots += block.size();
        if (block.cone() != Cone.NONNEGATIVE) work += Math.pow(block.size(), 3);
      }
    }
    return work + pivots * pivots <= MOST_WORK;
  }

  /** Offers the equations of likely faces, by rising rank, until one is accepted. */
  public boolean offer(Predicate<List<LinearForm>> accepts, BooleanSupplier stop) {
    double last = Double.NaN;
    for (int ranks = 0; ranks < MOST_RANKS && !stop.getAsBoolean(); ) {
      int block = -1;
      int row = -1;
      double pivot = 0;
      for (int k = 0; k < values.size(); k++) {
        for (int i = 0; i < values.get(k).length; i++) {
          if (pivots.get(k).get(i) || !(values.get(k)[i][i].head() > pivot)) continue;
          block = k;
          row = i;
          pivot = values.get(k)[i][i].head();
        }
      }
      if (pivot < FALL * last) {
        ranks++;
        if (offerKernels(Math.max(pivot / last, Math.scalb(1.0, -arithmetic.bits())), accepts)) {
          return true;
        }
      }
      if (block < 0) return false;
      eliminate(values.get(block), row);
      pivots.get(block).set(row);
      last = pivot;
    }
    return false;
  }

  private void eliminate(MultiDouble[][] a, int p) {
    MultiDouble inverse = arithmetic.reciprocal(a[p][p]);
    for (int j = 0; j < a.length; j++) a[p][j] = arithmetic.times(a[p][j], inverse);
    for (int i = 0; i < a.length; i++) {
      MultiDouble factor = a[i][p].negate();
      for (int j = 0; j < a.length && i != p; j++) {
        a[i][j] = arithmetic.plus(a[i][j], factor, a[p][j]);
      }
    }
  }

  private boolean offerKernels(double fall, Predicate<List<LinearForm>> accepts) {
    Set<List<List<Map<Integer, BigFraction>>>> tried = new HashSet<>();
    for (double power : POWERS) {
      List<List<Map<Integer, BigFraction>>> kernels = kernels(Math.pow(fall, power));
      if (!kernels.isEmpty() && tried.add(kernels) && accepts.test(equations(kernels))) return true;
    }
    return false;
  }

  /** The sparse vectors of each matrix, or nothing if an entry is no simple fraction. */
  private List<List<Map<Integer, BigFraction>>> kernels(double tolerance) {
    List<List<Map<Integer, BigFraction>>> all = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      List<Map<Integer, BigFraction>> kernel = new ArrayList<>();
      BitSet taken = pivots.get(k);
      for (int j = taken.nextClearBit(0); j < values.get(k).length; j = taken.nextClearBit(j + 1)) {
        Map<Integer, BigFraction> vector = new TreeMap<>(Map.of(j, BigFraction.ONE));
        for (int p = taken.nextSetBit(0); p >= 0; p = taken.nextSetBit(p + 1)) {
          BigFraction entry = convergent(values.get(k)[p][j], tolerance);
          if (entry == null) return List.of();
          if (!entry.isZero()) vector.put(p, entry.negate());
        }
        kernel.add(vector);
      }
      all.add(kernel);
    }
    return all;
  }

  /** The first one of its continued fraction that is within the tolerance, if that is credible. */
  private @Nullable BigFraction convergent(MultiDouble value, double tolerance) {
    if (Math.abs(value.head()) <= tolerance) return BigFraction.ZERO;
    if (!Double.isFinite(value.head())) return null;
    RationalVector exact = MultiDouble.asFractions(new MultiDouble[] {value}, arithmetic.bits());
    BigInteger[] rests = {exact.numerator(0).abs(), exact.denominator()};
    BigInteger[] above = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] below = {BigInteger.ONE, BigInteger.ZERO};
    while (true) {
      BigInteger[] division = rests[0].divideAndRemainder(rests[1]);
      rests = new BigInteger[] {rests[1], division[1]};
      above = new BigInteger[] {above[1], above[0].add(division[0].multiply(above[1]))};
      below = new BigInteger[] {below[1], below[0].add(division[0].multiply(below[1]))};
      if (Math.pow(below[1].doubleValue(), 2) * tolerance > CHANCE) return null;
      if (RationalVector.approximate(rests[1], exact.denominator().multiply(below[1]))
          <= tolerance) {
        return BigFraction.of(value.head() < 0 ? above[1].negate() : above[1], below[1]);
      }
    }
  }

  /** That each matrix maps its kernel to zero. */
  private List<LinearForm> equations(List<List<Map<Integer, BigFraction>>> kernels) {
    List<LinearForm> equations = new ArrayList<>();
    for (int k = 0; k < matrices.size(); k++) {
      for (Map<Integer, BigFraction> vector : kernels.get(k)) {
        List<LinearForm.Builder> image =
            Stream.generate(LinearForm.Builder::new).limit(matrices.get(k).order()).toList();
        for (ConeMatrix.Cell cell : matrices.get(k).cells()) {
          addMultiple(image.get(cell.row()), cell, vector.get(cell.column()));
          if (cell.row() != cell.column()) {
            addMultiple(image.get(cell.column()), cell, vector.get(cell.row()));
          }
        }
        image.forEach(entry -> equations.add(entry.build()));
      }
    }
    return equations;
  }

  private void addMultiple(
      LinearForm.Builder sum, ConeMatrix.Cell cell, @Nullable BigFraction weight) {
    if (weight == null) return;
    sum.add(forms.get(cell.coordinate()).times(Coefficient.of(weight.multiply(cell.factor()))));
  }
}
