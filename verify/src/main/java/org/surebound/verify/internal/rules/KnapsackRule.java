package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.addDown;
import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractUp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;

/**
 * Cuts {@code sum of h_k l_k <= most} on literals, with whole h_k, from rows read as knapsacks.
 *
 * <p>The <em>capacity</em> of a side {@code sign (a'z - side) >= 0} is its greatest value on the
 * box, with the cut's variables in [0, 1]. A literal's <em>weight</em> is what that falls by when
 * the literal is true. So the weights of the true literals add up to at most the capacity. Weights
 * are rounded down, and capacities up.
 */
public final class KnapsackRule {
  /** The table of a cover has an entry for each value up to its right-hand side. */
  public static final int GREATEST_SIDE = 1000;

  /** The lower (1) or upper (-1) side of a row. */
  public record RowSide(Row row, int sign) {
    public RowSide {
      Bound.requireSigns(sign);
    }

    private void write(Transcript out) {
      row.reason().write(out.open(), sign);
      out.close();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof RowSide that && row.equals(that.row) && sign == that.sign;
    }

    @Override
    public int hashCode() {
      return 31 * row.hashCode() + sign;
    }
  }

  /** The weights are in the order of the cut's literals. */
  private record Weights(double[] weights, double capacity) {}

  private final Lifting lifting;
  private final ConstraintBuilder cut;
  private final ScopeBuilder scope;
  private final Map<Integer, Integer> placeOfColumn = new HashMap<>();

  public KnapsackRule(Lifting lifting) {
    this.lifting = lifting;
    cut = new ConstraintBuilder(lifting.columns());
    scope = new ScopeBuilder(lifting.columns());
  }

  /**
   * A lifted cover inequality. It holds if the lightest literals whose h_k add up to more than
   * {@code most}, found by dynamic programming, are too heavy.
   */
  public Optional<Row> cover(RowSide side, List<Literal> literals, int[] h, int most, Box box) {
    Inference.require(0 <= most && most <= GREATEST_SIDE, "a small right-hand side");
    int[] values = Arrays.copyOf(h, literals.size());
    begin(literals, box);
    Weights knapsack = weigh(side, literals, box);
    // By value, the least weight of literals that are worth at least so much.
    double[] lightest = new double[most + 2];
    Arrays.fill(lightest, 1, lightest.length, POSITIVE_INFINITY);
    for (int k = 0; k < values.length; k++) {
      Inference.require(values[k] > 0 && values[k] <= GREATEST_SIDE + 1, "small positive values");
      for (int v = most + 1; v > 0; v--) {
        double rest = lightest[Math.max(0, v - values[k])];
        if (rest < POSITIVE_INFINITY) {
          lightest[v] = Math.min(lightest[v], addDown(rest, knapsack.weights[k]));
        }
      }
    }
    if (!(lightest[most + 1] > knapsack.capacity)) return Optional.empty();
    return Optional.of(conclude("cover", literals, values, most, List.of(side)));
  }

  /** That at most one literal is true. Each pair must be too heavy for one of the sides. */
  public Optional<Row> clique(List<RowSide> sides, List<Literal> literals, Box box) {
    int size = literals.size();
    begin(literals, box);
    BitSet conflicts = new BitSet();
    for (RowSide side : sides) {
      Weights knapsack = weigh(side, literals, box);
      double[] w = knapsack.weights;
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < size && w[i] > 0; k++) {
          if (k == i || !(addDown(w[i], w[k]) > knapsack.capacity)) continue;
          conflicts.set(Math.addExact(Math.multiplyExact(Math.max(i, k), size), Math.min(i, k)));
        }
      }
    }
    if (conflicts.cardinality() < (long) size * (size - 1) / 2) return Optional.empty();
    int[] ones = new int[size];
    Arrays.fill(ones, 1);
    return Optional.of(conclude("clique", literals, ones, 1, List.copyOf(sides)));
  }

  private void begin(List<Literal> literals, Box box) {
    scope.clear();
    placeOfColumn.clear();
    for (Literal literal : literals) {
      int j = literal.column();
      Inference.require(
          lifting.products().isInteger(j) && box.lower(j) >= 0 && box.upper(j) <= 1, "binaries");
      Inference.require(placeOfColumn.put(j, placeOfColumn.size()) == null, "distinct variables");
      scope.add(new Bound(j, 1, 0));
      scope.add(new Bound(j, -1, 1));
    }
  }

  private Weights weigh(RowSide side, List<Literal> literals, Box box) {
    Row row = side.row;
    lifting.requireOwn(row.products());
    scope.addAll(row.scope());
    double[] weights = new double[literals.size()];
    double capacity = -side.sign * row.side(side.sign);
    for (int k = 0; k < row.size(); k++) {
      double low = side.sign > 0 ? row.low(k) : -row.high(k);
      double high = side.sign > 0 ? row.high(k) : -row.low(k);
      Integer place = placeOfColumn.get(row.column(k));
      if (place == null) {
        capacity = subtractUp(capacity, row.termMinimum(box, -side.sign, k));
        if (high > 0) scope.addEnd(box, row.column(k), -1);
        if (low < 0) scope.addEnd(box, row.column(k), 1);
      } else {
        capacity = addUp(capacity, Math.max(0, high));
        weights[place] = Math.max(0, literals.get(place).value() ? -high : low);
      }
    }
    return new Weights(weights, capacity);
  }

  private Row conclude(String rule, List<Literal> given, int[] h, int most, List<RowSide> sides) {
    List<Literal> literals = List.copyOf(given);
    cut.clear().addConstant(Interval.of(most));
    for (int k = 0; k < h.length; k++) {
      Literal literal = literals.get(k);
      cut.add(literal.column(), literal.value() ? -h[k] : h[k]);
      if (!literal.value()) cut.addConstant(Interval.of(-h[k]));
    }
    List<Bound> bounds = scope.bounds();
    Lemma lemma = new Lemma(rule, literals, h, most, sides, bounds);
    return new Row(lifting.products(), cut.nonnegative(lemma, bounds));
  }

  /** The cut's step in a certificate. */
  private record Lemma(
      String rule,
      List<Literal> literals,
      int[] h,
      int most,
      List<RowSide> sides,
      List<Bound> scope)
      implements Step, Reason {
    @Override
    public void write(Transcript out, int sign) {
      out.use('R', this);
    }

    @Override
    public void write(Transcript out) {
      out.word(rule).name('R', this).integer(most).integer(h.length);
      for (int k = 0; k < h.length; k++) literals.get(k).write(out.integer(h[k]));
      out.integer(sides.size());
      for (RowSide side : sides) side.write(out);
      for (Bound bound : scope) out.need(bound.column(), bound.sign());
    }
  }
}
