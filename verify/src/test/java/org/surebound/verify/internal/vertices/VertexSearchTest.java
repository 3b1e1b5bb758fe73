package org.surebound.verify.internal.vertices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Written.conic;
import static org.surebound.verify.internal.Written.doubles;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;

class VertexSearchTest {
  /** A basis lists the forms that are zero: first the variables, and then the rows. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      N2 | -2 x0 - x1 | N: 1 - x0 - x1                  => 1 2 => complete: {1, 2} only
      N2 | -x0 - x1 | N: 1 - x0 - x1                    => 1 2 => complete: {1, 2} optimal, {0, 2} optimal
      N2 | -2..-1 x0 - 3/2 x1 | N: 1 - x0 - x1          => 1 2 => complete: {1, 2} possible, {0, 2} possible
      N1 | -x0 | N: 1..3 - x0; 2 - x0                   => 1   => complete: {1} possible, {2} possible
      N1 | -x0 | N: 1 - x0; 2 - x0                      => 2   => complete: {1} only
      N1 | -x0 | N: 1 - x0; 2 - x0                      => 0   => complete: {1} only
      N2 | x0 + 2 x1 | Z: x0 + x1 - 1..2                => 1 2 => complete: {1, 2} only
      N2 | x0 + 2 x1 | Z: x0 + x1 - 1                   => 0 1 => complete: {1, 2} only
      N2 | x0 + 2 x1 | Z: 1 - x0 - x1                   => 0 1 => complete: {1, 2} only
      F1 | x0 | N: x0 + 1                               => 0   => complete: {1} only
      F1 | -x0 | N: 1 - x0 | F: x0 - 9                  => 0   => complete: {1} only
      F1 | 0                                            => 0   => complete: {0} optimal line
      N1 | 0..1 x0                                      => 0   => complete: {0} optimal
      N1 | -1..2 x0                                     => 0   => incomplete: {0} possible
      N1 | x0 | N: -1..2 - x0                           => 0   => incomplete: {0} possible
      N1 | -x0 | N: 1 + -1..1/2 x0                      => 0   => incomplete:
      N2 | x0 | N: x0                                   => 0 2 => incomplete:
      N2 | x0                                           => 0   => incomplete:
      """)
  void allBasesThatMayBeOptimalAreFound(String problem, String start, String expected) {
    VertexSearch search = new VertexSearch(conic(problem), basis(start), Budget.unlimited());

    String found =
        search.found().stream().map(VertexSearchTest::describe).collect(Collectors.joining(", "));
    assertThat(((search.isComplete() ? "complete: " : "incomplete: ") + found).strip())
        .isEqualTo(expected);
  }

  @Test
  void aBasisEnclosesItsPointItsMultipliersAndItsValue() {
    BasicSolution exact =
        new VertexSearch(
                conic("N2 | -3 x0 - x1 + 10 | N: 5 - 2 x0 - x1"), basis("1 2"), Budget.unlimited())
            .found()
            .get(0);
    BasicSolution family =
        new VertexSearch(
                conic("N2 | x0 + x1 | Z: x0 - x1 - 1..3; x0 + x1 - 8"),
                basis("2 3"),
                Budget.unlimited())
            .found()
            .get(0);

    assertTightAround(exact.values(), "5/2 0 0");
    assertTightAround(exact.multipliers(), "0 1/2 3/2");
    assertTightAround(exact.objective(), "5/2");
    assertThat(family.values().lower())
        .containsExactly(new double[] {4.5, 2.5, 0, 0}, within(1e-12));
    assertTightAround(family.objective(), "8");
  }

  @Test
  void aSearchThatRunsOutOfBudgetIsIncomplete() {
    ConicProblem problem = conic("N2 | -2..-1 x0 - 3/2 x1 | N: 1..2 - x0 - x1");
    Budget whole = Budget.unlimited();
    assertThat(new VertexSearch(problem, basis("1 2"), whole).isComplete()).isTrue();

    for (long work : new long[] {0, 8, 16, 24, 32}) {
      assertThat(
              new VertexSearch(problem, basis("1 2"), new Budget(work, () -> false)).isComplete())
          .isFalse();
    }
  }

  @TruthOnly
  @Property(seed = "1", tries = 100)
  void theFirstValueToLeaveIsAPossibleBlocker(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.doubles(2, 0.1, 2).toArray();
    double[] falls = random.doubles(2, 0.1, 2).toArray();
    int first =
        exact(values[0]).divide(exact(falls[0])).compareTo(exact(values[1]).divide(exact(falls[1])))
                < 0
            ? 0
            : 1;

    assertThat(
            new RatioTest(
                    IntervalVector.of(values), IntervalVector.of(falls), -1, k -> Cone.NONNEGATIVE)
                .possibleBlockers())
        .contains(first);
  }

  @Test
  void aRateThatMayBeZeroBlocksNothingForCertain() {
    RatioTest test =
        new RatioTest(
            IntervalVector.zeros(2),
            new IntervalVector(new double[] {0, 0}, new double[] {1, 0}),
            -1,
            k -> Cone.NONNEGATIVE);

    assertThat(test.possibleBlockers()).containsExactly(0);
    assertThat(test.isBlocked()).isFalse();
  }

  @Test
  void aValueThatMustStayZeroBlocksInBothDirections() {
    RatioTest test =
        new RatioTest(
            IntervalVector.of(doubles("0 0 0 5")),
            IntervalVector.of(doubles("1 -1 0 -1")),
            1,
            k -> k < 3 ? Cone.ZERO : Cone.NONNEGATIVE);

    assertThat(test.possibleBlockers()).containsExactly(0, 1);
  }

  @Test
  void basesThatOnlyLookOptimalAreNoCompleteList() {
    // Intervals forget that x0 = x1, so the start seems possible. Its only neighbour is ruled out.
    ConicProblem problem =
        conic("F2 N2 | x2 + x3 | Z: x0 - 1..3; x1 - x0 | N: x0 - x1 + x2 - 1; x3 - 10 x2 + 1");
    VertexSearch search = new VertexSearch(problem, basis("2 3 4 5"), Budget.unlimited());

    assertThat(search.found()).hasSize(1);
    assertThat(search.isComplete()).isFalse();
  }

  private static BitSet basis(String forms) {
    BitSet basis = new BitSet();
    for (double k : doubles(forms)) basis.set((int) k);
    return basis;
  }

  private static String describe(BasicSolution solution) {
    String status =
        solution.isOnlyOptimum() ? " only" : solution.isOptimal() ? " optimal" : " possible";
    return solution.basis() + status + (solution.isVertex() ? "" : " line");
  }
}
