package org.surebound.verify.internal.domain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.arithmetic.Rounding;
import org.surebound.verify.internal.certificate.Derivation;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.columns.BoundOnlyVariables;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.rules.Lifting;

/**
 * One worker's bounds on all columns, with a trail by which changes are undone.
 *
 * <p>Outside a {@link Probe} it never loses a feasible point, except to an incumbent that is no
 * worse or by the conditions on {@link BoundOnlyVariables}. Only the steps of this package tighten
 * it. If its presolve keeps ties, it loses only points that a proved point strictly beats.
 */
public final class Domain extends Box {
  /** A bound that moves by less than this share of the width is not worth its consequences. */
  private static final double LEAST_STEP = 1e-3;

  /** A state to come back to. */
  record Mark(int changes, int polled, boolean empty, boolean restricted) {}

  /** While one is open, the domain may be restricted at will. Closing it undoes all since. */
  public final class Probe implements AutoCloseable {
    private final Mark start = mark();
    private final int depth = probes.size();

    private Probe() {}

    /** Keeps one half of a split at a point with {@code lower <= at < upper}. */
    public void restrict(int column, double at, boolean above) {
      if (!isOpen()) throw new IllegalStateException("the probe is closed");
      set(column, above ? 1 : -1, endOfHalf(column, at, above));
    }

    /** The probes that were opened within it end too. */
    @Override
    public void close() {
      if (!isOpen()) return;
      probes.subList(depth, probes.size()).clear();
      undo(start);
    }

    private boolean isOpen() {
      return depth < probes.size() && probes.get(depth).equals(this);
    }
  }

  final Trail trail = new Trail();
  private final Lifting lifting;
  private final boolean hasCalls;
  private final @Nullable KnownSolution known;
  private final List<Probe> probes = new ArrayList<>();
  private final List<ChangedColumns> readers = new ArrayList<>();

  /** Columns that count as changed from before the trail begins. */
  private int[] stale;

  /** How much of the trail {@link #pollChanged} has given out. Below 0, stale columns are left. */
  private int polled;

  private boolean empty;

  /** Whether a decision has moved a bound. */
  private boolean restricted;

  /** Whether the outermost probe is that of a {@link Case}. */
  private boolean supposing;

  private double leastCutoff = POSITIVE_INFINITY;

  /** Why the model's own rows leave no point, if they do. */
  private @Nullable Step crossedRow;

  private @Nullable Derivation derivation;

  /**
   * The model's own bounds, with all further columns free.
   *
   * @param known a feasible point, to fail on the first step that loses it
   */
  public Domain(Lifting lifting, @Nullable KnownSolution known) {
    this(lifting, lifting.columns(), lifting.objectiveColumn(), known);
  }

  Domain(Lifting lifting, int columns, int objective, @Nullable KnownSolution known) {
    super(columns, integersOf(lifting), objective);
    this.lifting = lifting;
    this.known = known;
    hasCalls = !lifting.problem().calls().isEmpty();
    stale = IntStream.range(0, columns).toArray();
    polled = -columns;
    Problem problem = lifting.problem();
    for (int j = 0; j < problem.columns().size(); j++) {
      Problem.Column column = problem.columns().get(j);
      Range range = column.integer() ? column.bounds().roundedInward() : column.bounds();
      empty |= range.isEmpty();
      if (range.isEmpty()) continue;
      Interval bounds = Interval.of(range);
      setEnd(j, 1, bounds.lower());
      setEnd(j, -1, bounds.upper());
    }
    for (int i = 0; i < problem.rows().size(); i++) {
      if (!problem.rows().get(i).range().isEmpty()) continue;
      String sides = "L" + i + " + U" + i;
      crossedRow = out -> out.word("sum").open().word(sides).close();
      empty = true;
    }
  }

  private static BitSet integersOf(Lifting lifting) {
    BitSet integers = new BitSet();
    for (int j = 0; j < lifting.variables(); j++) integers.set(j, lifting.products().isInteger(j));
    return integers;
  }

  public Lifting lifting() {
    return lifting;
  }

  public boolean isEmpty() {
    return empty;
  }

  /** The objective's lower bound, which is infinite if no point is left. */
  public double bound() {
    return empty ? POSITIVE_INFINITY : lower(objectiveColumn());
  }

  /** Gives out each column whose bounds have changed, once for each change, and then -1. */
  public int pollChanged() {
    if (polled < 0) return stale[stale.length + polled++];
    return polled < trail.size() ? Trail.columnOf(trail.endAt(polled++)) : -1;
  }

  /** The {@link Cause} of the change that was polled last. Before the trail, all is given. */
  public int polledCause() {
    return polled > 0 ? trail.causeAt(polled - 1) : Cause.DECISION;
  }

  /**
   * For a reader that keeps something in step with the bounds, for as long as this domain lives.
   */
  public ChangedColumns watch() {
    ChangedColumns changed = new ChangedColumns(size());
    readers.add(changed);
    return changed;
  }

  public Trail trail() {
    return trail;
  }

  /**
   * Whether it has lost no point by a decision. What it shows then holds at every point that a
   * search keeps, as long as the objective there is within its upper bound here.
   */
  boolean isGlobal() {
    return !restricted && !isProbing();
  }

  /**
   * Assumes bounds that each leave some of a column's range, has steps taken, and undoes it all.
   * The steps cannot restrict the domain, but for probes of their own, nor cut it off any further.
   */
  Case suppose(List<Bound> assumed, Runnable steps, boolean recorded) {
    if (isProbing() || empty) throw new IllegalStateException("the domain is probed or empty");
    Derivation outer = derivation;
    int start = trail.size();
    Probe probe = probe();
    try (probe) {
      supposing = true;
      derivation = recorded ? new Derivation() : null;
      for (Bound bound : assumed) {
        if (!bound.holdsOn(this)) set(bound.column(), bound.sign(), bound.value());
      }
      steps.run();
      if (probes.size() != 1) throw new IllegalStateException("a probe has been left open");
      return new Case(this, start, derivation);
    } finally {
      supposing = false;
      derivation = outer;
    }
  }

  public Probe probe() {
    Probe probe = new Probe();
    probes.add(probe);
    return probe;
  }

  public boolean isProbing() {
    return !probes.isEmpty();
  }

  /** From now on, has each step outside a probe recorded, or none. */
  public void recordIn(@Nullable Derivation steps) {
    derivation = steps;
    if (steps != null && crossedRow != null) steps.refute(crossedRow);
  }

  /** Whether only those steps may be taken that a certificate can justify. */
  public boolean isRecorded() {
    return derivation != null && probes.size() == (supposing ? 1 : 0);
  }

  /** Drops the points that are worse than the incumbent. */
  public void cutOff(ProvedPoint incumbent) {
    if (!incumbent.isFor(lifting.presolve().original())) {
      throw new IllegalArgumentException("this point is of another problem");
    }
    dropAbove(incumbent.objective().upper());
  }

  /** Drops the points above any value. No bound that a {@link Focus} then proves is higher. */
  public void cutOff(double value) {
    if (!Double.isNaN(value) && !lifting.presolve().keepsTies()) dropAbove(value);
  }

  private void dropAbove(double value) {
    if (supposing) return;
    int t = objectiveColumn();
    leastCutoff = Math.min(leastCutoff, value);
    if (value < lower(t)) {
      empty = true;
    } else if (value < upper(t)) {
      change(t, -1, value, Cause.CUT_OFF);
      record(Step.ASSUMPTION, t, NEGATIVE_INFINITY, value);
    }
  }

  /**
   * Lowers the objective's upper bound, given that no point that is kept has a value between the
   * new bound and {@code next}.
   */
  void cutOff(double value, double next, Step step) {
    int t = objectiveColumn();
    if (lifting.presolve().keepsTies()) return;
    if (supposing || empty || !(lower(t) <= value && value < upper(t))) return;
    leastCutoff = Math.min(leastCutoff, next);
    change(t, -1, value, Cause.CUT_OFF);
    record(step, t, NEGATIVE_INFINITY, value);
  }

  /** No point that has ever been cut off here has an objective below this. */
  double leastCutoff() {
    return leastCutoff;
  }

  /**
   * Keeps the part between two proved bounds. Comparisons are such that a NaN changes nothing. On
   * the trail it is a dual proof, unless a propagator {@linkplain Trail#attribute claims} it.
   */
  void intersect(int column, double low, double high, Step step) {
    if (!(low > lower(column) || high < upper(column)) || empty) return;
    double from = isInteger(column) ? Math.ceil(low) : low;
    double to = isInteger(column) ? Math.floor(high) : high;
    if (from > to || from > upper(column) || to < lower(column)) {
      if (isRecorded() && low <= high) {
        // The step shows the bounds, and their crossing shows the rest.
        record(
            step,
            column,
            from > lower(column) ? from : NEGATIVE_INFINITY,
            to < upper(column) ? to : POSITIVE_INFINITY);
        steps().cross(column);
      }
      markEmpty(step);
      return;
    }
    if (known != null) known.checkStep(this, column, from, to, step);
    boolean rises = from - lower(column) > leastStep(column, from);
    if (rises) change(column, 1, from, Cause.DUAL_PROOF);
    boolean falls = upper(column) - to > leastStep(column, to);
    if (falls) change(column, -1, to, Cause.DUAL_PROOF);
    if (rises || falls) {
      record(step, column, rises ? from : NEGATIVE_INFINITY, falls ? to : POSITIVE_INFINITY);
    }
  }

  private void record(Step step, int column, double from, double to) {
    if (isRecorded()) steps().narrow(step, column, from, to);
  }

  void markEmpty(Step step) {
    if (known != null) known.checkEmptiness(this, step);
    if (isRecorded() && !empty && steps().contradiction().isEmpty()) steps().refute(step);
    empty = true;
  }

  private Derivation steps() {
    return Objects.requireNonNull(derivation);
  }

  /** A step that moves a bound by no more than this is not taken. */
  public double leastStep(int column, double newBound) {
    if (column == objectiveColumn() || isInteger(column)) return 0;
    double width = width(column);
    double step = LEAST_STEP * (width < POSITIVE_INFINITY ? width : Math.abs(newBound));
    // Under a logarithm or a quotient, a tiny step away from 0 makes all the difference.
    return hasCalls ? Math.min(step, Math.abs(newBound) / 2) : step;
  }

  /** The new bound of one half. The two halves together hold every feasible point. */
  double endOfHalf(int column, double at, boolean above) {
    if (!(lower(column) <= at && at < upper(column) && Double.isFinite(at))) {
      throw new IllegalArgumentException("cannot split column " + column + " at " + at);
    }
    if (!isInteger(column)) return at;
    return above ? Rounding.nextIntegerDown(at) : Math.floor(at);
  }

  /** Makes a decision. */
  void set(int column, int sign, double value) {
    restricted |= value != end(column, sign);
    change(column, sign, value, Cause.DECISION);
  }

  private void change(int column, int sign, double value, int cause) {
    trail.push(Trail.end(column, sign), end(column, sign), cause);
    move(column, sign, value);
  }

  private void move(int column, int sign, double value) {
    setEnd(column, sign, value);
    for (int k = 0; k < readers.size(); k++) readers.get(k).add(column);
  }

  Mark mark() {
    return new Mark(trail.size(), polled, empty, restricted);
  }

  void undo(Mark mark) {
    for (int k = trail.size() - 1; k >= mark.changes; k--) {
      int end = trail.endAt(k);
      move(Trail.columnOf(end), Trail.signOf(end), trail.formerAt(k));
    }
    trail.truncate(mark.changes);
    polled = mark.polled;
    empty = mark.empty;
    restricted = mark.restricted;
  }

  /** Begins a new trail from these bounds. */
  void reset(RootBox root) {
    setAll(root);
    readers.forEach(ChangedColumns::addAll);
    trail.truncate(0);
    stale = root.stale;
    polled = -stale.length;
    empty = root.empty;
    restricted = false;
  }
}
