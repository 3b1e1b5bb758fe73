package org.surebound.bnb.internal.points;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.sparse.BlockTriangularForm;
import org.surebound.solvers.internal.sparse.MinimumDegree;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.EquationBlock;
import org.surebound.verify.internal.points.TightRow;

/** Three ways to hand the equations of a subsystem to the verifier. An empty list is a failure. */
final class BlockOrder {
  /** Up to this order a dense inverse is cheap, and gives the narrowest box. */
  static final int SMALL = 40;

  /** What an entry of a sparse block's Cholesky factor costs, in time and memory. */
  private static final int WORK_PER_ENTRY = 20;

  private BlockOrder() {}

  /** A square system as one dense block. */
  static List<EquationBlock> dense(Subsystem system) {
    int[] rows = IntStream.range(0, system.size()).toArray();
    return List.of(block(system, rows, system.unknowns.stream().toArray(), false));
  }

  /** The block-triangular form of a square system. The large blocks are sparse. */
  static List<EquationBlock> triangular(Subsystem system, Budget budget) {
    BlockTriangularForm form =
        BlockTriangularForm.of(system.variables.toArray(new int[0][]), system.unknowns.length());
    if (form == null) return List.of();
    List<EquationBlock> blocks = new ArrayList<>();
    for (int[] rows : form.blocks()) {
      int[] unknowns = new int[rows.length];
      for (int k = 0; k < rows.length; k++) unknowns[k] = form.columnOf()[rows[k]];
      EquationBlock block =
          rows.length <= SMALL
              ? block(system, rows, unknowns, false)
              : sparse(system, rows, unknowns, budget);
      if (block == null) return List.of();
      blocks.add(block);
    }
    return blocks;
  }

  /** One sparse block in all the unknowns. */
  static List<EquationBlock> wide(Subsystem system, Budget budget) {
    int[] rows = IntStream.range(0, system.size()).toArray();
    EquationBlock block = sparse(system, rows, system.unknowns.stream().toArray(), budget);
    return block == null ? List.of() : List.of(block);
  }

  /** In an order that keeps the factor of A A' sparse, or null if the budget ends. */
  private static @Nullable EquationBlock sparse(
      Subsystem system, int[] rows, int[] unknowns, Budget budget) {
    Map<Integer, List<Integer>> rowsOf = new HashMap<>();
    for (int j : unknowns) rowsOf.put(j, new ArrayList<>());
    Pattern.Builder gram = new Pattern.Builder(rows.length);
    try {
      for (int k = 0; k < rows.length; k++) {
        for (int j : system.variables.get(rows[k])) {
          List<Integer> sharing = rowsOf.get(j);
          if (sharing == null) continue;
          sharing.add(k);
          for (int other : sharing) gram.add(k, other);
          pay(sharing.size(), budget);
        }
      }
      Pattern triangle = gram.build();
      int[] position = MinimumDegree.positions(triangle, () -> pay(0, budget));
      payForFill(triangle, position, budget);
      int[] ordered = new int[rows.length];
      for (int k = 0; k < rows.length; k++) ordered[position[k]] = rows[k];
      return block(system, ordered, unknowns, true);
    } catch (CancellationException spent) {
      return null;
    }
  }

  /**
   * Counts the factor's entries on the elimination tree, before the verifier makes room for them.
   */
  private static void payForFill(Pattern triangle, int[] position, Budget budget) {
    Pattern.Builder entries = new Pattern.Builder(position.length);
    for (int i = 0; i < position.length; i++) {
      for (int k = triangle.start()[i]; k < triangle.start()[i + 1]; k++) {
        int other = position[triangle.column()[k]];
        entries.add(Math.max(position[i], other), Math.min(position[i], other));
      }
    }
    Pattern lower = entries.build();
    int[] parent = new int[position.length];
    int[] visitedBy = new int[position.length];
    for (int i = 0; i < position.length; i++) {
      parent[i] = i;
      visitedBy[i] = i;
      int length = 0;
      for (int k = lower.start()[i]; k < lower.start()[i + 1]; k++) {
        for (int j = lower.column()[k]; visitedBy[j] != i; j = parent[j], length++) {
          if (parent[j] == j) parent[j] = i;
          visitedBy[j] = i;
        }
      }
      pay(length, budget);
    }
  }

  private static void pay(long entries, Budget budget) {
    budget.spend(WORK_PER_ENTRY * entries);
    if (budget.isExhausted()) throw new CancellationException();
  }

  /** Each equation is a row's, since a face solves a tight bound at once. */
  private static EquationBlock block(Subsystem system, int[] rows, int[] unknowns, boolean sparse) {
    List<TightRow> equations = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    for (int i : rows) equations.add(TightRow.of(system.equations.get(i)));
    for (int j : unknowns) columns.add(j);
    return new EquationBlock(equations, columns, sparse);
  }
}
