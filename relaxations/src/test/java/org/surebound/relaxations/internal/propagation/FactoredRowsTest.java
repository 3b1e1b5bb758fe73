package org.surebound.relaxations.internal.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

class FactoredRowsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aCommonFactorGetsTheRangeOfTheQuotient(int sign) {
    Model model = new Model();
    Variable y = model.continuous("y", Math.min(0, 10 * sign), Math.max(0, 10 * sign));
    Variable a = model.continuous("a", 2, 3);
    Variable b = model.continuous("b", 1, 2);
    // The sum 1 + a - b lies in [1, 3].
    model.add("quotient", y.plus(y.times(a)).minus(y.times(b)).eq(6 * sign));
    Domain domain = new Domain(new Lifting(model.snapshot()), null);
    new Propagation(domain.lifting()).tighten(domain);

    assertThat(new FactoredRows(domain.lifting()).narrow(domain)).isTrue();

    assertThat(sign * domain.end(0, sign)).isBetween(2 - 1e-12, 2.0);
    assertThat(sign * domain.end(0, -sign)).isBetween(6.0, 6 + 1e-12);
  }
}
