package org.surebound.verify.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surebound.verify.internal.Written.conic;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.conic.Proving.formulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.certificate.UncertifiableException;

/** Which rational point a certificate gets, and which proof its matrices. */
class ExactWitnessesTest {
  private static final int ORDER = 9;

  @Test
  void aCentreThatSolvesTheEquationsIsThePointInShortNumbers() {
    FeasibleBox box =
        Proving.byBox(formulation("F3 | 0 | Z: x0 + x1 - 1"), "1/4 3/4 0").orElseThrow();
    RationalVector point =
        box.exactPoint(
            (equations, variables) -> {
              throw new AssertionError("there is nothing left to solve");
            });

    assertThat(Proving.entries(point)).containsExactly(numbers("1/4 3/4 0"));
    assertThat(point.denominator().bitLength()).isLessThan(64);
  }

  @Test
  void anOracleWhoseStepsLeaveTheBoxIsAskedEverMoreRarelyAndNeverBelieved() {
    FeasibleBox box = Proving.byBox(formulation("F1 | 0 | Z: 3 x0 - 1"), "1/3").orElseThrow();
    List<Integer> questions = new ArrayList<>();
    EquationOracle wild =
        (equations, variables) -> {
          questions.add(variables);
          return RationalVector.of(List.of(BigFraction.ONE));
        };

    assertThatThrownBy(() -> box.exactPoint(wild)).isInstanceOf(UncertifiableException.class);
    assertThat(questions).as("in rounds 2, 4, 8, 16 and 32").hasSize(5);
  }

  /** The matrix of ones, plus this multiple of the identity, has that as its least eigenvalue. */
  @ParameterizedTest
  @CsvSource({"1, factor", "1e-20, wide", "0, exact"})
  void aMatrixGetsAFactorInAsManyDigitsAsItNeeds(String least, String keyword) {
    PrimalDualProof proof = PrimalDualProof.witnessed(conic("S" + ORDER + " | x0"));
    BigFraction[] matrix =
        Exactly.triangle(ORDER, (i, j) -> i.equals(j) ? number(least).add(1) : BigFraction.ONE);
    proof.accept(
        new RationalPoint(proof.primal(), RationalVector.of(List.of(matrix)))
            .prove(Budget.unlimited())
            .orElseThrow());
    Transcript out = new Transcript();
    new Witnesses(out, proof, Proving::solve).write();

    assertThat(out.toString().lines()).anyMatch(line -> line.startsWith(keyword));
  }

  @Test
  void onlyAProofWithoutWitnessesTakesRelaxedDuals() {
    assertThat(new PrimalDualProof(conic("N1 | x0")).takesRelaxedDuals()).isTrue();
    assertThat(PrimalDualProof.witnessed(conic("N1 | x0")).takesRelaxedDuals()).isFalse();
  }

  @Test
  void aPointThatIsNoBetterDoesNotReplaceTheBest() {
    PrimalDualProof proof = new PrimalDualProof(conic("N2 | x0 + x1"));
    FeasibleBox first = Proving.exactly(proof.primal(), "1 2").orElseThrow();
    proof.accept(first);
    proof.accept(Proving.exactly(proof.primal(), "2 1").orElseThrow());

    assertThat(proof.best(Role.PRIMAL)).containsSame(first);
  }
}
