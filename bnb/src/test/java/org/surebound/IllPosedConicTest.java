package org.surebound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surebound.Proofs.ONE_THREAD;
import static org.surebound.Proofs.assertOptimum;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.checker.Checker;
import org.surebound.checker.InvalidCertificateException;
import org.surebound.model.Model;
import org.surebound.model.ModelFiles;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConicModelFiles;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.ConicSolvers;

class IllPosedConicTest {
  private static final Path STALLS = Path.of("src/test/resources/stalls");
  private static final int MODELS = Integer.getInteger("degenerate.models", 4);

  @TempDir Path folder;

  @Test
  void hiddenFacesAreFound() {
    for (int seed = 0; seed < MODELS; seed++) {
      DegenerateCones planted = new DegenerateCones(seed, false);
      assertOptimum(Certified.solve(planted.model(seed % 2 == 1), ONE_THREAD), planted.optimum());
    }
  }

  @Test
  void theDualOfTheFaceClosesADualityGap() {
    for (int seed = 102; seed < 102 + MODELS / 2; seed++) {
      DegenerateCones planted = new DegenerateCones(seed, true);
      assertOptimum(Surebound.solve(planted.model(seed % 2 == 1), ONE_THREAD), planted.optimum());
    }
  }

  /** The matrix [x 1; 1 0], turned so that no entry shows it. No ray proves this. */
  @Test
  void weakInfeasibilityIsProved() {
    ConicModel model = new ConicModel();
    Affine x = model.free("x");
    AffineMatrix plain =
        AffineMatrix.of(
            new Affine[][] {{x, Affine.constant(1)}, {Affine.constant(1), Affine.constant(0)}});
    AffineMatrix t = AffineMatrix.of(new double[][] {{2, 1}, {3, 5}});
    model.add("lmi", t.times(plain).times(t.transpose()).positiveSemidefinite());

    assertThat(Surebound.solve(model, ONE_THREAD).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void anInfimumThatIsNotAttained() throws IOException {
    ConicModel model = ConicModelFiles.read(STALLS.resolve("schur_infimum_not_attained.dat-s"));
    assertOptimum(Certified.solve(model, ONE_THREAD), BigFraction.ONE);
  }

  @Test
  void dataFarFromTheOrigin() throws IOException {
    ConicModel model = ConicModelFiles.read(STALLS.resolve("enclosing_ellipse_survey.cbf"));
    assertOptimum(Certified.solve(model, ONE_THREAD), BigFraction.from(Math.sqrt(3) / 70));
  }

  @Test
  void aProvedInteriorPointIsNotDenied() throws IOException {
    ConicModel model = ConicModelFiles.read(STALLS.resolve("enclosing_ellipse_survey.cbf"));
    ConicSolver inDoubles =
        (program, threads, stop) -> ConicSolvers.interiorPoint().solve(program, threads, stop);
    ConicResult result = Surebound.solve(model, ONE_THREAD.withConicSolver(inDoubles));

    assertThat(result.status()).isEqualTo(Status.UNPROVED);
    assertThat(result.proves(ConicFact.STRICTLY_FEASIBLE)).isTrue();
    assertThat(result.explanation()).doesNotContain("no feasible point");
  }

  /** The gain of {@code sum 1 / (s + k)} peaks at s = 0. Its Gramians are Cauchy matrices. */
  @Test
  void anInteriorTooThinForDoubles() throws Exception {
    int n = 9;
    ConicModel model = new ConicModel();
    Affine gain = model.free("gain");
    AffineMatrix p = model.symmetric("P", n);
    AffineMatrix pa = p.times(AffineMatrix.of(n, n, (i, j) -> Affine.constant(i == j ? i + 1 : 0)));
    AffineMatrix b = AffineMatrix.of(n, 1, (i, j) -> Affine.constant(1));
    AffineMatrix g = AffineMatrix.column(gain);
    AffineMatrix zero = AffineMatrix.zero(1, 1);
    AffineMatrix[][] lemma = {
      {pa.plus(pa.transpose()), p.times(b), b},
      {p.times(b).transpose(), g, zero},
      {b.transpose(), zero, g}
    };
    model.add("bounded real", AffineMatrix.blocks(lemma).positiveSemidefinite());
    model.minimize(gain);
    Options tight = ONE_THREAD.withRelativeGap(1e-13).withAbsoluteGap(0);

    String text =
        Certified.textOf(
            tight,
            given -> assertOptimum(Surebound.solve(model, given), BigFraction.of(7129, 2520)));

    assertThat(Checker.check(model, bytes(text)).lower()).isNotNull();
    for (String forged :
        List.of(
            text.replaceFirst("wide (\\S+) ", "wide $1 1"),
            text.replaceFirst("wide ", "wide -"),
            text.replaceFirst("certificate 2", "certificate 1"))) {
      assertThatThrownBy(() -> Checker.check(model, bytes(forged)))
          .isInstanceOf(InvalidCertificateException.class);
    }
  }

  /** The free Y can meet all of {@code t I - C + b Y + Y'b'} but its part orthogonal to b. */
  @Test
  void aFreeMatrixExposesAFaceWithLongFractions() {
    ConicModel model = new ConicModel();
    Affine t = model.free("t");
    AffineMatrix by =
        AffineMatrix.of(new double[][] {{Math.PI}, {Math.E}}).times(model.matrix("Y", 1, 2));
    AffineMatrix c = AffineMatrix.of(new double[][] {{1, 0}, {0, 0}});
    model.add("lmi", AffineMatrix.identity(2).times(t).plus(by).plus(by.transpose()).ge(c));
    model.minimize(t);
    BigFraction part = BigFraction.from(Math.E).pow(2);

    assertOptimum(
        Certified.solve(model, ONE_THREAD),
        part.divide(part.add(BigFraction.from(Math.PI).pow(2))));
  }

  @Test
  void anIntegerLmiIsUnbounded() throws Exception {
    Model model = ModelFiles.read(STALLS.resolve("integer_lmi3_unbounded.cbf"));
    String text =
        Certified.textOf(
            ONE_THREAD,
            given ->
                assertThat(Surebound.solve(model, given).status()).isEqualTo(Status.UNBOUNDED));

    assertThat(Checker.check(model, bytes(text))).isNotNull();
    for (String forged :
        List.of(text.replaceFirst("factored.*\n", ""), text.replace("factored 3", "factored 2"))) {
      assertThatThrownBy(() -> Checker.check(model, bytes(forged)))
          .isInstanceOf(InvalidCertificateException.class);
    }
  }

  /** The best steps of the integers n and m have an irrational slope. */
  @Test
  void aRayInsideTheRecessionConeIsFound() throws IOException {
    String text =
        "VER;3;OBJSENSE;MAX;VAR;2 1;F 2;INT;2;0;1;PSDCON;1;3;OBJACOORD;2;0 -7;1 1;HCOORD;6;0 0 0 0 10;0 0 1 1 11;0 0 2 2 13;"
            + "0 1 1 0 1;0 1 2 0 1;0 1 2 1 1;DCOORD;1;0 0 0 -5;";
    Model model =
        ModelFiles.read(Files.writeString(folder.resolve("a.cbf"), text.replace(';', '\n')));

    assertThat(Certified.solve(model, ONE_THREAD.withNodeLimit(200)).status())
        .isEqualTo(Status.UNBOUNDED);
  }

  /** The two values of each pair have the same nearest double. */
  @ParameterizedTest
  @CsvSource({
    "0, 0.1234567890123, true",
    "0, 0.12345678901230000000001, false",
    "0.001, 0.1244567890123, true",
    "0.001, 0.12445678901230000000001, false"
  })
  void anAuditReadsDecimalsAsWritten(BigDecimal tolerance, String value, boolean feasible)
      throws IOException {
    ConicModel model = new ConicModel();
    Affine x = model.free("x");
    Affine limit = Affine.constant(new BigDecimal("0.1234567890123"));
    model.add(
        "lmi", AffineMatrix.of(new Affine[][] {{limit, x}, {x, limit}}).positiveSemidefinite());
    model.maximize(x);
    Path answer =
        Files.writeString(
            folder.resolve("a.sol"), value + "\n2 1 1 1 0.5\n2 1 1 2 -0.5\n2 1 2 2 0.5\n");

    ConicAudit audit = ConicAudit.of(model, answer, ONE_THREAD.withFeasibilityTolerance(tolerance));

    assertThat(audit.primal().violation() == 0).isEqualTo(feasible);
    if (feasible) {
      assertThat(audit.result().optimum().lower())
          .isGreaterThanOrEqualTo(audit.primal().objective().lower());
    }
  }

  @Test
  void loosenedEquationsLeaveBothBounds() {
    for (int seed = 0; seed < MODELS; seed++) {
      PlantedCones planted = new PlantedCones(seed);
      ConicResult result =
          Certified.solve(
              planted.primal(), ONE_THREAD.withFeasibilityTolerance(new BigDecimal("1e-9")));

      Proofs.assertClosed(result);
      assertThat(result.optimum().lower()).isLessThan(planted.optimum().doubleValue());
    }
  }

  private static ByteArrayInputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
