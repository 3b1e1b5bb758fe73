package org.surebound.relaxations.internal.qp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.surebound.model.internal.Polynomial;
import org.surebound.solvers.internal.qp.QuadraticProgram;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.rules.ConvexForm;
import org.surebound.verify.internal.rules.ConvexSplit;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.OnOffSquare;
import org.surebound.verify.internal.rules.Row;

/**
 * A problem with linear rows whose objective is a dense convex quadratic, as the QP solver takes
 * it. All workers share it.
 */
public final class ConvexQp {
  final Lifting lifting;
  final ConvexSplit split;

  /** Its objective lacks the constant and the squares below. */
  final QuadraticProgram program;

  final double constant;
  final List<Square> squares = new ArrayList<>();
  final List<SwitchedSquare> switched = new ArrayList<>();

  /** The two factors of each column that is a product. */
  private final int[] left;

  private final int[] right;

  ConvexQp(Lifting lifting, ConvexSplit split, Map<Integer, OnOffSquare> switches) {
    this.lifting = lifting;
    this.split = split;
    int n = lifting.variables();
    LinearConstraint remainder = split.remainder();
    constant = remainder.lower();
    double[] costs = new double[n];
    for (int k = 0; k < remainder.size() && remainder.column(k) < n; k++) {
      costs[remainder.column(k)] = -remainder.low(k);
    }
    List<Row> rows = lifting.rows();
    program =
        new QuadraticProgram(
            hessian(switches.values()),
            costs,
            SparseMatrix.of(
                rows.stream()
                    .map(row -> new SparseVector(row.columns(), row.approximateCoefficients()))
                    .toList()),
            rows.stream().mapToDouble(Row::lower).toArray(),
            rows.stream().mapToDouble(Row::upper).toArray());
    SparseMatrix columns = program.rows().transposed(n);
    for (Square square : Square.leftBy(split, lifting.products())) {
      OnOffSquare onOff = switches.get(square.variable());
      if (onOff != null && square.d() > 0) {
        switched.add(SwitchedSquare.of(onOff, square.d(), program, columns));
      } else {
        squares.add(square);
      }
    }
    left = new int[lifting.products().size()];
    right = new int[left.length];
    for (Products.Factoring product : lifting.products().factorings()) {
      left[product.result()] = product.left();
      right[product.result()] = product.right();
    }
  }

  /** That of the forms, with room for each square and for its product with a switch. */
  private SparseMatrix hessian(Collection<OnOffSquare> switches) {
    Pattern.Builder entries = new Pattern.Builder(lifting.variables());
    DoubleArrayList values = new DoubleArrayList();
    for (ConvexForm form : split.forms()) {
      Polynomial q = form.polynomial();
      for (int k = 0; k < q.size(); k++) {
        entries.add(q.factor(k, 0), q.factor(k, 1));
        entries.add(q.factor(k, 1), q.factor(k, 0));
        values.add(q.nearest(k));
      }
    }
    for (int j = 0; j < lifting.variables(); j++) entries.add(j, j);
    for (OnOffSquare next : switches) {
      entries.add(next.square().left(), next.binary());
      entries.add(next.binary(), next.square().left());
    }
    SparseMatrix hessian = SparseMatrix.zeros(entries.build());
    int[] slots = entries.slotsIn(hessian.pattern());
    for (int k = 0; k < 2 * values.size(); k++) {
      hessian.values()[slots[k]] += values.getDouble(k / 2);
    }
    return hessian;
  }

  /** A value for each column, with each product as it is at the point. */
  double[] lift(double[] x) {
    double[] z = Arrays.copyOf(x, left.length);
    for (int k = x.length; k < z.length; k++) z[k] = x[left[k]] * x[right[k]];
    return z;
  }

  /** The objective, with each square that is outside the forms taken from its column. */
  double objectiveAt(double[] z) {
    double value = constant + program.objectiveAt(z);
    for (Square square : squares) value += square.d() * z[square.factoring().result()];
    for (SwitchedSquare square : switched) {
      value += square.d() * z[square.onOff().square().result()];
    }
    return value;
  }
}
