package org.surebound.verify.internal.conic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;

/**
 * What one rule has deduced about all feasible points of a problem, and the smaller problem with
 * the same feasible set that follows.
 */
final class Restriction {
  /** The variables or the rows, for a rule that treats their cones alike. */
  interface Side {
    /** A signed coordinate is zero. */
    void force(int coordinate);

    /**
     * A coordinate is this homogeneous form in others of its block, which stay. Once all ties are
     * made, the block is in its cone just if those that stay are in theirs.
     */
    void tie(int coordinate, LinearForm form);

    /** The ties of a matrix come from this vector. */
    void note(Kernel kernel);
  }

  private final ConicProblem problem;
  private final BitSet zeroVariables = new BitSet();
  private final BitSet freedVariables = new BitSet();
  private final BitSet zeroRows = new BitSet();
  private final BitSet droppedRows = new BitSet();
  private final List<LinearForm> newEquations = new ArrayList<>();
  private final List<Kernel> kernels = new ArrayList<>();
  private final List<Kernel> rowKernels = new ArrayList<>();
  private final Map<Integer, LinearForm> tiedVariables = new TreeMap<>();
  private boolean tiedRows;
  private boolean contradicted;

  Restriction(ConicProblem problem) {
    this.problem = problem;
  }

  /** There is no feasible point. */
  void contradict() {
    contradicted = true;
  }

  /** A signed coordinate of the variables is zero. */
  void forceVariable(int coordinate) {
    markWithDependents(problem.variables(), coordinate, zeroVariables);
  }

  /** A signed coordinate of the rows is zero. */
  void forceRow(int coordinate) {
    markWithDependents(problem.rows(), coordinate, zeroRows);
  }

  /** An equation follows from those that stay. */
  void dropEquation(int row) {
    droppedRows.set(row);
  }

  /** This form is zero. */
  void addEquation(LinearForm form) {
    newEquations.add(form);
  }

  /** A matrix variable is semidefinite if it is so without the row and column of the pivot. */
  void freeRowAndColumn(Kernel kernel) {
    kernels.add(kernel);
    markWithDependents(problem.variables(), kernel.pivot(), freedVariables);
  }

  /** A tied variable is substituted. */
  Side ofVariables() {
    return new Side() {
      @Override
      public void force(int coordinate) {
        forceVariable(coordinate);
      }

      @Override
      public void tie(int coordinate, LinearForm form) {
        tiedVariables.put(coordinate, form);
      }

      @Override
      public void note(Kernel kernel) {
        kernels.add(kernel);
      }
    };
  }

  /** A tied row gives way to an equation. */
  Side ofRows(List<LinearForm> rows) {
    return new Side() {
      @Override
      public void force(int coordinate) {
        forceRow(coordinate);
      }

      @Override
      public void tie(int coordinate, LinearForm form) {
        LinearForm.Builder difference = new LinearForm.Builder().add(rows.get(coordinate).negate());
        form.terms().forEach(term -> difference.add(rows.get(term.index()).times(term.value())));
        addEquation(difference.build());
        droppedRows.set(coordinate);
        tiedRows = true;
      }

      @Override
      public void note(Kernel kernel) {
        rowKernels.add(kernel);
      }
    };
  }

  boolean isContradicted() {
    return contradicted;
  }

  /** Whether the cones have shrunk, which shows that no feasible point is in their interior. */
  boolean shrinksCones() {
    return !zeroVariables.isEmpty()
        || !freedVariables.isEmpty()
        || !zeroRows.isEmpty()
        || !tiedVariables.isEmpty()
        || tiedRows;
  }

  boolean isEmpty() {
    return !contradicted && !shrinksCones() && droppedRows.isEmpty();
  }

  /** Marks a signed coordinate, and those that must vanish with it because it bounds them. */
  private static void markWithDependents(Layout layout, int coordinate, BitSet marked) {
    int k = layout.blockOf(coordinate);
    int start = layout.start(k);
    marked.set(coordinate);
    switch (layout.block(k).cone()) {
      case SECOND_ORDER -> marked.set(start + 1, layout.end(k));
      case ROTATED -> marked.set(start + 2, layout.end(k));
      case SEMIDEFINITE -> {
        int i = Layout.rowOf(coordinate - start);
        for (int j = 0; j < layout.block(k).size(); j++) marked.set(start + Block.coordinate(i, j));
      }
      case FREE, ZERO, NONNEGATIVE -> {}
    }
  }

  /** The formulation of the problem, rewritten. */
  Formulation applyTo(Formulation formulation) {
    BitSet removed = (BitSet) zeroVariables.clone();
    tiedVariables.keySet().forEach(removed::set);
    Renumbering columns = new Renumbering(problem.variables(), removed, freedVariables);
    Renumbering rows = new Renumbering(problem.rows(), droppedRows, zeroRows);
    List<ConicProblem.Entry> matrix = new ArrayList<>();
    for (ConicProblem.Entry a : substitutedMatrix()) {
      if (rows.keeps(a.row()) && columns.keeps(a.column())) {
        matrix.add(
            new ConicProblem.Entry(rows.index(a.row()), columns.index(a.column()), a.value()));
      }
    }
    int next = rows.count();
    List<ConicProblem.Term> offsets = new ArrayList<>(rows.apply(problem.offsets()));
    for (LinearForm equation : newEquations) {
      if (!equation.constant().isZero()) {
        offsets.add(new ConicProblem.Term(next, equation.constant()));
      }
      for (ConicProblem.Term a : columns.apply(substituted(equation.terms()))) {
        matrix.add(new ConicProblem.Entry(next, a.index(), a.value()));
      }
      next++;
    }
    ConicProblem smaller =
        new ConicProblem(
            columns.layout(Cone.FREE, 0),
            rows.layout(Cone.ZERO, newEquations.size()),
            matrix,
            offsets,
            columns.apply(substituted(problem.costs())),
            problem.constant(),
            problem.sense());
    return formulation.rewritten(
        smaller,
        new Provenance(
            formulation.provenance(),
            columns.origins(),
            rows.origins(),
            tiedVariables,
            kernels,
            rowKernels));
  }

  private List<ConicProblem.Entry> substitutedMatrix() {
    if (tiedVariables.isEmpty()) return problem.matrix();
    List<ConicProblem.Entry> matrix = new ArrayList<>();
    List<LinearForm> rows = LinearForm.rowsOf(problem);
    for (int i = 0; i < rows.size(); i++) {
      for (ConicProblem.Term a : substituted(rows.get(i).terms())) {
        matrix.add(new ConicProblem.Entry(i, a.index(), a.value()));
      }
    }
    return matrix;
  }

  private List<ConicProblem.Term> substituted(List<ConicProblem.Term> terms) {
    if (tiedVariables.isEmpty()) return terms;
    LinearForm.Builder sum = new LinearForm.Builder();
    for (ConicProblem.Term term : terms) {
      LinearForm tie = tiedVariables.get(term.index());
      sum.add((tie == null ? LinearForm.variable(term.index()) : tie).times(term.value()));
    }
    return sum.build().terms();
  }
}
