package org.surebound.verify.internal.domain;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.domain.Fixtures.pointOf;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.rules.Lifting;

/** What is proved of one problem is refused for another, even if the two have the same columns. */
class ForeignProblemTest {
  private final Lifting own = new Lifting(problem("0..4i 0..4", "x0 x0", "x0 + x1 >= 5"));
  private final Lifting other = new Lifting(problem("0..4i 0..4", "x0 x0", "x0 + x1 >= 1"));
  private final Domain foreign = new Domain(other, null);

  @Test
  void noPropagatorNarrowsItsBox() {
    assertRefused(() -> new Propagators(own).narrow(0, foreign));
    assertRefused(() -> new FixedRows(own).narrow(foreign));
    assertRefused(() -> new KktPropagator(own).narrow(foreign));
  }

  @Test
  void itsObjectiveIsNotRounded() {
    ObjectiveIntegrality grid = new ObjectiveIntegrality(own);
    ProvedPoint incumbent = pointOf(other, 1, 1);

    assertRefused(() -> grid.narrow(foreign));
    assertRefused(() -> grid.cutOff(foreign, incumbent));
  }

  @Test
  void noSumOfRowsCrossesOver() {
    SafeBound sum = new SafeBound(own);
    sum.add(own.rows().get(0), 1);
    DualProof kept = new SafeBound(own).keep(new Domain(own, null), new BitSet());

    assertRefused(() -> sum.narrow(foreign, 0, Budget.unlimited()));
    assertRefused(() -> sum.keep(foreign, new BitSet()));
    assertRefused(() -> sum.allowCompleting(other.products().factorings().get(0)));
    assertRefused(() -> kept.narrow(foreign));
    assertRefused(() -> new MutualBounds(other).add(0, 1, sum));
  }

  private static void assertRefused(Runnable misuse) {
    assertThatIllegalArgumentException().isThrownBy(misuse::run);
  }
}
