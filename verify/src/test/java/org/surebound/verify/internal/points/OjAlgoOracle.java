package org.surebound.verify.internal.points;

import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** An LP solver for the ladder's tests, since this module has none. */
final class OjAlgoOracle implements LinearOracle {
  @Override
  public Optional<double[]> minimize(
      double[] costs, double[] upper, List<LinearOracle.Constraint> rows) {
    ExpressionsBasedModel lp = new ExpressionsBasedModel();
    for (int j = 0; j < costs.length; j++) {
      lp.addVariable().lower(0).upper(upper[j]).weight(costs[j]);
    }
    for (LinearOracle.Constraint row : rows) {
      var expression = lp.addExpression().lower(0);
      if (row.upper() == 0) expression.upper(0);
      for (int k = 0; k < row.columns().length; k++) {
        expression.set(row.columns()[k], row.values()[k]);
      }
    }
    Optimisation.Result result = lp.minimise();
    return result.getState().isOptimal() ? Optional.of(result.toRawCopy1D()) : Optional.empty();
  }
}
