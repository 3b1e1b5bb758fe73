package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** Whole solves whose points have enough irrational coordinates for the sparse proofs. */
class LargeSystemsTest {
  private static final int SIZE = Integer.getInteger("points.size", 210);

  private final Model model = new Model();
  private final List<Variable> x =
      IntStream.range(0, SIZE).mapToObj(j -> model.continuous("x" + j, 1, 2)).toList();

  @Test
  void thePointsOfManyComponentsAreJoined() {
    for (int i = 0; i < SIZE; i++) {
      model.add("root" + i, x.get(i).pow(2).plus(x.get(i)).eq(3 + (i % 4096) / 4096.0));
    }
    model.minimize(Expression.sum(x));

    assertThat(Certified.solve(model, Options.defaults().withThreads(1)).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aRoundedPointOfARingHasAProvedNeighbour() {
    Map<Variable, BigDecimal> rounded = new HashMap<>();
    for (int i = 0; i < SIZE; i++) {
      model.add(
          "link" + i, x.get(i).pow(2).times(4).plus(x.get(i).times(x.get((i + 1) % SIZE))).eq(10));
      rounded.put(x.get(i), new BigDecimal("1.414213562373"));
    }

    PointAudit audit = PointAudit.of(model, rounded, Options.defaults().withThreads(1));

    assertThat(audit.nearby().orElseThrow().distance()).isLessThan(new BigDecimal("1e-9"));
  }
}
