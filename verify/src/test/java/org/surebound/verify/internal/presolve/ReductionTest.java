package org.surebound.verify.internal.presolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.domain.RootBox;
import org.surebound.verify.internal.rules.Lifting;

/** Each reduction at the edge of what it may do. A problem is its columns, objective and rows. */
class ReductionTest {
  private static Problem problem(String text) {
    String[] parts = text.split(", ", -1);
    return Written.problem(parts[0], parts[1], Arrays.copyOfRange(parts, 2, parts.length));
  }

  private static Presolve replay(String problem, String log) {
    return Presolve.replay(problem(problem), log.getBytes(UTF_8));
  }

  private static List<Object> content(Problem problem) {
    List<Object> parts = new ArrayList<>(List.of(problem.columns(), problem.objective()));
    for (Problem.Row row : problem.rows()) {
      parts.add(new Problem.Row("", row.body(), row.range()).withoutConstant());
    }
    return parts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .. 1..4, x0, 2 x0 - x1 >= 1          | bounds L0 x0 >= 1 ;    | true  | 1.. 1..4, x0, 2 x0 - x1 >= 1
          0..9i 1..4, x0, 3 x0 - x1 >= 0       | bounds L0 x0 >= 1 ;    | true  | 1..9i 1..4, x0, 3 x0 - x1 >= 0
          .. -2..3 1..2, x0, x0 + x1 x2 <= 0   | bounds U0 x0 <= 4 ;    | true  | ..4 -2..3 1..2, x0, x0 + x1 x2 <= 0
          .. .., x0, x0 - x1 x1 >= 0           | bounds L0 x0 >= 0 ;    | true  | 0.. .., x0, x0 - x1 x1 >= 0
          0..2 0..1, x0 x1, x0 + x1 >= 3       | bounds L0 x0 >= 2 ;    | true  | 2..2 0..1, 2 x1, x1 >= 1
          0..2 0..1, x0, x0 + x1 in 1..3       | side U0 none           | true  | 0..2 0..1, x0, x0 + x1 >= 1
          .., x0, x0 + 1 <= 5, -2 x0 <= -6     | side L0 3 by 1/2 U1    | true  | .., x0, x0 in 3..4, -2 x0 <= -6
          0..9i 0..9i, x0, 2 x0 + 4 x1 <= 7    | round U0 2             | true  | 0..9i 0..9i, x0, 2 x0 + 4 x1 <= 6
          0..3 0..1i, x0, x0 - 99 x1 <= 0      | coefficients U0 3      | true  | 0..3 0..1i, x0, x0 - 3 x1 <= 0
          0..3 1..2i, x0, x0 - 99 x1 >= -196   | coefficients L0 2      | true  | 0..3 1..2i, x0, x0 - 2 x1 >= -2
          1..5 .., x0 x1, x0 - 2 x1 = 1        | substitute x0 0        | true  | 0..0 .., 2 x1 x1 + x1, 2 x1 in 0..4
          1..5 .., x0 x1, x1 - x0 in 1..3      | substitute x0 0        | true  | -2..0 .., x1 x1 + x0 x1 - x1, x1 + x0 in 2..6
          0.5..9 0..9i, x0, x0 - 2 x1 = 1      | integer x0 0           | true  | 1..9i 0..9i, x0, x0 - 2 x1 = 1
          1.. 1..2, x0, x0 - x1 >= 0           | tight x0 L0            | false | 1.. 1..2, x0, x0 - x1 = 0
          0..7.5 0..9i, x0, x0 - x1 >= 0       | integral x0 down       | false | 0..7i 0..9i, x0, x0 - x1 >= 0
          0.. 1..9, x0, x0 + x1 >= 3           | dominated x0 <= 2      | false | 0..2 1..9, x0, x0 + x1 >= 3
          0..1i 0..1i, x0 + x1, x0 + x1 = 1    | dominated x1 <= 0 with x0 1 by 1 U0 | false | 0..1i 0..0i, x0, x0 = 1
          """)
  void aTrueReductionIsMadeAndStored(String before, String log, boolean everyPoint, String after) {
    Presolve presolve = replay(before, log);

    assertThat(content(presolve.problem())).isEqualTo(content(problem(after)));
    assertThat(presolve.keepsEveryPoint()).isEqualTo(everyPoint);
    assertThat(Presolve.replay(problem(before), presolve.storedLog()).problem())
        .isEqualTo(presolve.problem());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .. 1..4, x0, 2 x0 - x1 >= 1          | bounds L0 x0 >= 1001/1000 ;
          .. 1..4, x0, 2 x0 - x1 >= 1          | bounds L0 x0 <= 1 ;
          .. 1..4, x0, 2 x0 - x1 >= 1          | bounds L0 x1 <= 3 ;
          .. 1..4, x0, 2 x0 - x1 >= 1          | bounds U0 x0 <= 3 ;
          .. -2..3 1..2, x0, x0 + x1 x2 <= 0   | bounds U0 x0 <= 399/100 ;
          0..2 0..1, x0, x0 + x1 <= 2.99       | side U0 none
          0..2 0..1, x0, x0 + x1 <= 2          | side U0 none by 1 U0
          .., x0, x0 <= 5, -2 x0 <= -6         | side L0 301/100 by 1/2 U1
          .., x0, x0 <= 5, -2 x0 <= -6         | side L0 3 by -1/2 U1
          0..9i 0..9, x0, 2 x0 + 4 x1 <= 7     | round U0 2
          0..9i 0..9i, x0, 2 x0 + 4 x1 <= 7    | round U0 4
          0..9i 0..9i, x0, 2 x0 + 4 x1 <= 7    | round U0 -2
          0..3 0..1i, x0, x0 - 99 x1 <= 0      | coefficients U0 299/100
          0..3 0..1i, x0, x0 - 99 x1 in -97..0 | coefficients U0 3
          1..5 .., x0, x0 - 2 x1 >= 1          | substitute x0 0
          1..5i .., x0, x0 - 2 x1 = 1          | substitute x0 0
          1..5i 0..9i, x0, x0 - x1 in 0..1     | substitute x0 0
          1..5 .., x0, x0 - x0 x1 = 1          | substitute x0 0
          0..9 0..9i, x0, 2 x0 - x1 = 1        | integer x0 0
          0..9 0..9i, x0, x0 - x1 >= 1         | integer x0 0
          1.01.. 1..2, x0, x0 - x1 >= 0        | tight x0 L0
          .. 1..2, -1 x0, x0 - x1 >= 0         | tight x0 L0
          .. 1..2, x0, x0 - x1 >= 0, x0 >= 1.5 | tight x0 L0
          ..i 1..2, x0, x0 - x1 >= 0           | tight x0 L0
          0.5..9 0..9i, x0, x0 - x1 >= 0       | integral x0 down
          0..9 0..9i, x0, x0 - x1 >= 0.5       | integral x0 down
          0..9 0..9i, x0, x0 - x1 >= 0         | integral x0 up
          0.. 1..9, x0, x0 + x1 >= 3           | dominated x0 <= 199/100
          0.. 1..9, x0, x0 + x1 >= 3           | dominated x0 >= 1
          0..i 1..9, x0, x0 + x1 >= 3          | dominated x0 <= 5/2
          0..9 1..9, x0 - x0 x1                | dominated x0 <= 0
          0..9, x0                             | dominated x0 <= -1
          0..1i 0..1i, 2 x0 + x1, x0 + x1 = 1  | dominated x1 <= 0 with x0 1 by 1 U0
          0..1i 0..1i, x0 + x1, x0 + x1 = 2    | dominated x1 <= 0 with x0 1 by 1 U0
          0..1i 0..1, x0 + x1, x0 + x1 = 1     | dominated x1 <= 0 with x0 1 by 1 U0
          0..1, x0, x0 in 2..1                 | dominated x0 <= 1
          0..1, x0                             | dominated x7 <= 0
          0..1, x0                             | dominated x0 <= 1/0
          0..1, x0, x0 >= 1                    | bounds L0 x0 >= 1
          0..1, x0                             | leaf
          """)
  void anyOtherIsRefused(String problem, String log) {
    assertThat(problem(problem).columns()).isNotEmpty();
    assertThatThrownBy(() -> replay(problem, log)).isInstanceOf(IllegalArgumentException.class);
  }

  /** {@code min x + 0 log(x)} must not be fixed at 0. */
  @Test
  void aVariableOfACallIsNeitherMovedNorReplaced() {
    Problem plain = problem("0..1 0..1 .., x0, x0 - x1 <= 0, x0 + x1 = 1");
    Problem withLog = plain.withCalls(List.of(new Problem.Call(Univariate.LOG, 0, 2)));
    Problem noRows = withLog.with(List.of(), plain.objective());
    Reduction fixing = new DominatedBound(new VariableBound(0, -1, BigFraction.ZERO));

    assertThat(new MutableProblem(noRows.withCalls(List.of())).apply(fixing)).isTrue();
    assertThat(new MutableProblem(noRows).apply(fixing)).isFalse();
    assertThat(new MutableProblem(plain).apply(new Substitution(0, 1))).isTrue();
    assertThat(new MutableProblem(withLog).apply(new Substitution(0, 1))).isFalse();
  }

  @Test
  void aRootRestartsOnlyWithinItsOwnBounds() {
    RootBox root = RootBox.of(new Lifting(problem("0..1, x0")));
    RootBox ofAnother = RootBox.of(new Lifting(problem("5..6, x0")));
    Lifting again =
        new Lifting(
            root.restart(List.of(new VariableBound(0, -1, BigFraction.ONE))).result(), () -> {});

    assertThat(root.boundOn(again).bound()).isEqualTo(root.bound());
    assertThatThrownBy(() -> ofAnother.boundOn(again)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(
            () -> root.restart(List.of(new VariableBound(0, -1, BigFraction.of(99, 100)))))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
