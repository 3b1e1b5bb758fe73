package org.surebound.verify.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.problem;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.forms.Bound;

/** How no-goods and exact Farkas rays are guarded and written. The one row is x0 + x1 >= 5. */
class RefutationStepsTest {
  private static final List<Bound> BOTH_SMALL = List.of(new Bound(0, -1, 1), new Bound(1, -1, 2));

  private final Domain box = Fixtures.box(problem("0..4i 0..4", "0", "x0 + x1 >= 5"));

  @Test
  void aNoGoodNegatesItsOneOpenBound() {
    NoGood noGood = prove(BOTH_SMALL).orElseThrow();
    Recording recording = new Recording(Fixtures.with(box, 1, -1, 2));
    noGood.narrow(box);

    assertThat(noGood.literals()).isEqualTo(BOTH_SMALL);
    assertThat(recording.steps())
        .singleElement()
        .asString()
        .matches("unit N\\d+ \\| l0=2.0 \\| u1");
  }

  @Test
  void aNoGoodNeedsBoundsThatCanBeAssumedAndItsOwnProblem() {
    NoGood noGood = prove(BOTH_SMALL).orElseThrow();

    assertThat(prove(List.of(new Bound(0, -1, 0.5)))).isEmpty();
    assertThat(prove(List.of(new Bound(1, -1, -1)))).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> prove(List.of(new Bound(0, 2, 1))));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> noGood.narrow(Fixtures.box(0, 4, 0, 4, 0, 0)));
  }

  @Test
  void anExactRayIsASumThatNeedsTheUpperBounds() {
    Recording recording = new Recording(Fixtures.with(box, 1, -1, 0.5));
    ExactBound.refute(box, RationalVector.of(List.of(BigFraction.of(1, 3))));

    assertThat(recording.steps()).containsExactly("sum ( 1/3 L0 ) | empty | u0 u1");
  }

  @Test
  void anExactEndIsTheTighterOfTheBoxAndTheModel() {
    Domain tenths = Fixtures.box(problem("0.1..0.7", "0"));

    assertThat(ExactBound.end(tenths, 0, 1)).isEqualTo(number("0.1"));
    assertThat(ExactBound.end(Fixtures.with(tenths, 0, -1, 0.5), 0, -1)).isEqualTo(number("0.5"));
    assertThat(ExactBound.end(tenths, 1, 1)).isNull();
  }

  private Optional<NoGood> prove(List<Bound> literals) {
    return NoGood.prove(
        box, literals, () -> Fixtures.narrow(box.lifting().rows().get(0), box), true);
  }
}
