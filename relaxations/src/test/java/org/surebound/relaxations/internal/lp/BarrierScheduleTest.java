package org.surebound.relaxations.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.internal.lp.DualSimplex;
import org.surebound.solvers.internal.lp.LpBasis;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.LpSolution;

class BarrierScheduleTest {
  private final DualSimplex solver = new DualSimplex(300);
  private final Statistics statistics = new Statistics();

  @Test
  void aLongSolveIsHandedOverUnlessThatIsSwitchedOff() {
    Random random = new Random(1);
    solver.setCosts(random.doubles(300, -1, 1).toArray());
    for (int j = 0; j < 300; j++) solver.setBounds(j, -1, 1);
    for (int i = 0; i < 900; i++) {
      int[] columns = random.ints(0, 300).distinct().limit(6).toArray();
      solver.addRow(new LpRow(columns, random.doubles(6, -1, 1).toArray(), -0.2, 0.2));
    }
    double bySimplex = solve(false).objective();
    assertThat(statistics.meter("LP barrier").calls()).isZero();

    solver.startFrom(LpBasis.slacks(300, 900));
    LpSolution solution = solve(true);
    assertThat(statistics.meter("LP barrier").successes()).isOne();
    assertThat(solution.status()).isEqualTo(LpSolution.Status.OPTIMAL);
    assertThat(Math.abs(solution.objective() - bySimplex)).isLessThan(1e-8);
  }

  private LpSolution solve(boolean wanted) {
    return new BarrierSchedule(solver, () -> false, technique -> wanted, statistics)
        .solve(
            1200,
            allowance -> {
              long start = solver.work();
              return solver.solve(POSITIVE_INFINITY, () -> solver.work() - start > allowance);
            });
  }
}
