package org.surebound.model.conic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.surebound.model.internal.conic.Layout;

/**
 * An immutable matrix of {@link Affine} entries, constant or not. Rows and columns count from 0.
 *
 * <pre>{@code
 * AffineMatrix a = AffineMatrix.of(new double[][] {{0, 1}, {-2, -3}});
 * AffineMatrix p = model.symmetric("P", 2);
 * model.add("decay", a.transpose().times(p).plus(p.times(a)).le(identity(2).negate()));
 * }</pre>
 *
 * <p>Sizes that do not fit throw an {@link IllegalArgumentException}.
 */
public final class AffineMatrix {
  /** Gives each entry of a matrix. */
  @FunctionalInterface
  public interface Entries {
    /** The entry in row i and column j. */
    Affine at(int i, int j);
  }

  private final int rows;
  private final int columns;
  private final Affine[] entries;

  private AffineMatrix(int rows, int columns, Affine[] entries) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  /** The matrix with these entries. */
  public static AffineMatrix of(int rows, int columns, Entries entries) {
    Affine[] all = new Affine[entryCount(rows, columns)];
    Arrays.setAll(all, k -> entries.at(k / columns, k % columns));
    return new AffineMatrix(rows, columns, all);
  }

  /** The constant matrix with these rows. */
  public static AffineMatrix of(double[][] rows) {
    return ofRows(rows.length, i -> rows[i].length, (i, j) -> Affine.constant(rows[i][j]));
  }

  /** The constant matrix with these rows of decimals. */
  public static AffineMatrix of(BigDecimal[][] rows) {
    return ofRows(rows.length, i -> rows[i].length, (i, j) -> Affine.constant(rows[i][j]));
  }

  /** The matrix with these rows. */
  public static AffineMatrix of(Affine[][] rows) {
    return ofRows(rows.length, i -> rows[i].length, (i, j) -> rows[i][j]);
  }

  /** A constant matrix of {@linkplain Affine#interval(double, double) intervals}. */
  public static AffineMatrix interval(double[][] lower, double[][] upper) {
    return of(lower).combine(of(upper), Affine::interval);
  }

  /** The matrix with this one column. */
  public static AffineMatrix column(Affine... entries) {
    return of(entries.length, 1, (i, j) -> entries[i]);
  }

  /** The square matrix with this diagonal and zeros elsewhere. */
  public static AffineMatrix diagonal(Affine... entries) {
    return of(entries.length, entries.length, (i, j) -> i == j ? entries[i] : Affine.ZERO);
  }

  /** The identity matrix. */
  public static AffineMatrix identity(int order) {
    return of(order, order, (i, j) -> i == j ? Affine.ONE : Affine.ZERO);
  }

  /** The zero matrix. */
  public static AffineMatrix zero(int rows, int columns) {
    return of(rows, columns, (i, j) -> Affine.ZERO);
  }

  /** {@code f0 + x[0] f[0] + x[1] f[1] + ...}, the left side of a linear matrix inequality. */
  public static AffineMatrix pencil(double[][] f0, Affine[] x, double[][][] f) {
    if (x.length != f.length) {
      throw new IllegalArgumentException(x.length + " variables for " + f.length + " matrices");
    }
    AffineMatrix sum = of(f0);
    for (int k = 0; k < x.length; k++) sum = sum.plus(of(f[k]).times(x[k]));
    return sum;
  }

  /** The block matrix with these rows of blocks, as in {@code {{a, b}, {b.transpose(), c}}}. */
  public static AffineMatrix blocks(AffineMatrix[][] blocks) {
    List<Affine[]> rows = new ArrayList<>();
    for (int r = 0; r < blocks.length; r++) {
      AffineMatrix[] band = blocks[r];
      if (band.length == 0 || band.length != blocks[0].length) {
        throw new IllegalArgumentException("row " + r + " has " + band.length + " blocks");
      }
      for (int c = 0; c < band.length; c++) {
        if (band[c].rows != band[0].rows || band[c].columns != blocks[0][c].columns) {
          throw new IllegalArgumentException(
              "block (%s, %s) is %s, but its place is %s by %s"
                  .formatted(r, c, band[c].size(), band[0].rows, blocks[0][c].columns));
        }
      }
      for (int i = 0; i < band[0].rows; i++) {
        List<Affine> row = new ArrayList<>();
        for (AffineMatrix block : band) Collections.addAll(row, block.row(i));
        rows.add(row.toArray(Affine[]::new));
      }
    }
    return of(rows.toArray(Affine[][]::new));
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** The entry in row i and column j. */
  public Affine get(int i, int j) {
    return entries[Objects.checkIndex(i, rows) * columns + Objects.checkIndex(j, columns)];
  }

  /** A copy of all entries, row by row. */
  public Affine[] entries() {
    return entries.clone();
  }

  /** {@code this + other} */
  public AffineMatrix plus(AffineMatrix other) {
    return combine(other, Affine::plus);
  }

  /** {@code this - other} */
  public AffineMatrix minus(AffineMatrix other) {
    return combine(other, Affine::minus);
  }

  /** {@code -this} */
  public AffineMatrix negate() {
    return map(Affine::negate);
  }

  /** {@code this * number} */
  public AffineMatrix times(double number) {
    return times(Affine.constant(number));
  }

  /** {@code this * scalar}, where one of the two is constant. */
  public AffineMatrix times(Affine scalar) {
    return map(scalar.collected()::times);
  }

  /** The product with a column vector, where one of the two is constant. */
  public Affine[] times(Affine[] vector) {
    return times(column(vector)).entries;
  }

  /** The matrix product, where one of the two is constant. */
  public AffineMatrix times(AffineMatrix other) {
    if (columns != other.rows) {
      throw new IllegalArgumentException(
          "a " + size() + " matrix cannot be multiplied by a " + other.size() + " one");
    }
    AffineMatrix left = map(Affine::collected);
    AffineMatrix right = other.transpose().map(Affine::collected);
    return of(rows, other.columns, (i, j) -> Affine.dot(left.row(i), right.row(j)).collected());
  }

  /** The transpose. */
  public AffineMatrix transpose() {
    return of(columns, rows, (i, j) -> get(j, i));
  }

  /** {@code (this + this') / 2} */
  public AffineMatrix symmetricPart() {
    requireSquare();
    return plus(transpose()).times(0.5);
  }

  /** The sum of the diagonal of a square matrix. */
  public Affine trace() {
    requireSquare();
    return Affine.sum(IntStream.range(0, rows).mapToObj(i -> get(i, i)).toList());
  }

  /** {@code tr(this' other)}, where one of the two is constant. */
  public Affine dot(AffineMatrix other) {
    return Affine.sum(combine(other, Affine::times).entries);
  }

  /** That {@code other - this} is positive semidefinite. The difference must be symmetric. */
  public ConicConstraint le(AffineMatrix other) {
    return other.ge(this);
  }

  /** That {@code this - other} is positive semidefinite. The difference must be symmetric. */
  public ConicConstraint ge(AffineMatrix other) {
    return minus(other).positiveSemidefinite();
  }

  /**
   * That all entries are equal. The rows of the constraint are the entries of {@code this - other}
   * row by row, or only those of its lower triangle if it is symmetric. Intervals that mirror each
   * other then stand for one number.
   */
  public ConicConstraint eq(AffineMatrix other) {
    AffineMatrix difference = minus(other).map(Affine::collected);
    boolean mirrored = rows == columns && difference.asymmetry().isEmpty();
    return ConicConstraint.in(
        Cone.ZERO, mirrored ? difference.lowerTriangle() : difference.entries);
  }

  /** That this matrix, which must be symmetric, has no negative eigenvalue. */
  public ConicConstraint positiveSemidefinite() {
    requireSymmetric();
    return new ConicConstraint(new Block(Cone.SEMIDEFINITE, rows), lowerTriangle());
  }

  @Override
  public String toString() {
    return IntStream.range(0, rows).mapToObj(i -> Arrays.toString(row(i))).toList().toString();
  }

  void requireSymmetric() {
    requireSquare();
    Optional<String> asymmetry = asymmetry();
    if (asymmetry.isPresent()) {
      throw new IllegalArgumentException("the matrix is not symmetric: " + asymmetry.get());
    }
  }

  void requireSameSize(AffineMatrix other) {
    if (rows != other.rows || columns != other.columns) {
      throw new IllegalArgumentException(
          "the matrices differ in size: " + size() + " and " + other.size());
    }
  }

  static int entryCount(int rows, int columns) {
    if (rows < 1 || columns < 1 || (long) rows * columns > Block.MAX_ORDER * Block.MAX_ORDER) {
      throw new IllegalArgumentException("a matrix cannot be " + rows + " by " + columns);
    }
    return rows * columns;
  }

  Affine[] row(int i) {
    return Arrays.copyOfRange(entries, i * columns, (i + 1) * columns);
  }

  private Affine[] lowerTriangle() {
    Affine[] triangle = new Affine[Block.coordinate(rows - 1, rows - 1) + 1];
    Arrays.setAll(triangle, k -> get(Layout.rowOf(k), Layout.columnOf(k)));
    return triangle;
  }

  private Optional<String> asymmetry() {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < i; j++) {
        if (get(i, j).isSameAs(get(j, i))) continue;
        return Optional.of(
            "entry (%s, %s) is %s, but entry (%s, %s) is %s"
                .formatted(i, j, get(i, j), j, i, get(j, i)));
      }
    }
    return Optional.empty();
  }

  private void requireSquare() {
    if (rows != columns) {
      throw new IllegalArgumentException("a " + size() + " matrix is not square");
    }
  }

  private AffineMatrix map(UnaryOperator<Affine> operation) {
    return of(rows, columns, (i, j) -> operation.apply(get(i, j)));
  }

  private AffineMatrix combine(AffineMatrix other, BinaryOperator<Affine> operation) {
    requireSameSize(other);
    return of(rows, columns, (i, j) -> operation.apply(get(i, j), other.get(i, j)));
  }

  private String size() {
    return rows + " by " + columns;
  }

  private static AffineMatrix ofRows(int rows, IntUnaryOperator length, Entries entries) {
    int columns = rows == 0 ? 0 : length.applyAsInt(0);
    for (int i = 1; i < rows; i++) {
      if (length.applyAsInt(i) != columns) {
        throw new IllegalArgumentException(
            "row %s has %s entries, but row 0 has %s".formatted(i, length.applyAsInt(i), columns));
      }
    }
    return of(rows, columns, entries);
  }
}
