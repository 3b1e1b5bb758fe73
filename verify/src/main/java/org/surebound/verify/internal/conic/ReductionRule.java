package org.surebound.verify.internal.conic;

import java.util.List;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;

/** One way to deduce, exactly, something that holds at every feasible point. */
interface ReductionRule {
  /** Records what it finds in a problem with these rows. */
  void deduce(ConicProblem problem, List<LinearForm> rows, Restriction found);
}
