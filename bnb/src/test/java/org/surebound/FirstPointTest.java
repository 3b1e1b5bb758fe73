package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

class FirstPointTest {
  /** The LP's vertex is the optimum, so it would be the first point if there were none before. */
  @Test
  void aModelWithOnlyBoundsHasAPointBeforeItsRelaxation() {
    Model model = new Model();
    Variable x = model.continuous("x", 0, 1);
    Variable y = model.continuous("y", 0, 1);
    model.minimize(x.dividedBy(4).minus(x.times(y)));

    Result result = Surebound.solve(model, Proofs.ONE_THREAD);

    Proofs.assertOptimum(result, BigFraction.of(-3, 4));
    assertThat(result.statistics())
        .noneMatch(entry -> entry.name().equals("relaxation point") && entry.successes() > 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLargeModelHasAPointBeforeItsFirstLp(boolean switched) {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 200, 0, 4);
    for (int j = 1; j < x.length; j++) {
      model.add("area" + j, x[j - 1].times(x[j]).ge(1 + j % 3));
      if (switched && j % 20 == 0) {
        model.add("switch" + j, x[j].le(model.binary("b" + j).times(2).plus(x[j - 2])));
      }
    }
    model.minimize(Expression.sum(x));
    Cancellation stop = new Cancellation();

    Result result =
        Surebound.solve(
            model, Proofs.ONE_THREAD.withCancellation(stop).withPointListener(p -> stop.cancel()));

    assertThat(result.pointProved()).isTrue();
    assertThat(successes(result, "first point")).isEqualTo(1);
  }

  static long successes(Result result, String technique) {
    return result.statistics().stream()
        .filter(line -> line.name().equals(technique))
        .mapToLong(Statistic::successes)
        .sum();
  }
}
