package org.surebound.relaxations.internal.integer;

import java.util.function.Consumer;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * Flow covers, lifted by mixed-integer rounding (Louveaux and Wolsey). Each row is read as one node
 * of a network, in which a variable bound says that a flow needs its arc to be open.
 */
final class FlowCoverCuts implements IntegerSeparator {
  private final Aggregation node;
  private final ComplementedMir rounding;

  FlowCoverCuts(Lifting lifting) {
    node = new Aggregation(lifting.products().size());
    rounding = new ComplementedMir(lifting);
  }

  @Override
  public String name() {
    return "flow covers";
  }

  @Override
  public void separate(LpVertex lp, Budget budget, Consumer<Row> cuts) {
    VariableBounds bounds = new VariableBounds(lp);
    for (int i = 0; i < lp.modelRows && !budget.isExhausted(); i++) {
      Row row = lp.row(i);
      if (row == null || row.size() <= 2) continue;
      int sides = Range.isNarrow(row.lower(), row.upper()) ? 2 : 1;
      for (int turn = 0; turn < sides; turn++) {
        node.clear();
        node.add(lp, i, turn == 0 ? lp.nearerSide(i) : -lp.nearerSide(i));
        rounding.coverCut(node, lp, bounds, budget).ifPresent(cuts);
      }
    }
  }
}
