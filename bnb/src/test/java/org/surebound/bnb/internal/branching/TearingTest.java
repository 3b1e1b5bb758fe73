package org.surebound.bnb.internal.branching;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.surebound.model.Model;
import org.surebound.model.Variable;

class TearingTest {
  private final Model model = new Model();

  @Test
  void aGainAnInputAndOneStateDetermineAllStates() {
    Variable state = model.continuous("x0", -9, 9);
    Variable gain = model.continuous("gain", -1, 1);
    Variable input = model.continuous("input", -1, 1);
    for (int k = 1; k <= 20; k++) {
      Variable next = model.continuous("x" + k, -9, 9);
      model.add("step" + k, next.eq(state.times(gain).plus(input)));
      state = next;
    }

    Tearing tearing = new Tearing(model.snapshot());

    assertThat(tearing.torn()).isEqualTo(3);
    assertThat(tearing.steps()).hasSize(20).noneMatch(s -> s.variable() == 1 || s.variable() == 2);
  }

  @Test
  void anEquationWithSeveralRootsDeterminesNothing() {
    Variable x = model.continuous("x", -1, 1);
    Variable y = model.continuous("y", -1, 1);
    model.add("circle", x.pow(2).plus(y.pow(2)).eq(1));

    assertThat(new Tearing(model.snapshot()).steps()).isEmpty();
  }
}
