package org.surebound.bnb.internal.conic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;

/**
 * Finds equations {@code (X v)_i = 0} for all i at which v is not zero. They add up to {@code v'X v
 * = 0}, which exposes a face however long the fractions of v are. A free matrix Y in a term {@code
 * B Y + Y'B'} of an LMI gives its dual such equations, with the columns of B for v.
 */
final class KernelEquations {
  /** A v that starts with 1, by the rows of the matrix that starts at a coordinate. */
  private record NullVector(int start, Map<Integer, BigFraction> entries) {}

  /** The row that is this multiple of an entry of X v. */
  private record Equation(int row, BigFraction scale) {}

  private final Layout variables;
  private final Map<NullVector, Map<Integer, Equation>> found = new HashMap<>();

  private KernelEquations(Layout variables) {
    this.variables = variables;
  }

  /** The multipliers that expose all such v of an exact problem, if there is any. */
  static Optional<RationalVector> multipliers(ConicProblem problem) {
    KernelEquations search = new KernelEquations(problem.variables());
    List<LinearForm> rows = LinearForm.rowsOf(problem);
    problem.rows().coordinatesIn(Cone.ZERO).stream().forEach(i -> search.inspect(i, rows.get(i)));
    List<BigFraction> y = new ArrayList<>(Collections.nCopies(rows.size(), BigFraction.ZERO));
    search.found.forEach(
        (v, equations) -> {
          if (!equations.keySet().containsAll(v.entries.keySet())) return;
          v.entries.forEach(
              (i, entry) -> {
                Equation equation = Objects.requireNonNull(equations.get(i));
                y.set(equation.row, y.get(equation.row).subtract(entry.divide(equation.scale)));
              });
        });
    return y.stream().allMatch(BigFraction::isZero)
        ? Optional.empty()
        : Optional.of(RationalVector.of(y));
  }

  private void inspect(int row, LinearForm form) {
    if (form.isConstant() || !form.constant().isZero()) return;
    int first = form.terms().get(0).index();
    int block = variables.blockOf(first);
    if (variables.block(block).cone() != Cone.SEMIDEFINITE
        || form.terms().get(form.terms().size() - 1).index() >= variables.end(block)) {
      return;
    }
    int start = variables.start(block);
    inspect(row, form, start, Layout.rowOf(first - start));
    inspect(row, form, start, Layout.columnOf(first - start));
  }

  /** Takes the equation for entry i of X v, if all its terms lie in row or column i. */
  private void inspect(int row, LinearForm form, int start, int i) {
    BigFraction scale = form.terms().get(0).value().lower();
    Map<Integer, BigFraction> v = new HashMap<>();
    for (ConicProblem.Term term : form.terms()) {
      int p = Layout.rowOf(term.index() - start);
      int q = Layout.columnOf(term.index() - start);
      if (p != i && q != i) return;
      v.put(p + q - i, term.value().lower().divide(scale));
    }
    found
        .computeIfAbsent(new NullVector(start, v), key -> new HashMap<>())
        .put(i, new Equation(row, scale));
  }
}
