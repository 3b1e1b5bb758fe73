package org.surebound.verify.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.problem;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Interval;

class BoundOnlyVariablesTest {
  @Test
  void neitherEndOfACallHasOnlyBounds() {
    Problem problem =
        Written.withCalls(
            problem("1..2 0..1 0..1", "x0 + x1 + x2"), new Problem.Call(Univariate.LOG, 0, 1));
    assertThat(new BoundOnlyVariables(problem, () -> {}).all())
        .extracting(BoundOnlyVariables.Entry::column)
        .containsExactly(2);
  }

  @Test
  void aPositiveSquareKeepsAVariableOffItsBounds() {
    AtomicInteger polls = new AtomicInteger();
    BoundOnlyVariables variables =
        new BoundOnlyVariables(problem("-1..2 -1..2", "x0 x0 - x1 x1"), polls::incrementAndGet);
    assertThat(variables.ends(0)).isEmpty();
    assertThat(variables.ends(1)).contains(List.of(Interval.of(-1), Interval.of(2)));
    assertThat(polls).hasPositiveValue();
  }
}
