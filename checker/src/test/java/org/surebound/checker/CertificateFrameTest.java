package org.surebound.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** What surrounds the rules: the tolerance, the limits, and the step that a rejection names. */
class CertificateFrameTest {
  private final Model model = new Model();
  private final Variable x = model.continuous("x", 0, 9);

  CertificateFrameTest() {
    model.add("least", x.ge(1));
    model.minimize(x);
  }

  private static InputStream certificate(String text) {
    return new ByteArrayInputStream(("surebound-certificate 2 " + text).getBytes(UTF_8));
  }

  /** A proof that the minimum is at least 1, with further columns and a lemma that it ignores. */
  private Claim checkSteps(String columns, String lemma) throws Exception {
    String steps = " objective let R0 ( " + lemma + " ) restart ; objective";
    String bound = " sum ( L0 + D1 ) x1 >= 1 ; leaf end";
    return Checker.check(model, certificate("claim min 1 inf " + columns + steps + bound));
  }

  @Test
  void aClaimOnTheLoosenedModelIsNoneOnTheModelItself() throws Exception {
    String loosened = "tolerance 0.5 claim min -inf 0.5 point 0.5 end";

    assertThat(Checker.check(model, new BigDecimal("0.5"), certificate(loosened)).upper())
        .hasToString("0.5");
    assertThatThrownBy(() -> Checker.check(model, certificate(loosened)))
        .hasMessageContaining("a feasibility tolerance of 0.5");
  }

  @Test
  void aBoundOnTheModelItselfIsNoneOnTheLoosenedOne() throws Exception {
    String exact = "claim min 1 inf objective sum ( L0 + D1 ) x1 >= 1 ; leaf end";

    assertThat(Checker.check(model, certificate(exact)).lower()).hasToString("1");
    assertThatThrownBy(() -> Checker.check(model, new BigDecimal("0.5"), certificate(exact)))
        .hasMessageContaining("and not of 0.5");
  }

  @ParameterizedTest
  @CsvSource({
    "-inf -inf point 1, ray 1, ray",
    "-inf 1 point 1, stop, stop",
    "1 inf, substitute x0 0, substitute",
    "1 inf, eliminate x0 7, eliminate",
    "-inf 1 conic, point 0, point",
    "1 inf conic, multipliers -1 -1 -1, multipliers"
  })
  void aRejectionNamesItsStep(String before, String faulty, String step) {
    String text = "claim min " + before + "\n" + faulty + " end";
    assertThatThrownBy(() -> Checker.check(model, certificate(text)))
        .isInstanceOf(InvalidCertificateException.class)
        .hasMessageStartingWith("line 2, step '" + step + "'");
  }

  @Test
  void fiftyParenthesesMayBeOpenAtOnce() throws Exception {
    String nested = "(".repeat(49) + " 1 " + ")".repeat(49);

    assertThat(checkSteps("", nested + " + " + nested).lower()).hasToString("1");
    assertThatThrownBy(() -> checkSteps("", "(" + nested + ")"))
        .isInstanceOf(CheckerLimitException.class);
  }

  @Test
  void aColumnHasADegreeOfAtMostAHundred() throws Exception {
    assertThat(checkSteps(powersUpTo(100), "1").lower()).hasToString("1");
    assertThatThrownBy(() -> checkSteps(powersUpTo(101), "1"))
        .isInstanceOf(CheckerLimitException.class);
  }

  private static String powersUpTo(int degree) {
    return IntStream.range(0, degree - 1)
        .mapToObj(j -> "monomial x0 x" + j)
        .collect(Collectors.joining(" "));
  }

  @Test
  void aMeanStopsAtAProductThatIsDefinedByItself() {
    Variable y = model.continuous("y", 0, 9);
    model.add("cycle", y.minus(x.times(y)).eq(0));

    assertThatThrownBy(() -> checkSteps("", "mean x1 1 x0 1 L1 ( x0 )"))
        .isInstanceOf(CheckerLimitException.class)
        .hasMessageContaining("a product of powers is too long");
  }
}
