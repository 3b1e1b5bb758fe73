package org.surebound.verify.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.problem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.presolve.MutableProblem;
import org.surebound.verify.internal.presolve.Presolve;
import org.surebound.verify.internal.rules.Lifting;

/** The form x0^2 - x0 x1 + x1^2 is at least 3/4 x0^2, which intervals see only after bisection. */
class UnboundedBoxTest {
  private static final String FORM = "x0 x0 - x0 x1 + x1 x1";

  @ParameterizedTest
  @CsvSource({
    "100.. .., 5, true",
    "100.. .., 7500, false",
    "..-100 .., 5, true",
    "1.. .., 1/4, true",
    "100..200 -9..9, 5, false"
  })
  void leadingTermsEmptyOnlyAnUnboundedBox(String columns, String side, boolean emptied) {
    assertThat(isEmptied(boxOf(problem(columns, "0", FORM + " <= " + side)))).isEqualTo(emptied);
  }

  @ParameterizedTest
  @CsvSource({"5, true", "7500, false", "1e5, false", "NaN, false"})
  void theCutOffCountsAsARow(double cutoff, boolean emptied) {
    Domain box = boxOf(problem("100.. ..", FORM));
    box.cutOff(cutoff);

    assertThat(isEmptied(box)).isEqualTo(emptied);
  }

  @ParameterizedTest
  @CsvSource({"64, true", "65, false"})
  void onlySmallProblemsAreTried(int variables, boolean emptied) {
    Problem problem = problem("100.." + " 0..1".repeat(variables - 1), "0", "x0 x0 <= 5");

    assertThat(isEmptied(boxOf(problem))).isEqualTo(emptied);
  }

  @Test
  void aSearchThatKeepsTiesTakesNoCutOffWithoutAPoint() {
    Presolve ties = MutableProblem.keepingTies(problem("100.. ..", FORM)).result();
    Domain box = new Domain(new Lifting(ties, () -> {}), null);
    box.cutOff(5);

    assertThat(box.upper(box.objectiveColumn())).isInfinite();
  }

  @Test
  void aBoxOfAnotherProblemIsRefused() {
    Lifting other = new Lifting(problem("100.. ..", FORM));
    Domain box = boxOf(problem("100.. ..", FORM));

    assertThatIllegalArgumentException().isThrownBy(() -> new LeadingTerms(other).narrow(box));
    assertThatIllegalArgumentException().isThrownBy(() -> new MutualBounds(other).narrow(box));
  }

  private static Domain boxOf(Problem problem) {
    return new Domain(new Lifting(problem), null);
  }

  private static boolean isEmptied(Domain box) {
    new LeadingTerms(box.lifting()).narrow(box);
    return box.isEmpty();
  }
}
