package org.surebound.verify.internal.domain;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.domain.Fixtures.box;
import static org.surebound.verify.internal.domain.Fixtures.ends;
import static org.surebound.verify.internal.domain.Fixtures.row;
import static org.surebound.verify.internal.domain.Fixtures.with;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.Samples;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.rules.Lifting;

/** Propagation where only one end of a range says anything. */
class OneSidedFbbtTest {
  private static final double INF = POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theOneUnboundedTermOfARowIsNarrowedWhereverItStands(int free) {
    Domain domain = with(with(box(1, 2, 1, 2, 1, 2), free, 1, -INF), free, -1, INF);
    LinearFbbt.narrow(row(-INF, 5, 1, 1, 1), domain);

    assertThat(domain.upper(free)).isEqualTo(3);
  }

  @Test
  void aCoefficientThatEndsAtZeroNeedsOnlyOneBound() {
    // x0 + [0, 1] x1 + [-1, 0] x2 >= 0 gives x0 >= -2 - 3.
    Domain domain = box(-9, 9, -2, 2, -3, 3);
    Recording recording = new Recording(domain);
    LinearFbbt.narrow(
        new ConstraintBuilder(3)
            .add(0, 1)
            .add(1, new Interval(0, 1))
            .add(2, new Interval(-1, 0))
            .nonnegative(Reason.ofModelRow(0), List.of()),
        domain);

    assertThat(recording.steps()).containsExactly("sum ( L0 ) | l0=-5.0 | u0 u1 l2");
  }

  /** The factors lie in [1, 4] and [1, 2]. */
  @ParameterizedTest
  @CsvSource({"6, Infinity, 3 4 1.5 2 6 8", "-Infinity, 1.5, 1 1.5 1 1.5 1 1.5"})
  void eitherBoundOnAProductNarrowsItsFactors(double lower, double upper, String expected) {
    Domain domain = box(1, 4, 1, 2, lower, upper);
    new ProductFbbt(2, 0, 1).narrow(domain);

    assertThat(ends(domain)).containsExactly(doubles(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "1..9, .., 1 9 1 3",
    "1..9, 2.., 4 9 2 3",
    "1..9, ..2, 1 4 1 2",
    "-4..9, .., 0 9 0 3"
  })
  void aSquareRootIsNarrowedBothWays(String argument, String result, String expected) {
    Domain domain = callOf("POWER 1/2", argument + " " + result);
    new CallFbbt(domain.lifting().calls().get(0)).narrow(domain);

    assertThat(Arrays.copyOf(ends(domain), 4)).containsExactly(doubles(expected), within(1e-9));
  }

  @Test
  void onlyTheBackwardStepOfACallNeedsTheBoundsOfItsResult() {
    Domain domain = callOf("POWER 1/2", "1..9 2..");
    Recording recording = new Recording(domain);
    new CallFbbt(domain.lifting().calls().get(0)).narrow(domain);

    assertThat(recording.steps())
        .containsExactly("call x1 | u1=3.0 | l0 u0", "call x1 | l0=4.0 | l0 u0 l1 u1");
  }

  @Test
  void underACallEvenATinyStepAwayFromZeroIsTaken() {
    Domain domain = callOf("LOG 0", "0..1000 ..");
    domain.intersect(0, 1e-9, INF, out -> out.word("cause"));

    assertThat(domain.lower(0)).isEqualTo(1e-9);
  }

  /** The box of x1 = f(x0). */
  private static Domain callOf(String function, String columns) {
    Problem.Call call = new Problem.Call(Samples.function(function), 0, 1);
    return new Domain(new Lifting(Written.withCalls(problem(columns, "x1"), call)), null);
  }
}
