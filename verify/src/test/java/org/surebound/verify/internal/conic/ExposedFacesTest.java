package org.surebound.verify.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.form;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.conic.Proving.formulation;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Budget;

/** The rows, costs and kernels of the problem that an exposing vector leaves. */
class ExposedFacesTest {
  @Test
  void opposedInequalitiesBecomeEquations() {
    ConicProblem face = exposed("F2 | 0 | N: x0 - 1; 1 - x0; x1", "1 1 0").problem();

    assertThat(rowsIn(face, Cone.ZERO)).containsExactly(form("x0 - 1"), form("1 - x0"));
    assertThat(rowsIn(face, Cone.NONNEGATIVE)).containsExactly(form("x1"));
  }

  @Test
  void aConeOfRowsShrinksToARayByEquations() {
    // The ray is (5, 3, -4).
    ConicProblem face =
        exposed("F3 | 0 | Q: x0; x1; x2 | Z: 5 x0 - 3 x1 + 4 x2", "5 -3 4 -1").problem();

    assertThat(LinearForm.rowsOf(face)).hasSize(4).contains(form("x0"));
    assertThat(rowsIn(face, Cone.ZERO))
        .containsExactly(form("5 x0 - 3 x1 + 4 x2"), form("3/5 x0 - x1"), form("-4/5 x0 - x2"));
  }

  @Test
  void tiedVariablesAreSubstitutedInTheRowsAndTheCosts() {
    // On the ray, x2 = 3/5 x1 and x3 = -4/5 x1.
    ConicProblem face =
        exposed("N1 Q3 | x0 + x2 + x3 | Z: 5 x1 - 3 x2 + 4 x3; x0 + x2 - 3", "-1 0").problem();

    assertThat(face.objective()).isEqualTo(form("x0 - 1/5 x1"));
    assertThat(rowsIn(face, Cone.ZERO)).contains(form("x0 + 3/5 x1 - 3"));
  }

  @Test
  void theKernelOfAMatrixIsKeptAtItsDiagonalCoordinates() {
    // The equation is v'X v = 0 for v = (0, 1, 2), and the diagonal of X is x1, x3, x6.
    Formulation face = exposed("N1 S3 | 0 | Z: x3 + 4 x5 + 4 x6", "-1");

    assertThat(face.provenance().variableKernels())
        .containsExactly(new Kernel(3, Map.of(3, BigFraction.ONE, 6, BigFraction.of(2))));
  }

  private static List<LinearForm> rowsIn(ConicProblem problem, Cone cone) {
    List<LinearForm> rows = LinearForm.rowsOf(problem);
    return problem.rows().coordinatesIn(cone).stream().mapToObj(rows::get).toList();
  }

  private static Formulation exposed(String problem, String multipliers) {
    return FacialReduction.none(formulation(problem))
        .byExposing(RationalVector.of(List.of(numbers(multipliers))), Budget.unlimited())
        .formulation();
  }
}
