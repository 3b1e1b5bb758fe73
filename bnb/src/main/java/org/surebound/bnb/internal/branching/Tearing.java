package org.surebound.bnb.internal.branching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;

/**
 * Finds a few variables that determine the others through the equations and calls, as the
 * parameters of a fit determine its residuals, or those of a dynamic model its states. Splitting
 * one of them narrows all that follows from it.
 *
 * <p>An equation with one unknown left determines that one. When there is no such equation, the
 * unknown that is in the most equations is <em>torn</em>, which is to take it as known. Integers
 * are known from the start, since they are branched on first.
 */
final class Tearing {
  /** A variable follows from the others in the source: an equation's body, or a call's argument. */
  record Step(int variable, Polynomial source) {}

  private final Problem problem;
  private final List<Polynomial> equations = new ArrayList<>();
  private final IntList[] equationsOf;
  private final IntList[] resultsOf;
  private final IntList unknownsIn = new IntArrayList();
  private final BitSet known = new BitSet();
  private final List<Step> steps = new ArrayList<>();
  private int torn;

  Tearing(Problem problem) {
    this.problem = problem;
    int variables = problem.columns().size();
    equationsOf = new IntList[variables];
    resultsOf = new IntList[variables];
    for (int j = 0; j < variables; j++) {
      equationsOf[j] = new IntArrayList();
      resultsOf[j] = new IntArrayList();
    }
    for (Problem.Row row : problem.rows()) {
      if (row.range().isNarrow()) add(row.body());
    }
    for (Problem.Call call : problem.calls()) resultsOf[call.argument()].add(call.result());

    for (int j = 0; j < variables; j++) {
      Problem.Column column = problem.columns().get(j);
      if (!known.get(j) && (column.integer() || column.bounds().isPoint())) learn(j);
    }
    for (int j : byFallingDegree()) {
      if (known.get(j)) continue;
      if (equationsOf[j].size() + resultsOf[j].size() > 0) torn++;
      learn(j);
    }
  }

  /** Each variable comes after those that it follows from. */
  List<Step> steps() {
    return steps;
  }

  /** The number of continuous variables that determine them all. */
  int torn() {
    return torn;
  }

  private void add(Polynomial equation) {
    int[] variables = equation.variables();
    for (int j : variables) equationsOf[j].add(equations.size());
    unknownsIn.add(variables.length);
    equations.add(equation);
  }

  private int[] byFallingDegree() {
    int[] degrees = new int[equationsOf.length];
    int[] order = new int[degrees.length];
    for (int j = 0; j < order.length; j++) {
      order[j] = j;
      degrees[j] = problem.isAuxiliary(j) ? -1 : equationsOf[j].size() + resultsOf[j].size();
    }
    IntArrays.stableSort(order, (i, j) -> degrees[j] - degrees[i]);
    return order;
  }

  private void learn(int first) {
    IntArrayList fresh = IntArrayList.of(first);
    known.set(first);
    for (int next = 0; next < fresh.size(); next++) {
      int variable = fresh.getInt(next);
      for (int result : resultsOf[variable]) {
        determine(result, Polynomial.variable(variable), fresh);
      }
      for (int i : equationsOf[variable]) {
        unknownsIn.set(i, unknownsIn.getInt(i) - 1);
        if (unknownsIn.getInt(i) != 1) continue;
        Polynomial equation = equations.get(i);
        for (int j : equation.variables()) {
          if (!known.get(j) && isLinearIn(equation, j)) determine(j, equation, fresh);
        }
      }
    }
  }

  /** Otherwise it may have several roots, between which only a split of that variable decides. */
  private static boolean isLinearIn(Polynomial equation, int variable) {
    for (int term = equation.firstOfDegree(2); term < equation.size(); term++) {
      for (int k = 1; k < equation.degree(term); k++) {
        if (equation.factor(term, k) == variable && equation.factor(term, k - 1) == variable) {
          return false;
        }
      }
    }
    return true;
  }

  private void determine(int variable, Polynomial source, IntList fresh) {
    if (known.get(variable)) return;
    known.set(variable);
    steps.add(new Step(variable, source));
    fresh.add(variable);
  }
}
