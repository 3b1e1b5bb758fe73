package org.surebound.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.LogicalCondition;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/**
 * The rows of a logical condition must admit just the points that meet its definition. One point
 * too many would prove a false upper bound, and one too few a false lower bound. The numbers of new
 * variables and rows are those of the certificate format.
 */
class DisjunctionsTest {
  private Model model = new Model();

  /** A member is free (f), or not negative (p). */
  @ParameterizedTest
  @CsvSource({
    "1, f, 0, 0", "1, ff, 1, 2", "1, pp, 1, 2", "1, fff, 3, 4", "1, pfpf, 4, 5",
    "2, f, 0, 0", "2, pf, 0, 0", "2, fpf, 1, 2", "2, pppp, 4, 6", "2, fffff, 2, 7",
    "2, ppppp, 5, 7", "2, fpfpfp, 5, 14"
  })
  void aSetKeepsItsNonzeroMembersInOneWindow(int type, String signs, int variables, int rows)
      throws Exception {
    Variable[] members = new Variable[signs.length()];
    Arrays.setAll(members, k -> model.continuous("x" + k, signs.charAt(k) == 'f' ? -1 : 0, 1));
    if (type == 1) {
      model.addSos1("set", members);
    } else {
      model.addSos2("set", members);
    }

    assertAdmitsJust(
        point -> {
          int[] nonzero = IntStream.range(0, point.length).filter(k -> point[k] != 0).toArray();
          return nonzero.length == 0 || nonzero[nonzero.length - 1] - nonzero[0] < type;
        });
    assertAdds(variables, rows);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void anIndicatorPutsItsRowInForce(int value) throws Exception {
    Variable b = model.binary("b");
    Variable x = model.continuous("x", -3, 3);
    Variable y = model.continuous("y", -3, 3);
    model.add("plain", y.le(2));
    model.addIndicator("range", b, value == 1, x.plus(y).plus(1).between(0, 2));

    assertAdmitsJust(p -> p[2] <= 2 && (p[0] != value || Math.abs(p[1] + p[2]) <= 1));
    assertAdds(1, 3);
  }

  @Test
  void onlyAMultipleOfOneVariableNeedsNoColumn() throws Exception {
    Variable b = model.binary("b");
    Variable x = model.continuous("x", -3, 3);
    model.addIndicator("multiple", b, true, x.times(2).eq(4));
    model.addIndicator("square", b, false, x.pow(2).le(1));

    assertAdmitsJust(p -> p[0] == 1 ? p[1] == 2 : Math.abs(p[1]) <= 1);
    assertAdds(1, 3);
  }

  /** With b = -1, the row {@code b (x - 1) >= 0} would say the opposite of its condition. */
  @Test
  void anIndicatorMustBeBinary() {
    model.integer("b", -1, 1);
    model.add("row", model.continuous("x", -3, 3).ge(1));
    Problem problem =
        model.snapshot().withConditions(List.of(new LogicalCondition.Indicator("row", 0, true)));
    Disjunctions disjunctions =
        new Disjunctions(
            new ArrayList<>(problem.columns()), new ArrayList<>(problem.rows()), new ArrayList<>());

    assertThatThrownBy(() -> disjunctions.state(problem)).hasMessageContaining("not binary");
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "-3, -2"})
  void aSemicontinuousVariableIsZeroOrInItsRange(int lower, int upper) throws Exception {
    model.setSemicontinuous(model.continuous("x", lower, upper));

    assertAdmitsJust(p -> p[0] == 0 || (lower <= p[0] && p[0] <= upper));
    assertAdds(1, 3);
  }

  @ParameterizedTest
  @CsvSource({"-1, 2, 2, 4", "-1, , 1, 3", ", 2, 1, 3", ", , 0, 2"})
  void aComplementedRowIsOffItsSideOnlyAtAnEnd(
      Integer lower, Integer upper, int variables, int rows) throws Exception {
    model.continuous("x", -3, 3);
    model.add("row", model.continuous("f", -3, 3).eq(1));
    Range ends =
        new Range(
            lower == null ? null : BigFraction.of(lower),
            upper == null ? null : BigFraction.of(upper));
    LogicalCondition pair = new LogicalCondition.Complementarity("row", 0, ends);
    model = Model.of(model.snapshot().withConditions(List.of(pair)));

    assertAdmitsJust(
        p ->
            p[1] == 1
                || (p[1] > 1 && lower != null && p[0] <= lower)
                || (p[1] < 1 && upper != null && p[0] >= upper));
    assertAdds(variables, rows);
  }

  private Problem stated() throws Exception {
    return NodeColumns.read(model.graph(), new CertificateTokens(InputStream.nullInputStream()));
  }

  private void assertAdds(int variables, int rows) throws Exception {
    assertThat(stated().columns()).hasSize(model.variables().size() + variables);
    assertThat(stated().rows()).hasSize(model.rowNames().size() + rows);
  }

  /** Tries each point of integers within the bounds. */
  private void assertAdmitsJust(Predicate<int[]> condition) throws Exception {
    Problem problem = stated();
    for (int[] point : grid(problem.columns().subList(0, model.variables().size()))) {
      assertThat(admits(problem, point))
          .as(() -> Arrays.toString(point))
          .isEqualTo(condition.test(point));
    }
  }

  private static List<int[]> grid(List<Problem.Column> columns) {
    List<int[]> points = List.of(new int[0]);
    for (Problem.Column column : columns) {
      List<int[]> longer = new ArrayList<>();
      for (int[] point : points) {
        for (int value = -3; value <= 3; value++) {
          if (!column.bounds().contains(BigFraction.of(value))) continue;
          longer.add(IntStream.concat(IntStream.of(point), IntStream.of(value)).toArray());
        }
      }
      points = longer;
    }
    return points;
  }

  /** The new binaries take all values, and the last rows define the other new variables. */
  private static boolean admits(Problem problem, int[] point) {
    List<Problem.Column> columns = problem.columns();
    List<Problem.Row> rows = problem.rows();
    List<Integer> binaries = new ArrayList<>();
    List<Integer> defined = new ArrayList<>();
    for (int j = point.length; j < columns.size(); j++) {
      (columns.get(j).isBinary() ? binaries : defined).add(j);
    }
    BigFraction[] values = new BigFraction[columns.size()];
    Arrays.setAll(values, j -> BigFraction.of(j < point.length ? point[j] : 0));
    for (int k = 0; k < defined.size(); k++) {
      Problem.Row row = rows.get(rows.size() - defined.size() + k);
      values[defined.get(k)] = row.range().lower().subtract(row.body().valueAt(values));
    }
    for (int bits = 0; bits < 1 << binaries.size(); bits++) {
      for (int k = 0; k < binaries.size(); k++) {
        values[binaries.get(k)] = BigFraction.of((bits >> k) & 1);
      }
      if (rows.stream().allMatch(row -> row.range().contains(row.body().valueAt(values)))) {
        return true;
      }
    }
    return false;
  }
}
