package org.surebound.relaxations.internal.propagation;

import java.util.BitSet;
import java.util.List;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Propagators;
import org.surebound.verify.internal.rules.Lifting;

/** The propagators of a problem, and which of them watch each column. All workers share it. */
public final class PropagatorGraph {
  final Propagators propagators;
  final int[] sizes;

  /** The watchers of column j are those from {@code first[j]} up to {@code first[j + 1]}. */
  final int[] first;

  final int[] watchers;

  public PropagatorGraph(Lifting lifting) {
    this(lifting, true);
  }

  /** Without pairs, nothing wakes the products of two different columns. */
  public PropagatorGraph(Lifting lifting, boolean withPairs) {
    propagators = new Propagators(lifting);
    sizes = new int[propagators.size()];
    // A row with no columns is true or false outright; it is checked with the objective.
    int[] objectiveAlone = {lifting.objectiveColumn()};
    first = new int[lifting.columns() + 1];
    BitSet idle = new BitSet();
    List<Products.Factoring> products = lifting.products().factorings();
    for (int p = 0; p < products.size() && !withPairs; p++) {
      idle.set(p, !products.get(p).isSquare());
    }
    for (int p = idle.nextClearBit(0); p < sizes.length; p = idle.nextClearBit(p + 1)) {
      int[] columns = propagators.columnsOf(p);
      sizes[p] = columns.length;
      for (int column : sizes[p] == 0 ? objectiveAlone : columns) first[column]++;
    }
    for (int column = 1; column < first.length; column++) first[column] += first[column - 1];
    watchers = new int[first[first.length - 1]];
    for (int p = idle.previousClearBit(sizes.length - 1);
        p >= 0;
        p = idle.previousClearBit(p - 1)) {
      int[] columns = sizes[p] == 0 ? objectiveAlone : propagators.columnsOf(p);
      for (int column : columns) watchers[--first[column]] = p;
    }
  }

  public Propagators propagators() {
    return propagators;
  }
}
