package org.surebound.verify.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.rules.Lifting;

class LeadingTermsTest {
  @Test
  void aCubeOutgrowsItsLowerTerms() {
    assertThat(
            isEmptied(
                problem("10..20 0..1", "x1", "x0 x0 x0 - 3 x0 x0 <= 5", "x1 x1 - x0 <= 0"), 10))
        .isTrue();
    assertThat(
            isEmptied(
                problem("10..20 0..1", "x1", "x0 x0 x0 - 30 x0 x0 <= 5", "x1 x1 - x0 <= 0"), 10))
        .isFalse();
  }

  /** The point is on the box's edge, and meets two random equations. */
  @TruthOnly
  @Property(seed = "1", tries = 200)
  void aBoxWithAFeasiblePointStays(@ForAll long seed) {
    Random random = new Random(seed);
    int least = random.nextInt(1, 50);
    BigFraction[] point = {BigFraction.of(least), BigFraction.of(random.nextInt(-300, 300), 3)};
    List<Problem.Row> rows = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Polynomial.Builder terms = new Polynomial.Builder();
      for (int k = random.nextInt(3); k >= 0; k--) {
        int[] factors = random.ints(random.nextInt(1, 4), 0, 2).toArray();
        terms.add(BigFraction.of(random.nextInt(-3, 4)), Monomial.of(factors));
      }
      Polynomial body = terms.build();
      rows.add(new Problem.Row("r" + i, body, Range.exactly(body.valueAt(point))));
    }
    assertThat(isEmptied(problem("0..1 0..1", "x1").with(rows, Polynomial.ZERO), least)).isFalse();
  }

  /** With the first variable on a half-line, and the second free. */
  private static boolean isEmptied(Problem rows, int least) {
    Lifting lifting =
        new Lifting(
            rows.withColumns(
                List.of(
                    new Problem.Column("x0", Range.atLeast(BigFraction.of(least)), false),
                    new Problem.Column("x1", Range.ALL, false))));
    Domain domain = new Domain(lifting, null);
    new LeadingTerms(lifting).narrow(domain);
    return domain.isEmpty();
  }
}
