package org.surebound.verify.internal.presolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.LogicalCondition;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.domain.Fixtures;
import org.surebound.verify.internal.points.PointVerifier;
import org.surebound.verify.internal.rules.Lifting;

/** What a sequence of reductions leaves behind. A problem is its columns, objective and rows. */
class PresolveLogTest {
  private static final String COVER = "0..4 0..4, x0 + x1, x0 + x1 >= 3";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.. 1..9, x0, x0 + x1 >= 3        | dominated x0 <= 2                   | 5 1   | 2 1
          0.. 1..9, x0, x0 + x1 >= 3        | dominated x0 <= 2                   | 1 4   | 1 4
          0..1i 0..1i, x0 + x1, x0 + x1 = 1 | dominated x1 <= 0 with x0 1 by 1 U0 | 0 1   | 1 0
          1.. 1..2, x0, x0 - x1 >= 0        | tight x0 L0                         | 5 3/2 | 3/2 3/2
          1.. 1..2, x1, x0 - x1 >= 0        | tight x0 L0                         | 5 3/2 | 3/2 3/2
          0..7 0..9i, x0, x0 - x1 >= 0      | integral x0 down                    | 5/2 1 | 2 1
          0..7 0..9i, x1, x0 - x1 <= 0      | integral x0 up                      | 5/2 4 | 3 4
          1..5 .., x0 x1, x0 - 2 x1 = 1     | substitute x0 0                     | 3 1   | 0 1
          1..5 .., x0 x1, x1 - x0 in 1..3   | substitute x0 0                     | 2 4   | -1 4
          0..4 0..4, x0 x1                  | restart x1 <= 1 ;                   | 0 2   | 0 0
          """)
  void aFeasiblePointIsMovedToOneThatIsNoWorse(String problem, String log, String from, String to) {
    Presolve presolve = replay(problem, log);

    assertThat(presolve.reduce(numbers(from))).containsExactly(numbers(to));
    assertThat(presolve.hasCutOff(numbers(from))).isFalse();
    assertThat(Fixtures.pointOf(new Lifting(presolve.problem()), doubles(to)).objective().upper())
        .isLessThanOrEqualTo(presolve.original().objective().valueAt(numbers(from)).doubleValue());
    assertThat(new String(presolve.storedLog(), UTF_8)).isEqualTo(log + "\n");
  }

  /**
   * First x0 = 2 x1 + 1 and then x1 = x3, which reaches a row that did not hold x1 at the start.
   */
  @Test
  void substitutionsReachEveryRow() {
    Presolve presolve =
        replay(
            "1..5 0..9 .. .., x0, x0 - 2 x1 = 1, 3 x0 + x2 >= 0, x1 - x3 = 0",
            "substitute x0 0 substitute x1 2");

    assertThat(presolve.problem().objective()).isEqualTo(polynomial("2 x3 + 1"));
    assertThat(presolve.problem().rows())
        .extracting(Problem.Row::body)
        .containsExactly(polynomial("2 x3 + 1"), polynomial("6 x3 + x2 + 3"), polynomial("x3"));
    assertThat(presolve.definitions())
        .containsExactly(
            new Presolve.Definition(0, polynomial("2 x1 + 1")),
            new Presolve.Definition(1, polynomial("x3")));
    assertThat(presolve.steps()).isEqualTo(2);
    assertThat(presolve.slacks().isEmpty()).isTrue();
  }

  @Test
  void aRowThatGainsAVariableAgainIsStillEditedOnce() {
    Presolve presolve =
        replay(
            "1..5 0..9 .., x0, x0 - 2 x1 = 1, 3 x0 + x1 >= 0, x1 - x2 = 0",
            "substitute x0 0 substitute x1 2");

    assertThat(presolve.problem().rows().get(1).body()).isEqualTo(polynomial("7 x2 + 3"));
  }

  @Test
  void aSquareOfTheReplacedVariableIsMultipliedOut() {
    Presolve presolve = replay("1..5 .., x0 x0 + x0, x0 - 2 x1 = 1", "substitute x0 0");

    assertThat(presolve.problem().objective()).isEqualTo(polynomial("4 x1 x1 + 6 x1 + 2"));
  }

  @Test
  void theColumnOfARangeBecomesItsSlack() {
    assertThat(replay("1..5 .., x0, x0 - x1 in 0..3", "substitute x0 0").slacks().stream())
        .containsExactly(0);
  }

  @Test
  void whatReplacesAFactorIsNoLongerMovable() {
    Presolve presolve =
        replay("1..5 .. .. .., x0 x2 + x2 x2 + x3, x0 - 2 x1 = 1", "substitute x0 0");
    MutableProblem reopened = presolve.reopen();

    assertThat(presolve.problem().objective()).isEqualTo(polynomial("2 x1 x2 + x2 + x2 x2 + x3"));
    assertThat(reopened.columns()).isEqualTo(4);
    assertThat(IntStream.range(0, 4).filter(reopened::isMovable)).containsExactly(3);
  }

  @Test
  void callsKeepTheirColumnsAndTheirSumsAreRestated() {
    Problem problem =
        parse("2..2 .. .. .., x3, x2 - x0 x1 = 0")
            .withDefinitions(new TreeMap<>(Map.of(2, polynomial("x0 x1"))))
            .withCalls(List.of(new Problem.Call(Univariate.LOG, 2, 3)));
    Presolve presolve = Presolve.none(problem);

    assertThat(presolve.problem().definitions()).containsEntry(2, polynomial("2 x1"));
    assertThat(IntStream.range(0, 4).filter(presolve.reopen()::isReplaceable)).containsExactly(1);
  }

  @Test
  void aSearchThatKeepsTiesKeepsTheVerySamePoints() {
    Problem problem = parse("0..9 0..9, x0, x0 - x1 = 1");
    MutableProblem ties = MutableProblem.keepingTies(problem);

    assertThat(ties.apply(new Substitution(0, 0))).isFalse();
    assertThat(ties.apply(new DominatedBound(bound(0, -1, 9)))).isFalse();
    assertThat(ties.apply(new OrderingRows(List.of(), List.of()))).isFalse();
    assertThat(ties.apply(new ImpliedBounds(new RowSide(0, 1), List.of(bound(0, 1, 1))))).isTrue();
    assertThat(ties.result().keepsTies()).isTrue();
    assertThat(Presolve.none(problem).keepsTies()).isFalse();
    assertThatIllegalStateException().isThrownBy(() -> ties.result().reopenWithin(List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0..1 0..1, x0, x0 <= 1 | false",
        "0.2..0.8i 0..1, x0 | true",
        "0..1, x0, x0 in 2..1, x0 <= 1 | true"
      })
  void crossedBoundsOrSidesAreNoticed(String problem, boolean crossed) {
    assertThat(new MutableProblem(parse(problem)).isCrossed()).isEqualTo(crossed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0..2, x0, x0 <= 5                     | side U0 2                        | true
          0..2, x0, x0 <= 5                     | side U0 199/100                  | false
          0..2, x0, x0 <= 1                     | side U0 5                        | false
          .. 2..3, x0, x0 - x1 x1 >= 0          | bounds L0 x0 >= 4 ;              | true
          .. -1..3, x0, x0 - x1 x1 >= 0         | bounds L0 x0 >= 0 ;              | true
          .. -1..3, x0, x0 - x1 x1 >= 0         | bounds L0 x0 >= 1/100 ;          | false
          0..9i, x0, x0 <= 7                    | round U0 0                       | false
          0..3 0..1i, x0, x0 + x1 <= 9          | coefficients U0 0                | false
          0..9, x0 x0                           | integral x0 down                 | false
          0..9, x0 x0, x0 >= 1                  | tight x0 L0                      | false
          0..1, x0                              | dominated x0 <= 0 with x0 -1     | false
          .. 0..1, x0 + x1, x0 + x1 >= 1        | dominated x1 <= 0 with x0 1      | true
          .. 0..1, x0 + x1, x0 + x1 >= 1        | dominated x1 <= 0 with x0 1 by 1 U0 | false
          1..1 1..1, x0 + x1                    | symmetry leaders x0 ;            | false
          """)
  void aStepIsMadeJustIfItHolds(String problem, String log, boolean holds) {
    Reduction step = new LogReader(log.getBytes(UTF_8)).next();

    assertThat(new MutableProblem(parse(problem)).apply(step)).isEqualTo(holds);
  }

  @Test
  void aRestartCutsOffJustWhatIsBeyondItsBounds() {
    Presolve presolve =
        Presolve.none(parse(COVER)).reopenWithin(List.of(bound(0, -1, 2), bound(1, 1, 1))).result();

    assertThat(presolve.problem().columns()).isEqualTo(parse("0..2 1..4, 0").columns());
    assertThat(presolve.keepsEveryPoint()).isFalse();
    assertThat(Stream.of("2 1", "1 3", "3 1", "2 0.99").map(x -> presolve.hasCutOff(numbers(x))))
        .containsExactly(false, false, true, true);
  }

  /** The earlier steps were written before the tree that the restart has ended. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                    | ''
          ''                                    | side U0 9, side U0 none
          side U0 9, restart x0 <= 3 ;          | restart x0 <= 2 ;
          side U0 9                             | restart x0 <= 2 ;, bounds L0 x1 >= 1 ;, side U0 none
          """)
  void aCertificateGetsTheStepsFromTheLastRestartOn(String earlier, String latest) {
    Transcript out = new Transcript();
    replay(COVER, (earlier + " " + latest).replace(",", "")).write(out);

    assertThat(String.join(", ", out.toString().lines().toList())).isEqualTo(latest);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .. 0..2, x0, x0 - x1 x1 >= 0                  | tight x0 L0, substitute x0 0 | x1 x1
          ..9 0..2, x0 + 1, x1 x1 - x0 <= 0             | tight x0 U0, substitute x0 0 | x1 x1 + 1
          0.. 0..2, -x0 + x1 x1, x0 - x1 <= 0           | tight x0 U0, substitute x0 0 | x1 x1 - x1
          1..3 0..2, x0, x1 <= 1, x0 - x1 x1 = 0        | substitute x0 1              | x1 x1
          .. .., 2 x0 + x1, x0 + x1 = 1                 | substitute x0 0              | 2 - x1
          .. .. 0..2, x0 + x1, x0 - x2 = 0, x1 - x2 = 1 | substitute x0 0, substitute x1 1 | 2 x2 + 1
          0..5 .., x0 + 2 x1, x0 + x1 = 1               | substitute x0 0              | x1 + 1
          -9.. 0..2, x0, x0 - x1 x1 >= 0                | ''                           | x0
          0..9 0..2, x0, x0 - x1 in 0..1                | ''                           | x0
          .. 0..2, x0, x0 - x1 in 0..1                  | tight x0 L0, substitute x0 0 | x1
          .. 0..2, -x0, x0 - x1 x1 >= 0                 | ''                           | -x0
          ..i 0..2i, x0, x0 - x1 = 0                    | ''                           | x0
          .. 0..2, x0, x0 - x1 = 0, x0 <= 9             | ''                           | x0
          .. 0..2, x0 + x0 x0, x0 - x1 = 0              | ''                           | x0 + x0 x0
          .. 0..2, x0, x1 = 1                           | ''                           | x0
          """)
  void justTheEpigraphVariablesOfVersionOneAreTakenOut(
      String problem, String log, String objective) {
    Presolve presolve = EpigraphVariables.eliminate(parse(problem), t -> true).result();

    assertThat(String.join(", ", new String(presolve.storedLog(), UTF_8).lines().toList()))
        .isEqualTo(log);
    assertThat(presolve.problem().objective()).isEqualTo(polynomial(objective));
    assertThat(EpigraphVariables.eliminate(parse(problem), t -> false).result().steps()).isZero();
  }

  @Test
  void logicalConditionsMustBeRowsBeforeAnyProof() {
    Problem problem =
        parse(COVER).withConditions(List.of(new LogicalCondition.Sos("s", 1, List.of(0, 1))));

    assertThatIllegalArgumentException().isThrownBy(() -> new MutableProblem(problem));
    assertThatIllegalArgumentException().isThrownBy(() -> new PointVerifier(problem));
  }

  private static VariableBound bound(int column, int sign, int value) {
    return new VariableBound(column, sign, BigFraction.of(value));
  }

  private static Problem parse(String text) {
    String[] parts = text.split(", ", -1);
    return problem(parts[0], parts[1], Arrays.copyOfRange(parts, 2, parts.length));
  }

  private static Presolve replay(String problem, String log) {
    return Presolve.replay(parse(problem), log.getBytes(UTF_8));
  }
}
