package org.surebound.verify.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * Proves that a point exists which has some exact values, and whose unknowns solve some equations.
 *
 * <p>The equations come in blocks. Each has a {@link BlockMap}, which keeps the block's unknowns
 * within their radii for all values of the others. Together these maps have a fixed point, by
 * Brouwer's theorem, and all equations hold there.
 *
 * <p>Each equation is a function of the unknowns alone, through the derived columns. It must be
 * defined on the whole box, and where it has a kink its slopes span both sides.
 */
public final class ExistenceProof {
  static final double LEAST_RADIUS = 0x1p-200;

  private static final int NEWTON_STEPS = 3;
  private static final int INFLATIONS = 5;
  private static final double LEAST_INFLATION = 1e-30;
  private static final int WORK_PER_SLOPE = 50;

  /** A Newton step this small beside each unknown is the last one. */
  private static final double CONVERGED = 1e-12;

  /** A block, with the places of its first equation and its first unknown in the system. */
  private record Placed(EquationBlock block, int row, int column, BlockMap map) {
    List<Expansion> among(List<Expansion> system) {
      return system.subList(row, row + block.equations().size());
    }
  }

  private final Problem problem;

  /** What it was made from, and could be made from again. */
  final List<EquationBlock> blocks;

  final double[] guess;

  final DerivedValues point;

  /** With the exact values put in. */
  final List<Condition> equations;

  private final List<IntervalTape> functions = new ArrayList<>();
  private final List<Placed> placed = new ArrayList<>();
  private final Interval[] exactBox;

  /** The column of each unknown, and the place of each column among the unknowns. */
  private final int[] unknowns;

  private final int[] place;

  /** By place. */
  private final double[] centre;

  private double[] radii;

  private ExistenceProof(
      Problem problem,
      List<EquationBlock> blocks,
      List<Condition> sides,
      int[] unknowns,
      DerivedValues point,
      double[] guess) {
    this.problem = problem;
    this.blocks = blocks;
    this.guess = guess;
    this.point = point;
    this.unknowns = unknowns;
    equations = new ArrayList<>();
    // Whoever chose the system has paid for this substitution.
    for (Condition side : sides) equations.add(side.substitute(point.exact, Budget.unlimited()));
    for (Condition equation : equations) functions.add(equation.enclosed());
    exactBox = point.exactBox();
    place = new int[guess.length];
    centre = new double[unknowns.length];
    radii = new double[unknowns.length];
    for (int k = 0; k < unknowns.length; k++) {
      place[unknowns[k]] = k;
      centre[k] = guess[unknowns[k]];
    }
  }

  /**
   * Nothing, unless the blocks name sides that the rows have, their unknowns are just the variables
   * that are neither given nor derived, each once, and a solution is enclosed near the finite
   * guess.
   */
  static Optional<ExistenceProof> of(
      Problem problem,
      DerivedColumns derivable,
      @Nullable BigFraction[] given,
      List<EquationBlock> blocks,
      double[] guess,
      Budget budget) {
    BitSet isUnknown = new BitSet();
    int[] order = new int[given.length];
    int count = 0;
    List<Condition> sides = new ArrayList<>();
    for (EquationBlock block : blocks) {
      if (!block.isWellShaped()) return Optional.empty();
      for (int j : block.unknowns()) {
        if (j < 0 || j >= given.length || isUnknown.get(j)) return Optional.empty();
        isUnknown.set(j);
        order[count++] = j;
      }
      for (TightRow row : block.equations()) {
        Optional<Condition> side = row.in(problem);
        if (side.isEmpty()) return Optional.empty();
        sides.add(side.get());
      }
    }
    int[] unknowns = Arrays.copyOf(order, count);
    return DerivedValues.of(derivable, given, isUnknown, budget)
        .map(point -> new ExistenceProof(problem, blocks, sides, unknowns, point, guess))
        .filter(proof -> proof.enclose(budget));
  }

  private boolean enclose(Budget budget) {
    List<Expansion> system = expand(radii, budget);
    if (system == null || !chooseMaps(system, budget)) return false;
    boolean converged = false;
    for (int step = 0; step < NEWTON_STEPS && !converged; step++) {
      converged = moveCentre(system) <= CONVERGED;
      system = allFinite(centre) ? expand(radii, budget) : null;
      if (system == null) return false;
    }
    // On the centre alone a contraction proves nothing, and suggests radii.
    if (!contract(system)) return false;
    for (int round = 0; round < INFLATIONS; round++) {
      double[] trial = new double[radii.length];
      Arrays.setAll(trial, k -> 2 * radii[k] + LEAST_INFLATION);
      system = allFinite(trial) ? expand(trial, budget) : null;
      radii = trial.clone();
      if (system == null || !contract(system)) return false;
      if (isWithin(radii, trial)) return true;
    }
    return false;
  }

  private boolean chooseMaps(List<Expansion> system, Budget budget) {
    int row = 0;
    int column = 0;
    for (EquationBlock block : blocks) {
      List<Expansion> own = system.subList(row, row + block.equations().size());
      int end = column + block.unknowns().size();
      BlockMap map =
          block.sparse()
              ? PseudoinverseMap.of(own, column, Arrays.copyOfRange(centre, column, end), budget)
              : Krawczyk.of(own, column, budget);
      if (map == null) return false;
      placed.add(new Placed(block, row, column, map));
      row += own.size();
      column = end;
    }
    return true;
  }

  /** A Newton step by forward substitution. Returns its greatest relative size. */
  private double moveCentre(List<Expansion> system) {
    double[] step = new double[centre.length];
    for (Placed block : placed) {
      List<Expansion> own = block.among(system);
      double[] residuals = new double[own.size()];
      for (int e = 0; e < residuals.length; e++) residuals[e] = own.get(e).near(step);
      double[] part = block.map.stepAgainst(residuals);
      System.arraycopy(part, 0, step, block.column, part.length);
    }
    double greatest = 0;
    for (int k = 0; k < step.length; k++) {
      centre[k] += step[k];
      greatest = Math.max(greatest, Math.abs(step[k]) / (Math.abs(centre[k]) + CONVERGED));
    }
    return greatest;
  }

  /** Each block in turn gets new radii, from which the later ones gain. */
  private boolean contract(List<Expansion> system) {
    for (Placed block : placed) {
      double[] own = block.map.contract(block.among(system), radii);
      if (own == null || !allFinite(own)) return false;
      System.arraycopy(own, 0, radii, block.column, own.length);
    }
    return true;
  }

  /** The equations within these radii, or null if they are not shown to be defined there. */
  private @Nullable List<Expansion> expand(double[] within, Budget budget) {
    Interval[] atCentre = boxWithin(new double[within.length]);
    Interval[] box = boxWithin(within);
    if (budget.isExhausted() || !point.enclose(atCentre) || !point.enclose(box)) return null;
    List<Expansion> system = new ArrayList<>();
    for (SortedMap<Integer, Interval> slopes : point.slopesOver(box, functions)) {
      int[] places = new int[slopes.size()];
      int count = 0;
      for (int j : slopes.keySet()) places[count++] = place[j];
      Interval value = functions.get(system.size()).over(atCentre);
      Expansion equation = new Expansion(value, places, slopes.values().toArray(new Interval[0]));
      if (!equation.isFinite()) return null;
      system.add(equation);
      budget.spend((long) WORK_PER_SLOPE * count);
    }
    return system;
  }

  private Interval[] boxWithin(double[] within) {
    Interval[] box = exactBox.clone();
    for (int k = 0; k < unknowns.length; k++) {
      box[unknowns[k]] = Interval.of(centre[k]).widen(within[k]);
    }
    return box;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isFor(Problem other) {
    return problem == other;
  }

  /** A new box that holds the exact values and the solution. */
  Interval[] box() {
    return boxWithin(radii);
  }

  double centre(int unknown) {
    return centre[place[unknown]];
  }

  /** The greatest radius, beside its unknown or beside 1. */
  public double width() {
    double greatest = 0;
    for (int k = 0; k < radii.length; k++) {
      greatest = Math.max(greatest, radii[k] / Math.max(1, Math.abs(centre[k])));
    }
    return greatest;
  }

  /** Whether one dense matrix serves all equations. */
  boolean isDense() {
    return blocks.size() == 1 && !blocks.get(0).sparse();
  }

  /** States the radii, the equations and each block's test for a certificate. */
  void write(Transcript out) {
    boolean dense = isDense();
    out.word(dense ? "solve" : "blocks").integer(unknowns.length).endLine();
    for (int k = 0; k < unknowns.length; k++) {
      out.column(unknowns[k]).number(radii[k]);
      if (dense) TightRow.of(equations.get(k)).write(out);
      out.endLine();
    }
    if (dense) {
      placed.get(0).map.write(out);
      return;
    }
    out.integer(equations.size());
    for (Condition equation : equations) TightRow.of(equation).write(out);
    out.endLine();
    for (Placed each : placed) {
      out.word(each.block.sparse() ? "sparse" : "dense").integer(each.block.equations().size());
      if (each.block.sparse()) out.integer(each.block.unknowns().size());
      each.map.write(out);
    }
  }

  static boolean isWithin(double[] radii, double[] trial) {
    for (int k = 0; k < radii.length; k++) {
      if (!(radii[k] <= trial[k])) return false;
    }
    return true;
  }

  static boolean allFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) return false;
    }
    return true;
  }
}
