package org.surebound.verify.internal.moments;

import static org.surebound.verify.internal.arithmetic.Rounding.subtractUp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;

/**
 * The unknowns of Shor's relaxation on one box. Each column that the box leaves some finite room is
 * {@code z = centre + radius s} with {@code |s| <= 1}. The unknowns are the number 1, then those s,
 * and then the products of two s in one clique. So all lie in [-1, 1], however small the box is,
 * and rounding errors stay in proportion to it.
 */
public final class Moments {
  /** The unknown that is always 1. */
  public static final int ONE = 0;

  /** There is no such unknown. */
  public static final int NONE = -1;

  /** A column that is this narrow beside its size counts as a constant within its bounds. */
  private static final double NARROW = 1e-13;

  /** The matrix v v' of one clique, which is positive semidefinite. */
  public static final class Minor {
    /** The unknowns in v, starting with {@link #ONE}. */
    final int[] members;

    /** The unknown at each place of the matrix. */
    final int[][] entries;

    private Minor(int[] members, int[][] entries) {
      this.members = members;
      this.entries = entries;
    }

    public int order() {
      return members.length;
    }

    public int member(int i) {
      return members[i];
    }

    /** A copy. */
    public int[] members() {
      return members.clone();
    }

    /** A copy. */
    public int[][] entries() {
      return Arrays.stream(entries).map(int[]::clone).toArray(int[][]::new);
    }

    /** The matrix at some values of the unknowns. */
    public double[][] valuesAt(double[] u) {
      double[][] values = new double[order()][order()];
      for (int i = 0; i < values.length; i++) {
        for (int j = 0; j < values.length; j++) values[i][j] = u[entries[i][j]];
      }
      return values;
    }
  }

  /** Below this width the reciprocal of a radius could overflow. */
  private static final double THINNEST = 0x1p-900;

  final Products lifted;
  final Box box;
  private final boolean recorded;
  private final int[] columns;

  /** The products that count as constants within their bounds, since a factor has none. */
  private final BitSet unexpanded = new BitSet();

  private final int[] unknownOf;
  private final int[] columnOf;
  private final double[] centre;
  private final double[] radius;
  private final List<Minor> minors = new ArrayList<>();
  private final BitSet squares = new BitSet();

  private final int[][] partners;

  /** For each s, its product with each of its partners. */
  private final int[][] products;

  private final Map<Integer, BigFraction> ends = new HashMap<>();
  private final int linear;
  private int size;

  /**
   * For the box as it is now.
   *
   * @param recorded whether proofs are to go into a certificate
   * @param columns those that get an s of their own
   * @param cliques sets of those columns
   */
  Moments(Products lifted, Box box, boolean recorded, int[] columns, List<int[]> cliques) {
    this.lifted = lifted;
    this.box = box.snapshot();
    this.recorded = recorded;
    this.columns = columns;
    unknownOf = new int[box.size()];
    Arrays.fill(unknownOf, NONE);
    columnOf = new int[columns.length + 1];
    centre = new double[columnOf.length];
    radius = new double[columnOf.length];
    columnOf[size++] = NONE;
    for (int column : columns) scale(column);
    linear = size;
    List<int[]> blocks = new ArrayList<>();
    for (int[] clique : cliques) {
      IntStream members = Arrays.stream(clique).map(c -> unknownOf[c]).filter(s -> s != NONE);
      blocks.add(IntStream.concat(IntStream.of(ONE), members).toArray());
    }
    partners = partnersIn(blocks);
    products = new int[linear][];
    for (int s = 0; s < linear; s++) {
      products[s] = new int[partners[s].length];
      Arrays.fill(products[s], NONE);
    }
    for (int[] members : blocks) minors.add(minor(members));
  }

  private void scale(int column) {
    double middle = box.lower(column) / 2 + box.upper(column) / 2;
    if (!(Double.isFinite(box.width(column))
        && box.width(column) > Math.max(THINNEST, NARROW * Math.abs(middle)))) {
      return;
    }
    unknownOf[column] = size;
    columnOf[size] = column;
    centre[size] = middle;
    radius[size++] =
        Math.max(subtractUp(middle, box.lower(column)), subtractUp(box.upper(column), middle));
  }

  /** For each s, the earlier ones and itself with which it shares a clique, in rising order. */
  private int[][] partnersIn(List<int[]> blocks) {
    List<List<int[]>> blocksOf = new ArrayList<>();
    for (int s = 0; s < linear; s++) blocksOf.add(new ArrayList<>());
    for (int[] members : blocks) {
      for (int i = 1; i < members.length; i++) blocksOf.get(members[i]).add(members);
    }
    int[][] all = new int[linear][];
    int[] seenBy = new int[linear];
    int[] found = new int[linear];
    for (int s = 0; s < linear; s++) {
      int count = 0;
      for (int[] members : blocksOf.get(s)) {
        for (int t : members) {
          if (t <= s && seenBy[t] != s) found[count++] = t;
          seenBy[t] = s;
        }
      }
      all[s] = Arrays.copyOf(found, count);
      Arrays.sort(all[s]);
    }
    return all;
  }

  private Minor minor(int[] members) {
    int[][] entries = new int[members.length][members.length];
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j <= i; j++) {
        int entry = product(members[i], members[j]);
        entries[i][j] = entry != NONE ? entry : newProduct(members[i], members[j]);
        entries[j][i] = entries[i][j];
      }
    }
    return new Minor(members, entries);
  }

  private int newProduct(int s, int t) {
    squares.set(size, s == t);
    products[Math.max(s, t)][place(Math.max(s, t), Math.min(s, t))] = size;
    return size++;
  }

  /** Where an s has an earlier one among its partners; negative if it has not. */
  private int place(int later, int earlier) {
    int[] row = partners[later];
    return row.length > later ? earlier : Arrays.binarySearch(row, earlier);
  }

  /** The number of unknowns. */
  public int size() {
    return size;
  }

  /** The unknowns below this number are 1 and the s. */
  public int linear() {
    return linear;
  }

  /** One for each clique, in their order. */
  public List<Minor> minors() {
    return Collections.unmodifiableList(minors);
  }

  /** The s of a column, or {@link #NONE}. */
  public int unknown(int column) {
    return unknownOf[column];
  }

  /** The column of an s. */
  public int column(int s) {
    return columnOf[s];
  }

  public double centre(int s) {
    return centre[s];
  }

  public double radius(int s) {
    return radius[s];
  }

  /** The product of two unknowns below {@link #linear}, or {@link #NONE}. */
  public int product(int s, int t) {
    if (s == ONE || t == ONE) return s + t;
    int place = place(Math.max(s, t), Math.min(s, t));
    return place < 0 ? NONE : products[Math.max(s, t)][place];
  }

  /** The least value of an unknown. The greatest is 1. */
  double least(int unknown) {
    return unknown == ONE ? 1 : squares.get(unknown) ? 0 : -1;
  }

  /** Adds a times an unknown to a form. */
  static void add(ConstraintBuilder form, int unknown, Interval a) {
    if (unknown == ONE) {
      form.addConstant(a);
    } else {
      form.add(unknown, a);
    }
  }

  /** Adds a times a column to a form. One without an s is a constant within its bounds. */
  void addColumn(ConstraintBuilder form, int column, Interval a) {
    form.addConstant(a.times(offset(column)));
    int s = unknownOf[column];
    if (s != NONE) form.add(s, a.times(radius[s]));
  }

  /** Adds a times a link's product to a form. Two factors with an s must share a clique. */
  void addProduct(ConstraintBuilder form, int result, int left, int right, Interval a) {
    if (Double.isInfinite(box.width(left)) || Double.isInfinite(box.width(right))) {
      unexpanded.set(result);
      form.addConstant(a.times(bounds(result)));
    } else {
      addProduct(form, left, Interval.ZERO, right, Interval.ZERO, a);
    }
  }

  /** Adds {@code a (z_left - p) (z_right - q)} to a form. */
  void addProduct(ConstraintBuilder form, int left, Interval p, int right, Interval q, Interval a) {
    Interval first = offset(left).minus(p);
    Interval second = offset(right).minus(q);
    int s = unknownOf[left];
    int t = unknownOf[right];
    form.addConstant(a.times(first).times(second));
    if (s != NONE) form.add(s, a.times(radius[s]).times(second));
    if (t != NONE) form.add(t, a.times(radius[t]).times(first));
    if (s != NONE && t != NONE) form.add(product(s, t), a.times(radius[s]).times(radius[t]));
  }

  /** Holds a column less its {@code radius s}. */
  private Interval offset(int column) {
    return unknownOf[column] == NONE ? bounds(column) : Interval.of(centre[unknownOf[column]]);
  }

  private Interval bounds(int column) {
    return new Interval(box.lower(column), box.upper(column));
  }

  boolean isRecorded() {
    return recorded;
  }

  /** Whether a column is exactly {@code centre + radius s}, or exactly a number. */
  boolean isExact(int column) {
    return unknownOf[column] != NONE || box.width(column) == 0;
  }

  /**
   * Writes an s, or the unknown that is 1, as factors. They are off by a rounding of 1 / radius.
   */
  Transcript write(Transcript out, int s) {
    return s == ONE ? out.integer(1) : out.number(1 / radius[s]).offset(columnOf[s], centre[s]);
  }

  /** The same for {@code 1 + sign s}, which is a bound. */
  Transcript writeBound(Transcript out, int s, int sign) {
    int end = 2 * s + (sign > 0 ? 0 : 1);
    BigFraction value =
        ends.computeIfAbsent(
            end, e -> BigFraction.from(centre[s]).subtract(BigFraction.from(sign * radius[s])));
    return out.number(1 / radius[s]).bound(columnOf[s], sign, value);
  }

  /** Writes the centre of each column that has two bounds. */
  void writeCentres(Transcript out) {
    for (int column : columns) {
      if (Double.isFinite(box.width(column))) out.column(column).number(bounds(column).midpoint());
    }
    out.needBothEnds(columns).needBothEnds(unexpanded.stream().toArray());
  }
}
