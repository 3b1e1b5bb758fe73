package org.surebound.verify.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.columns.BoundOnlyVariables;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * The objective and the rows of Shor's relaxation on one box, as enclosures over its {@link
 * Moments}. Variables and factors have an unknown of their own. Any other column is a product of
 * two of them.
 */
public final class Shor {
  /** The most terms in all products of equations and variables. */
  private static final int MOST_TERMS = 400_000;

  private final Moments moments;
  private final ConstraintBuilder form;
  private final MomentRow objective;
  private final List<MomentRow> rows = new ArrayList<>();
  private final List<int[]> equations = new ArrayList<>();
  private final Map<Integer, MomentRow> inequalities = new LinkedHashMap<>();

  /** For each column that has no unknown, the product that stands for it. */
  private final Products.@Nullable Factoring[] definitions;

  private long terms;

  /**
   * For the box as it is now.
   *
   * @param cliques the sets of columns that share a block. Each product needs its factors in one.
   * @param recorded whether proofs are to go into a certificate
   */
  public Shor(Lifting lifting, List<int[]> cliques, Box box, boolean recorded) {
    Products products = lifting.products();
    // Factors come first, which keeps the table of their products small.
    IntStream others = IntStream.range(0, lifting.variables()).filter(j -> !products.isFactor(j));
    int[] columns = IntStream.concat(products.factors(), others).toArray();
    moments = new Moments(products, box, recorded, columns, cliques);
    form = new ConstraintBuilder(moments.size());
    definitions = new Products.Factoring[lifting.products().size()];
    for (Products.Factoring product : lifting.products().factorings()) {
      if (definitions[product.result()] == null && !products.isFactor(product.result())) {
        definitions[product.result()] = product;
      } else {
        addLink(product);
      }
    }
    Row negated = lifting.objectiveRow();
    for (int k = 0; k < negated.size() - 1; k++) {
      addColumn(negated.column(k), negated.coefficient(k).negate());
    }
    form.addConstant(sides(negated));
    objective = MomentRow.ofObjective(moments, form.zero(negated.reason()));
    for (int i = 0; i < lifting.rows().size(); i++) addModelRow(i, lifting.rows().get(i));
    for (int j = 0; j < lifting.variables(); j++) {
      if (products.isFactor(j) && moments.unknown(j) != Moments.NONE) {
        addTwoValues(j, lifting.boundOnlyVariables());
      }
    }
  }

  private void addLink(Products.Factoring product) {
    Box box = moments.box;
    // With an unbounded factor the row would only repeat the product's bounds.
    if (Double.isInfinite(box.width(product.left()) + box.width(product.right()))) return;
    addColumn(product.result(), Interval.of(-1));
    moments.addProduct(form, product.result(), product.left(), product.right(), Interval.ONE);
    keep(
        zero(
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
    for (int k = 0; k < original.size(); k++) {
      addColumn(original.column(k), original.coefficient(k));
    }
    form.addConstant(sides(original).negate());
    MomentRow row = zero(original.reason());
    if (!keep(row)
        || row.size() < 2
        || Arrays.stream(row.columns()).anyMatch(u -> u >= moments.linear())) {
      return;
    }
    // A certificate cannot multiply a row in which a column stands for an interval.
    if (moments.isRecorded() && !Arrays.stream(original.columns()).allMatch(this::isExact)) return;
    if (!original.isEquation()) {
      inequalities.put(index, row);
      return;
    }
    int[] products = new int[moments.linear()];
    Arrays.fill(products, Moments.NONE);
    products[Moments.ONE] = rows.size() - 1;
    equations.add(products);
    for (int s = 1; s < moments.linear() && terms++ < MOST_TERMS; s++) {
      if (!multiplies(s, row)) continue;
      terms += row.size();
      addMultiple(form, row, sides(row), s, 1);
      int factor = s;
      if (keep(zero((out, sign) -> row.reason().write(moments.write(out, factor), sign)))) {
        products[s] = rows.size() - 1;
      }
    }
  }

  private boolean isExact(int column) {
    Products.Factoring product = definitions[column];
    return product == null
        ? moments.isExact(column)
        : moments.isExact(product.left()) && moments.isExact(product.right());
  }

  /** A variable that is p or q has (z - p)(z - q) = 0. */
  private void addTwoValues(int j, BoundOnlyVariables boundOnly) {
    Box box = moments.box;
    double lower = box.lower(j);
    double upper = box.upper(j);
    // The difference of two integers cannot round to 1.
    boolean integral = lower == Math.floor(lower) && upper == Math.floor(upper);
    if (moments.lifted.isInteger(j) && integral && box.width(j) == 1) {
      moments.addProduct(form, j, Interval.of(lower), j, Interval.of(upper), Interval.ONE);
      keep(
          zero(
              (out, sign) -> {
                if (sign > 0) {
                  out.word("between").column(j).number(lower);
                } else {
                  out.bound(j, 1, lower).bound(j, -1, upper);
                }
              }));
      return;
    }
    boundOnly
        .ends(j)
        .ifPresent(
            ends -> {
              moments.addProduct(form, j, ends.get(0), j, ends.get(1), Interval.ONE);
              keep(zero((out, sign) -> out.sign(sign).word("ends").column(j)));
            });
  }

  /** Keeps a row unless it has overflowed, or the unknowns' own bounds imply it. */
  private boolean keep(MomentRow row) {
    double reach = row.reach();
    boolean binds = row.lower() > -reach || row.upper() < reach;
    return binds && reach > 0 && Double.isFinite(reach) && rows.add(row);
  }

  private static Interval sides(LinearConstraint row) {
    return new Interval(row.lower(), row.upper());
  }

  /** Whether an s has a product with each unknown of a linear row. */
  public boolean multiplies(int s, MomentRow linear) {
    for (int k = 0; k < linear.size(); k++) {
      if (moments.product(s, linear.column(k)) == Moments.NONE) return false;
    }
    return true;
  }

  /** Adds {@code sign (a'u - b) s} to a sum, where s may be {@link Moments#ONE}. */
  void addMultiple(ConstraintBuilder sum, MomentRow linear, Interval b, int s, int sign) {
    for (int k = 0; k < linear.size(); k++) {
      sum.add(moments.product(s, linear.column(k)), linear.coefficient(k).times(sign));
    }
    Moments.add(sum, s, b.times(-sign));
  }

  public Moments moments() {
    return moments;
  }

  /** The cut's row, or null if it has none here. */
  public @Nullable MomentRow apply(MomentCut cut) {
    LinearConstraint proved = cut.on(this, form.clear());
    return proved == null ? null : new MomentRow(moments, proved);
  }

  /** The product that stands for a column which has no unknown, or null. */
  public Products.@Nullable Factoring definitionOf(int column) {
    return definitions[column];
  }

  private MomentRow zero(Reason reason) {
    return new MomentRow(moments, form.zero(reason));
  }

  /** Its a'u, less some number between its sides, is the objective. */
  public MomentRow objective() {
    return objective;
  }

  /** False if an unbounded column is in the objective, or nothing is left to relax. */
  public boolean canBound() {
    return Double.isFinite(objective.upper())
        && Double.isFinite(objective.reach())
        && moments.size() > moments.linear();
  }

  public List<MomentRow> rows() {
    return Collections.unmodifiableList(rows);
  }

  /**
   * For each linear equation, and each unknown below {@link Moments#linear}, the place of their
   * product among the rows, or {@link Moments#NONE}.
   */
  public List<int[]> equations() {
    return equations.stream().map(int[]::clone).toList();
  }

  /** The inequalities of the model that have no product, by their index there. */
  public Map<Integer, MomentRow> inequalities() {
    return Collections.unmodifiableMap(inequalities);
  }
}
