package org.surebound.bnb.internal.conic;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.conic.FeasibleBox;
import org.surebound.verify.internal.conic.Formulation;
import org.surebound.verify.internal.conic.RationalPoint;
import org.surebound.verify.internal.lp.Quotients;

/**
 * What one side of another solver's answer is worth, exactly as it was written.
 *
 * @param nearest its nearest doubles, which steer the search for other points
 * @param violation an upper bound on how far it misses its worst equation or cone
 * @param proof that it is feasible as it stands, or null
 */
public record GivenSide(
    double[] nearest, Interval objective, double violation, @Nullable FeasibleBox proof) {
  public static GivenSide of(Formulation side, List<BigDecimal> written, BooleanSupplier stop) {
    double[] nearest = written.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    RationalVector x = RationalVector.ofDecimals(written);
    if (!side.problem().isExact()) {
      IntervalVector box = Quotients.enclose(x);
      return new GivenSide(nearest, side.objective(box), side.violation(box), null);
    }
    RationalPoint point = new RationalPoint(side, x);
    FeasibleBox proof = point.prove(new Budget(ExactPoints.WORK, stop)).orElse(null);
    return new GivenSide(nearest, point.objective(), proof == null ? point.violation() : 0, proof);
  }
}
