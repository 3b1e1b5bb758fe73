package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.surebound.model.Example;
import org.surebound.model.Examples;

/** The built-in problems against their published values, which have 12 digits. */
class ExamplesSolveTest {
  private static final Set<String> HARD = Set.of("hexagon", "hs108", "octagon", "octagon_graph");

  static Stream<String> names() {
    return Examples.all().stream().map(Example::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theBoundsHoldTheReferenceValue(String name) {
    Example example = Examples.named(name).orElseThrow();
    Options options = HARD.contains(name) ? Proofs.ONE_THREAD.withNodeLimit(3) : Proofs.ONE_THREAD;
    Result result = Surebound.solve(example.model(), options);

    if (!HARD.contains(name)) Proofs.assertClosed(result);
    double value = example.referenceValue().doubleValue();
    double lastDigit = 1e-11 * Math.abs(value);
    assertThat(result.optimum().lower()).isFinite().isLessThanOrEqualTo(value + lastDigit);
    assertThat(result.optimum().upper()).isFinite().isGreaterThanOrEqualTo(value - lastDigit);
  }
}
