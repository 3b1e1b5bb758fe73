package org.surebound.relaxations.internal.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.relaxations.internal.lifting.Products;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.Dominance;
import org.surebound.verify.internal.bounds.Row;
import org.surebound.verify.internal.bounds.RowBuilder;
import org.surebound.verify.internal.moments.MomentBound;
import org.surebound.verify.internal.moments.Moments;

/**
 * The objective and the rows of Shor's relaxation on one box, as enclosures over its {@link
 * Moments}. Variables and factors have an unknown of their own. Any other column is a product of
 * two of them.
 */
final class Shor {
  /** The most terms in all products of equations and variables. */
  private static final int MOST_TERMS = 200_000;

  private final Moments moments;
  private final RowBuilder form;
  private final Row objective;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Integer, Row> inequalities = new LinkedHashMap<>();

  /** For each column that has no unknown, the product that stands for it. */
  private final Products.@Nullable Factoring[] definitions;

  private long terms;

  Shor(Lifting lifting, Cliques cliques, Dominance dominance, Box box) {
    // Factors come first, which keeps the table of their products small.
    IntStream others = IntStream.range(0, lifting.variables()).filter(j -> !cliques.isFactor(j));
    moments =
        new Moments(
            box, IntStream.concat(cliques.factorColumns(), others).toArray(), cliques.all());
    form = new RowBuilder(moments.size());
    definitions = new Products.Factoring[lifting.products().size()];
    for (Products.Factoring product : lifting.products().factorings()) {
      if (definitions[product.result()] == null && !cliques.isFactor(product.result())) {
        definitions[product.result()] = product;
      } else {
        addLink(product, box);
      }
    }
    Row negated = lifting.objectiveRow();
    for (int k = 0; k < negated.columns().length - 1; k++) {
      addColumn(negated.columns()[k], negated.coefficient(k).negate());
    }
    objective = form.addConstant(sides(negated)).zero(negated.reason());
    for (int i = 0; i < lifting.rows().size(); i++) addModelRow(i, lifting.rows().get(i));
    for (int j = 0; j < lifting.variables(); j++) {
      if (cliques.isFactor(j) && moments.unknown(j) != Moments.NONE) {
        addTwoValues(j, dominance, box);
      }
    }
  }

  private void addLink(Products.Factoring product, Box box) {
    // With an unbounded factor the row would only repeat the product's bounds.
    if (Double.isInfinite(box.width(product.left()) + box.width(product.right()))) return;
    addColumn(product.result(), Interval.of(-1));
    moments.addProduct(form, product.result(), product.left(), product.right(), Interval.ONE);
    keep(
        form.zero(
            (out, sign) ->
                out.sign(sign)
                    .word("identity")
                    .open()
                    .column(product.left())
                    .column(product.right())
                    .term()
                    .sign(-1)
                    .column(product.result())
                    .close()));
  }

  private void addColumn(int column, Interval a) {
    Products.Factoring product = definitions[column];
    if (product == null) {
      moments.addColumn(form, column, a);
    } else {
      moments.addProduct(form, column, product.left(), product.right(), a);
    }
  }

  /** At each feasible point, a'z less some number between the sides is zero. */
  private void addModelRow(int index, Row original) {
    for (int k = 0; k < original.columns().length; k++) {
      addColumn(original.columns()[k], original.coefficient(k));
    }
    Row row = form.addConstant(sides(original).negate()).zero(original.reason());
    if (!keep(row)
        || row.columns().length < 2
        || Arrays.stream(row.columns()).anyMatch(u -> u >= moments.linear())) {
      return;
    }
    // A certificate cannot multiply a row in which a column stands for an interval.
    if (moments.isRecorded() && !Arrays.stream(original.columns()).allMatch(this::isExact)) return;
    if (!original.isEquation()) {
      inequalities.put(index, row);
      return;
    }
    for (int s = 1; s < moments.linear() && terms++ < MOST_TERMS; s++) {
      if (!multiplies(s, row)) continue;
      terms += row.columns().length;
      addMultiple(row, sides(row), s, 1);
      int factor = s;
      keep(form.zero((out, sign) -> row.reason().write(moments.write(out, factor), sign)));
    }
  }

  private boolean isExact(int column) {
    Products.Factoring product = definitions[column];
    return product == null
        ? moments.isExact(column)
        : moments.isExact(product.left()) && moments.isExact(product.right());
  }

  /** A variable that is p or q has (z - p)(z - q) = 0. */
  private void addTwoValues(int j, Dominance dominance, Box box) {
    double lower = box.lower(j);
    double upper = box.upper(j);
    // An integer's bounds are whole, so their difference cannot round to 1.
    if (box.isInteger(j) && box.width(j) == 1) {
      moments.addProduct(form, j, Interval.of(lower), j, Interval.of(upper), Interval.ONE);
      keep(
          form.zero(
              (out, sign) -> {
                if (sign > 0) {
                  out.word("between").column(j).number(lower);
                } else {
                  out.bound(j, 1, lower).bound(j, -1, upper);
                }
              }));
      return;
    }
    dominance
        .ends(j)
        .ifPresent(
            ends -> {
              moments.addProduct(form, j, ends.get(0), j, ends.get(1), Interval.ONE);
              keep(form.zero((out, sign) -> out.sign(sign).word("ends").column(j)));
            });
  }

  /** Keeps a row unless it has overflowed, or the unknowns' own bounds imply it. */
  private boolean keep(Row row) {
    double reach = reach(row);
    boolean binds = row.lower() > -reach || row.upper() < reach;
    return binds && reach > 0 && Double.isFinite(reach) && rows.add(row);
  }

  /** About the most that a'u can be. */
  static double reach(Row row) {
    double sum = 0;
    for (int k = 0; k < row.columns().length; k++) sum += row.coefficient(k).magnitude();
    return sum;
  }

  private static Interval sides(Row row) {
    return new Interval(row.lower(), row.upper());
  }

  /** Whether an s has a product with each unknown of a linear row. */
  boolean multiplies(int s, Row linear) {
    for (int t : linear.columns()) {
      if (moments.product(s, t) == Moments.NONE) return false;
    }
    return true;
  }

  /** Adds {@code sign (a'u - b) s} to the form, where s may be {@link Moments#ONE}. */
  void addMultiple(Row linear, Interval b, int s, int sign) {
    for (int k = 0; k < linear.columns().length; k++) {
      form.add(moments.product(s, linear.columns()[k]), linear.coefficient(k).times(sign));
    }
    Moments.add(form, s, b.times(-sign));
  }

  Moments moments() {
    return moments;
  }

  /** An empty form over the unknowns. */
  RowBuilder form() {
    return form;
  }

  /** As {@link MomentBound#ofObjective} takes it. */
  Row objective() {
    return objective;
  }

  /** False if an unbounded column is in the objective, or nothing is left to relax. */
  boolean canBound() {
    return Double.isFinite(objective.upper())
        && Double.isFinite(reach(objective))
        && moments.size() > moments.linear();
  }

  List<Row> rows() {
    return rows;
  }

  /** The inequalities of the model that have no product, by their index there. */
  Map<Integer, Row> inequalities() {
    return inequalities;
  }

  /** The value of each variable and product, given those of the unknowns. */
  double[] columnsAt(double[] u, Box box) {
    double[] z = new double[definitions.length];
    for (int column = 0; column < z.length; column++) {
      Products.Factoring product = definitions[column];
      int s = moments.unknown(column);
      double value = 0;
      if (s != Moments.NONE) value = moments.centre(s) + moments.radius(s) * u[s];
      if (product != null) value = z[product.left()] * z[product.right()] + covariance(product, u);
      z[column] =
          Math.max(
              box.lower(column), Math.min(box.upper(column), Double.isFinite(value) ? value : 0));
    }
    return z;
  }

  private double covariance(Products.Factoring product, double[] u) {
    int s = moments.unknown(product.left());
    int t = moments.unknown(product.right());
    if (s == Moments.NONE || t == Moments.NONE) return 0;
    return moments.radius(s) * moments.radius(t) * (u[moments.product(s, t)] - u[s] * u[t]);
  }
}
