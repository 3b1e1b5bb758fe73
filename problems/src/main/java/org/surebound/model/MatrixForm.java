package org.surebound.model;

import java.util.Arrays;
import java.util.Iterator;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparse;
import org.ejml.data.DMatrixSparse.CoordinateRealValue;
import org.surebound.model.internal.Exact;
import org.surebound.model.internal.Range;

/** Turns matrices into expressions and models, after checking their shapes. */
final class MatrixForm {
  private MatrixForm() {}

  /** Minimise x'Qx / 2 + c'x subject to Ax &le; b and l &le; x &le; u. */
  static Model model(DMatrix q, double[] c, DMatrix a, double[] b, double[] l, double[] u) {
    requireLength("l", l, c.length);
    requireLength("u", u, c.length);
    Model model = new Model();
    Variable[] x = new Variable[c.length];
    for (int j = 0; j < x.length; j++) x[j] = model.continuous(entryName("x", j), l[j], u[j]);
    model.minimize(Expression.quadraticForm(q, x).dividedBy(2).plus(Expression.dot(c, x)));
    Expression[] rows = product("A", a, b.length, x);
    for (int i = 0; i < rows.length; i++) {
      String name = entryName("row", i);
      Range range = Exact.range(Double.NEGATIVE_INFINITY, b[i], () -> "row '" + name + "'");
      model.add(name, new Constraint(rows[i], range));
    }
    return model;
  }

  /** The product of a matrix and x, in time proportional to the entries that are stored. */
  static Expression[] product(String name, DMatrix matrix, int rows, Expression[] x) {
    if (matrix.getNumRows() != rows || (rows > 0 && matrix.getNumCols() != x.length)) {
      throw new IllegalArgumentException(
          "%s is %s by %s, but must be %s by %s"
              .formatted(name, matrix.getNumRows(), matrix.getNumCols(), rows, x.length));
    }
    Expression[] product = new Expression[rows];
    Arrays.fill(product, Expression.constant(0));
    if (matrix instanceof DMatrixSparse sparse) {
      Iterator<CoordinateRealValue> entries = sparse.createCoordinateIterator();
      while (entries.hasNext()) {
        CoordinateRealValue entry = entries.next();
        addEntry(name, entry.row, entry.col, entry.value, x, product);
      }
    } else {
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < x.length; j++) addEntry(name, i, j, matrix.get(i, j), x, product);
      }
    }
    return product;
  }

  static DMatrix matrix(String name, double[][] rows, int columns) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows.length, columns);
    for (int i = 0; i < rows.length; i++) {
      requireLength(entryName(name, i), rows[i], columns);
      System.arraycopy(rows[i], 0, matrix.data, i * columns, columns);
    }
    return matrix;
  }

  /** The entries of a row or column vector. */
  static double[] vector(String name, DMatrix vector) {
    int rows = vector.getNumRows();
    int columns = vector.getNumCols();
    if (rows > 1 && columns > 1) {
      throw new IllegalArgumentException(
          "%s is %s by %s, but must be a vector".formatted(name, rows, columns));
    }
    double[] entries = new double[rows * columns];
    Arrays.setAll(entries, k -> rows == 1 ? vector.get(0, k) : vector.get(k, 0));
    return entries;
  }

  static String entryName(String name, int index) {
    return name + "[" + index + "]";
  }

  private static void addEntry(
      String name, int i, int j, double entry, Expression[] x, Expression[] product) {
    if (!Double.isFinite(entry)) {
      throw new IllegalArgumentException(entryName(entryName(name, i), j) + " is " + entry);
    }
    if (entry != 0) product[i] = product[i].plus(x[j].times(entry));
  }

  private static void requireLength(String name, double[] entries, int length) {
    if (entries.length != length) {
      throw new IllegalArgumentException(
          "%s has %s entries, but there are %s variables".formatted(name, entries.length, length));
    }
  }
}
