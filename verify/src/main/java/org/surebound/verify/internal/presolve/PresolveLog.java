package org.surebound.verify.internal.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;

/** The reductions that have been made on one problem, in their order. */
final class PresolveLog {
  final Problem original;

  /** Whether only such steps may be taken as lose no point that ties with the incumbent. */
  final boolean keepsTies;

  final List<Reduction> steps = new ArrayList<>();
  final List<Presolve.Definition> definitions = new ArrayList<>();

  /**
   * Each moves a feasible point as a step does, and tells whether it is kept. No proof reads them.
   */
  final List<Predicate<BigFraction[]>> moves = new ArrayList<>();

  /** The variables that a product holds, or has ever held. */
  final BitSet inProducts = new BitSet();

  final BitSet inCalls = new BitSet();

  private PresolveLog(Problem original, boolean keepsTies) {
    this.keepsTies = keepsTies;
    this.original = original;
  }

  static PresolveLog empty(Problem original, boolean keepsTies) {
    PresolveLog log = new PresolveLog(original, keepsTies);
    log.addFactors(original.objective());
    for (Problem.Row row : original.rows()) log.addFactors(row.body());
    for (Problem.Call call : original.calls()) {
      log.inCalls.set(call.argument());
      log.inCalls.set(call.result());
    }
    return log;
  }

  private void addFactors(Polynomial body) {
    for (int k = body.firstOfDegree(2); k < body.size(); k++) {
      for (int position = 0; position < body.degree(k); position++) {
        inProducts.set(body.factor(k, position));
      }
    }
  }

  PresolveLog copy() {
    PresolveLog copy = new PresolveLog(original, keepsTies);
    copy.steps.addAll(steps);
    copy.definitions.addAll(definitions);
    copy.moves.addAll(moves);
    copy.inProducts.or(inProducts);
    copy.inCalls.or(inCalls);
    return copy;
  }
}
