package org.surebound.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** The least y with {@code x^2 = 2}, {@code y + z = x} and {@code y - z = 1} is 1.20710678. */
class BlockProofTest {
  private static final String SOLVED =
      "surebound-certificate 2 claim min -inf 1.209 point 1.4142 1.2071 0.2071 blocks 3 x0 1e-4 x1 1e-3 x2 1e-3"
          + " 3 L0 L1 L2 dense 1 0.35 sparse 2 2 1000 1000 implied L3 4 1 0 L3 -1 1 x1 L1 -1 1 x2 L1 0 0 L0 end";

  private final Model model = new Model();

  BlockProofTest() {
    Variable x = model.continuous("x", 0, 2);
    Variable y = model.continuous("y", 0, 2);
    Variable z = model.continuous("z", 0, 2);
    model.add("root", x.pow(2).eq(2));
    model.add("sum", y.plus(z).minus(x).eq(0));
    model.add("difference", y.minus(z).eq(1));
    model.add("product", y.plus(z).minus(x).times(y).plus(y.plus(z).minus(x).times(z)).eq(0));
    model.minimize(y);
  }

  private Claim check(String text) throws Exception {
    return Checker.check(model, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.209         | 1.208         | the point is worse than the claim
          x0 1e-4       | x0 1e-5       | not shown to have a solution
          x0 1e-4       | x0 2e-3       | not shown to have a solution
          0.35          | 0.8           | not shown to have a solution
          0.2071        | 0.2083        | not shown to have a solution
          1000 1000     | 1000 0        | not shown to have a solution
          1000 1000     | 1000 10       | not shown to have a solution
          L0 L1 L2      | L0 L1 L1      | not shown to have a solution
          sparse 2 2    | sparse 2 1    | not shown to have a solution
          sparse 2 2    | sparse 2 3    | out of range
          sparse 2 2 1000 1000 | sparse 1 2 1000 | sparse
          x2 1e-3       | x1 1e-3       | listed twice
          -1 1 x2 L1    | -1 1 x0 L1    | no identity
          3 L0 L1 L2 dense 1 0.35 sparse 2 2 1000 1000 | 1 L0 dense 1 0.35 | not known to be zero
          1 0 L3 -1 1 x1 L1 -1 1 x2 L1 | 0 0 L3 0 0 L1 0 0 L1 | may be below 1
          certificate 2 | certificate 1 | version 1 has no blocks
          """)
  void eachPartOfTheProofIsNeeded(String good, String bad, String cause) throws Exception {
    assertThat(check(SOLVED).upper()).hasToString("1.209");
    assertThatThrownBy(() -> check(SOLVED.replace(good, bad))).hasMessageContaining(cause);
  }

  @Test
  void theWidthOfTheSlopesCountsAgainstTheSingularValue() {
    String text =
        "surebound-certificate 2 claim min -inf 9 point 1 1 0 blocks 1 x0 0.9 1 L0 sparse 1 1 1 end";
    assertThatThrownBy(() -> check(text)).hasMessageContaining("not shown to have a solution");
  }

  @Test
  void aTightSideDoesNotExcuseTheOtherRows() {
    String text = SOLVED.replaceAll(" implied.*", " end");
    assertThatThrownBy(() -> check(text)).hasMessageContaining("misses row 3");
  }
}
