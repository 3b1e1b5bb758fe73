package org.surebound.verify.internal.columns;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.ConeColumns;
import org.surebound.model.internal.DeclaredCone;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.rules.Auxiliaries;

class ComponentTest {
  @Test
  void definingRowsComeLastAndAreSolvedInTheNewNumbering() {
    Problem nodes =
        new Auxiliaries(".. ..", "x0 + x1 x5", "x1 >= 1")
            .sum("x1 x1 + 1")
            .sum("2 x1 x2")
            .sum("7")
            .call(Univariate.LOG, 3)
            .problem();
    List<Problem.Row> rows = new ArrayList<>(nodes.rows());
    rows.add(Written.row("x2 - x1 = 3"));
    Component component = allButFirst(nodes.with(rows, nodes.objective()));
    Problem own = component.problem();
    assertThat(component.size()).isEqualTo(5);
    assertThat(own.objective()).isEqualTo(polynomial("x0 x4"));
    assertThat(own.calls()).containsExactly(new Problem.Call(Univariate.LOG, 2, 4));
    assertThat(own.definitions())
        .isEqualTo(
            Map.of(1, polynomial("x0 x0 + 1"), 2, polynomial("2 x0 x1"), 3, polynomial("7")));
    Transcript text = new Transcript();
    component.write(text, POSITIVE_INFINITY);
    assertThat(text).hasToString("component inf x1 x2 x3 x4 x5 ; 0 4 1 2 3 ;\n");
    assertThat(component.restrict(Written.numbers("9 1 2 4 7 5")))
        .isEqualTo(Written.numbers("1 2 4 7 5"));
  }

  @Test
  void aRowThatNoLongerGivesItsVariableIsAnOrdinaryOne() {
    for (String row : List.of("x2 - x1 >= 0", "2 x2 - x1 = 0", "x2 - x1 x2 = 0")) {
      Problem whole = new Auxiliaries(".. ..", "x0").sumRestatedAs("x1", row).problem();
      assertThat(allButFirst(whole).problem().definitions()).as(row).isEmpty();
    }
  }

  @Test
  void aRowOfTheUsersDefinesNothingWhateverItsName() {
    Problem nodes = new Auxiliaries(".. ..", "x0").sum("x1 x1").problem();
    Problem.Row named = new Problem.Row("x1", polynomial("x1"), Range.ZERO);
    Problem whole = nodes.with(List.of(named, nodes.rows().get(0)), nodes.objective());
    assertThat(allButFirst(whole).problem().definitions()).containsOnlyKeys(1);
  }

  @Test
  void aDeclaredConeIsRenumbered() {
    DeclaredCone cone = new DeclaredCone(1, 2, 2, 3, 5);
    Problem whole =
        problem(".. 0.. 0.. .. ..", "0")
            .with(List.of(cone.asRow("cone")), polynomial("x0"))
            .withCones(ConeColumns.of(Map.of("cone", cone)));
    assertThat(allButFirst(whole).problem().coneOf(0)).isEqualTo(new DeclaredCone(0, 1, 2, 2, 4));
  }

  @Test
  void labelsMustNumberTheComponentsOfAllVariables() {
    Problem whole = problem(".. ..", "x0 + x1 + 5");
    for (int[] labels : new int[][] {{0, 1, 1}, {0, -2}, {0, 2}, {1, 1}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Decomposition(whole, labels));
    }
    Decomposition parts = new Decomposition(whole, new int[] {0, 1});
    assertThat(parts.constant()).isEqualTo(5);
    assertThatIllegalArgumentException().isThrownBy(() -> parts.lowerBound(new double[] {1}));
  }

  private static Component allButFirst(Problem whole) {
    int[] labels = IntStream.range(0, whole.columns().size()).map(j -> Math.min(j, 1)).toArray();
    return new Decomposition(whole, labels).components().get(1);
  }
}
