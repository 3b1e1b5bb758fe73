package org.surebound.bnb.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.sparse.GramRows;
import org.surebound.solvers.internal.sparse.IndependentRows;
import org.surebound.solvers.internal.sparse.RowBasis;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.Condition;

/** The equations of a face whose gradients look independent at a guess, and the others. */
final class Subsystem {
  /** An equation whose gradient is about a combination of those of some independent ones. */
  record Dependency(Condition equation, List<Condition> on) {}

  /** A variable in more equations than this would fill the factor of A A'. */
  private static final int LONGEST_COLUMN = 200;

  /** A smaller slope would magnify the rounding of the other variables too much. */
  private static final double LEAST_OWN_SLOPE = 0.05;

  final Face face;
  final List<Condition> equations = new ArrayList<>();

  /** The free variables that each of those holds, directly or through derived columns. */
  final List<int[]> variables = new ArrayList<>();

  /** The variables to solve them for. */
  final BitSet unknowns = new BitSet();

  private final IndependentRows independent;

  private Subsystem(Face face, List<SparseVector> gradients, IndependentRows independent) {
    this.face = face;
    this.independent = independent;
    for (int i = 0; i < gradients.size(); i++) {
      if (!independent.contains(i)) continue;
      equations.add(face.equations().get(i));
      variables.add(gradients.get(i).indices());
    }
  }

  /**
   * With as many unknowns as equations, and all other variables fixed. That may settle further
   * ones, so the system is then chosen afresh. An inequality is left out sooner than an equation.
   */
  static @Nullable Subsystem square(Face start, double[] guess, Budget budget) {
    for (Face face = start; face != null; ) {
      Subsystem system = basisOf(face, guess, budget);
      if (system == null) return null;
      BitSet spare = freeBut(system.unknowns, face, guess.length);
      if (spare.isEmpty()) return system;
      face = face.fixing(spare, guess, budget).orElse(null);
    }
    return null;
  }

  /** With as many unknowns as equations, and the face as it is. */
  static @Nullable Subsystem basisOf(Face face, double[] guess, Budget budget) {
    List<SparseVector> gradients = gradientsOf(face, guess);
    BitSet inequalities = new BitSet();
    for (int i = 0; i < gradients.size(); i++) {
      inequalities.set(i, !face.equations().get(i).isEquation());
    }
    RowBasis basis = RowBasis.of(gradients, guess.length, inequalities, paidFrom(budget));
    if (basis == null) return null;
    Subsystem system = new Subsystem(face, gradients, basis);
    for (int i = 0; i < gradients.size(); i++) {
      if (basis.contains(i)) system.unknowns.set(basis.pivotOf(i));
    }
    return system;
  }

  /**
   * With the variables of the equations as unknowns, but for those that very many hold. An equation
   * with a variable of its own needs no other, and is often solved exactly once those are fixed.
   */
  static @Nullable Subsystem wide(Face start, double[] guess, Budget budget) {
    List<SparseVector> gradients = gradientsOf(start, guess);
    BitSet spare = freeBut(wideUnknowns(gradients, guess.length), start, guess.length);
    Face face = spare.isEmpty() ? start : start.fixing(spare, guess, budget).orElse(null);
    if (face == null) return null;
    if (!spare.isEmpty()) gradients = gradientsOf(face, guess);
    GramRows rows = GramRows.of(gradients, guess.length, paidFrom(budget));
    if (rows == null) return null;
    Subsystem system = new Subsystem(face, gradients, rows);
    system.unknowns.or(freeBut(new BitSet(), face, guess.length));
    return system;
  }

  private static BitSet wideUnknowns(List<SparseVector> gradients, int columns) {
    int[] count = new int[columns];
    for (SparseVector gradient : gradients) {
      for (int j : gradient.indices()) count[j]++;
    }
    BitSet unknowns = new BitSet();
    for (SparseVector gradient : gradients) {
      int own = -1;
      double slope = LEAST_OWN_SLOPE;
      for (int k = 0; k < gradient.size(); k++) {
        if (count[gradient.indices()[k]] > 1 || Math.abs(gradient.values()[k]) < slope) continue;
        own = gradient.indices()[k];
        slope = Math.abs(gradient.values()[k]);
      }
      for (int j : gradient.indices()) {
        if (own < 0 ? count[j] <= LONGEST_COLUMN : j == own) unknowns.set(j);
      }
    }
    return unknowns;
  }

  private static List<SparseVector> gradientsOf(Face face, double[] guess) {
    Linearization at = new Linearization(face, guess);
    List<SparseVector> gradients = new ArrayList<>();
    for (Condition condition : face.equations()) gradients.add(at.gradient(condition));
    return gradients;
  }

  private static BitSet freeBut(BitSet kept, Face face, int columns) {
    BitSet spare = new BitSet();
    for (int j = 0; j < columns; j++) {
      if (face.isFree(j) && !kept.get(j)) spare.set(j);
    }
    return spare;
  }

  /** Charges a solver's work, and tells it whether to go on. */
  static LongPredicate paidFrom(Budget budget) {
    return work -> {
      budget.spend(work);
      return !budget.isExhausted();
    };
  }

  int size() {
    return equations.size();
  }

  boolean leavesSomeOut() {
    return size() < face.equations().size();
  }

  /** The independent equations that hold only variables of this row. */
  List<Condition> equationsWithin(Condition row) {
    BitSet held = new BitSet();
    for (int j : row.exact().variables()) held.set(j);
    return equations.stream()
        .filter(equation -> Arrays.stream(equation.exact().variables()).allMatch(held::get))
        .toList();
  }

  /** The equations that were left out. Each is worked out when it is asked for. */
  Iterator<Dependency> dependencies() {
    List<Condition> all = face.equations();
    return IntStream.range(0, all.size())
        .filter(i -> !independent.contains(i))
        .mapToObj(
            i ->
                new Dependency(
                    all.get(i),
                    Arrays.stream(independent.supportOf(i)).mapToObj(all::get).toList()))
        .iterator();
  }
}
