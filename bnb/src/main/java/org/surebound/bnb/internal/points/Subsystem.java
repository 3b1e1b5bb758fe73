package org.surebound.bnb.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.surebound.solvers.internal.sparse.RowBasis;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.Condition;

/** The equations of a face whose gradients look independent at a guess, and the others. */
final class Subsystem {
  /** An equation whose gradient is about a combination of those of some independent ones. */
  record Dependency(Condition equation, List<Condition> on) {}

  final Face face;
  final List<Condition> equations = new ArrayList<>();

  /** The free variables that each of those holds, directly or through derived columns. */
  final List<int[]> variables = new ArrayList<>();

  /** As many variables, in which their Jacobian is well conditioned. */
  final BitSet basic = new BitSet();

  private final RowBasis basis;

  private Subsystem(Face face, List<SparseVector> gradients, RowBasis basis) {
    this.face = face;
    this.basis = basis;
    for (int i = 0; i < gradients.size(); i++) {
      if (basis.pivotOf(i) == RowBasis.NONE) continue;
      equations.add(face.equations().get(i));
      variables.add(gradients.get(i).indices());
      basic.set(basis.pivotOf(i));
    }
  }

  /** Nothing if the budget ends. An inequality is left out sooner than an equation. */
  static Optional<Subsystem> of(Face face, double[] guess, Budget budget) {
    Linearization at = new Linearization(face, guess);
    List<SparseVector> gradients = new ArrayList<>();
    BitSet inequalities = new BitSet();
    for (Condition condition : face.equations()) {
      inequalities.set(gradients.size(), !condition.isEquation());
      gradients.add(at.gradient(condition));
    }
    RowBasis basis = RowBasis.of(gradients, guess.length, inequalities, paidFrom(budget));
    return basis == null ? Optional.empty() : Optional.of(new Subsystem(face, gradients, basis));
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

  /** The equations that were left out. Each is worked out when it is asked for. */
  Iterator<Dependency> dependencies() {
    List<Condition> all = face.equations();
    return IntStream.range(0, all.size())
        .filter(i -> basis.pivotOf(i) == RowBasis.NONE)
        .mapToObj(
            i ->
                new Dependency(
                    all.get(i), Arrays.stream(basis.supportOf(i)).mapToObj(all::get).toList()))
        .iterator();
  }
}
