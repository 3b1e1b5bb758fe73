package org.surebound.verify.internal.conic;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.conic;
import static org.surebound.verify.internal.conic.Proving.byBox;
import static org.surebound.verify.internal.conic.Proving.exactly;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Transcript;

class PrimalDualProofTest {
  private static final double INF = POSITIVE_INFINITY;

  @Test
  void theBestPointOfEachSideGivesItsBound() {
    PrimalDualProof proof = PrimalDualProof.witnessed(conic("F1 | x0 + 5 | Q: x0; 1"));
    for (String guess : List.of("3", "2", "4")) {
      proof.accept(byBox(proof.primal(), guess).orElseThrow());
    }

    assertThat(proof.hasStrongDuality()).isFalse();
    for (String guess : List.of("1 -1/2", "1 0")) {
      proof.accept(exactly(proof.dual(), guess).orElseThrow());
    }
    assertThat(new double[] {proof.lower(), proof.upper()}).containsExactly(5.5, 7);
    assertThat(Arrays.stream(Role.values()).filter(proof::isStrictlyFeasible))
        .containsExactly(Role.PRIMAL);
    assertThat(proof.hasStrongDuality()).isTrue();
    assertThat(proof.isInfeasible() || proof.isDualInfeasible() || proof.isUnbounded()).isFalse();
    assertThat(witnesses(proof)).isEqualTo("point 2\nmultipliers 1 -1p-1\n");
  }

  @ParameterizedTest
  @CsvSource({"Q: x0; 1, 1, 1 -1, true", "Q: x0; 1, 2, 1 -1, false", "N: x0 - 1, 2, 1, true"})
  void withoutAnInteriorOnlyEqualValuesOrLinearityCloseTheDualityGap(
      String rows, String x, String y, boolean strong) {
    PrimalDualProof proof = new PrimalDualProof(conic("F1 | x0 | " + rows));
    proof.accept(exactly(proof.primal(), x).orElseThrow());
    proof.accept(exactly(proof.dual(), y).orElseThrow());

    assertThat(proof.hasStrongDuality()).isEqualTo(strong);
  }

  @Test
  void whatIsProvedOfAnotherProblemIsRefused() {
    PrimalDualProof proof = new PrimalDualProof(conic("F1 | x0 | N: x0 - 1"));
    Formulation other = Formulation.of(conic("F1 | x0 | N: x0"));
    FeasibleBox point = exactly(other, "0").orElseThrow();

    assertThatIllegalArgumentException().isThrownBy(() -> proof.accept(point));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> proof.accept(FacialReduction.none(other)));
  }

  @Test
  void aRayProvesUnboundednessOnlyWithAPoint() {
    PrimalDualProof proof = PrimalDualProof.witnessed(conic("N1 | -x0"));
    proof.accept(exactly(proof.primal().rays(), "2").orElseThrow());

    assertThat(proof.isDualInfeasible()).isTrue();
    assertThat(proof.upper()).isEqualTo(INF);
    assertThat(witnesses(proof)).isEmpty();
    proof.accept(exactly(proof.primal(), "0").orElseThrow());
    assertThat(proof.upper()).isEqualTo(-INF);
    assertThat(witnesses(proof)).isEqualTo("point 0\nray 2\n");
  }

  @Test
  void aWitnessedContradictionNeedsARay() {
    ConicProblem problem = conic("N1 | x0 | N: -x0 - 1");
    PrimalDualProof plain = new PrimalDualProof(problem);
    PrimalDualProof witnessed = PrimalDualProof.witnessed(problem);
    for (PrimalDualProof proof : List.of(plain, witnessed)) {
      proof.accept(FacialReduction.none(proof.dual()));
      proof.accept(FacialReduction.none(proof.primal()).byInspection(Budget.unlimited()));
      assertThat(proof.isDualInfeasible()).isFalse();
    }

    assertThat(new double[] {plain.lower(), witnessed.lower()}).containsExactly(INF, -INF);
    witnessed.accept(exactly(witnessed.dual().rays(), "1").orElseThrow());
    assertThat(witnesses(witnessed)).isEqualTo("multipliers 1\n");
  }

  @ParameterizedTest
  @CsvSource({"0, 1, true", "1/3, 1, true", "-7, 1/1024, true", "0, 0, false", "1/3, 0, false"})
  void withoutCostsADualPointAboveTheConstantIsAContradiction(
      String constant, String y, boolean infeasible) {
    PrimalDualProof proof = PrimalDualProof.witnessed(conic("N1 | " + constant + " | N: -x0 - 1"));
    double before = proof.lower();
    proof.accept(exactly(proof.dual(), y).orElseThrow());

    assertThat(proof.lower()).isEqualTo(infeasible ? INF : before);
    assertThat(witnesses(proof)).isEqualTo("multipliers " + y.replace("/1024", "p-10") + "\n");
  }

  @Test
  void aContradictionInTheDualLeavesThePrimalOpen() {
    PrimalDualProof proof = new PrimalDualProof(conic("N1 | -x0"));
    proof.accept(FacialReduction.none(proof.dual()).byInspection(Budget.unlimited()));

    assertThat(proof.isDualInfeasible()).isTrue();
    assertThat(proof.isInfeasible()).isFalse();
  }

  @Test
  void boundsWithoutADualPointAreNotWitnessed() {
    ConicProblem problem = conic("N2 | -x0 - x1 | N: 2 - x0 | Z: x1");
    for (boolean witnessed : new boolean[] {false, true}) {
      PrimalDualProof proof =
          witnessed ? PrimalDualProof.witnessed(problem) : new PrimalDualProof(problem);
      Formulation face =
          FacialReduction.none(proof.primal()).byInspection(Budget.unlimited()).formulation();
      proof.boundBySizes(new double[] {2, 0});
      double bySizes = proof.lower();
      proof.accept(byBox(face.dual(), "1.5").orElseThrow());

      assertThat(List.of(bySizes, proof.lower()))
          .isEqualTo(witnessed ? List.of(-INF, -INF) : List.of(-4.0, -3.0));
      assertThat(proof.best(Role.DUAL)).isEmpty();
      assertThat(proof.isStrictlyFeasible(Role.DUAL)).isFalse();
    }
  }

  @Test
  void eachMatrixComesWithItsKernelsAndItsProof() {
    PrimalDualProof proof =
        PrimalDualProof.witnessed(conic("N1 S2 | 3 | Z: x1 + 4 x2 + 4 x3 | S: x0 + 1/3"));
    Formulation face =
        FacialReduction.none(proof.primal()).byInspection(Budget.unlimited()).formulation();
    proof.accept(exactly(face, "1 1 4 -2").orElseThrow());

    assertThat(new double[] {proof.lower(), proof.upper()}).containsOnly(3);
    assertThat(witnesses(proof))
        .isEqualTo("point 1 4 -2 1\nkernel 0 1 2 exact\nexact\nmultipliers 0 0\nexact\nexact\n");
  }

  private static String witnesses(PrimalDualProof proof) {
    Transcript out = new Transcript();
    new Witnesses(out, proof, Proving::solve).write();
    return out.toString();
  }
}
