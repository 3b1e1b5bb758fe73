package org.surebound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.checker.Checker;
import org.surebound.checker.InvalidCertificateException;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.ModelFiles;
import org.surebound.model.Variable;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.ConicConstraint;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConstraintBlock;

/** The tolerance is large here, so that each optimum shows just what was loosened. */
class ToleranceTest {
  private static final Options EXACT = Options.defaults().withThreads(1);
  private static final Options LOOSE = EXACT.withFeasibilityTolerance(0.125);

  private final Model model = new Model();

  @TempDir Path folder;

  @Test
  void aSideMovesByItsSizeOnceTheConstantsHaveJoinedIt() {
    Variable x = model.continuous("x", -100, 100);
    Variable y = model.continuous("y", 0.5, 100);
    model.add("large", x.plus(8).eq(24));
    model.add("square", y.plus(3).pow(2).le(16));
    model.minimize(x.minus(y));

    Result result = Certified.solve(model, LOOSE);

    assertHolds(result, 14 - (Math.sqrt(18) - 3));
    assertThat(result.feasibilityTolerance()).isEqualByComparingTo("0.125");
    assertThat(result.explanation()).contains("loosened", "0.125");
  }

  @Test
  void boundsIntegralityAndTriggersStayExact() {
    Variable x = model.continuous("x", 1, 9);
    Variable y = model.continuous("y", 0, 9);
    Variable n = model.integer("n", 0, 9);
    Variable on = model.integer("on", 1, 1);
    model.add("half", n.times(2).ge(3));
    model.addIndicator("if", on, true, y.ge(4));
    model.minimize(x.plus(y).plus(n));

    assertHolds(Certified.solve(model, LOOSE), 1 + 3.5 + 2);
  }

  @Test
  void aLoosenedConeRowKeepsItsCuts() {
    Variable t = model.continuous("t", 1, Double.POSITIVE_INFINITY);
    Variable[] u = model.continuousArray("u", 6, -9, 9);
    model.add("cone", Expression.sum(Arrays.stream(u).map(x -> x.pow(2)).toList()).le(t.pow(2)));
    model.minimize(t.times(3).minus(Expression.sum(List.of(u))));

    Options options = EXACT.withFeasibilityTolerance(0.001).withRelaxation(Relaxation.LP);
    Result result = Certified.solve(model, options);

    assertHolds(result, 3 - Math.sqrt(6 * 1.001));
    assertThat(result.statistics())
        .anyMatch(s -> s.name().equals("cone cuts") && s.successes() > 0);
    String text = Certified.textOf(options, given -> Surebound.solve(model, given));
    assertThat(text).contains(" cone ");
    assertThatThrownBy(
            () ->
                Checker.check(
                    model,
                    new BigDecimal("0.002"),
                    stream(text.replace("tolerance 1e-3", "tolerance 2e-3"))))
        .isInstanceOf(InvalidCertificateException.class);
  }

  @Test
  void conesGainAtTheirHeadsAndEquationsKeepTheirMultipliers() {
    ConicModel conic = new ConicModel();
    Affine[] cone = conic.secondOrder("q", 2);
    Affine t = conic.free("t");
    Affine least = conic.nonnegative("least");
    ConstraintBlock pin = conic.add("pin", cone[1].eq(-4));
    AffineMatrix matrix = AffineMatrix.of(2, 2, (i, j) -> i == j ? t : t.times(0).plus(2));
    conic.add("lmi", matrix.positiveSemidefinite());
    conic.minimize(cone[0].plus(t).plus(least));

    ConicResult result = Certified.solve(conic, LOOSE);

    assertHolds(result, 3.375 + 1.875);
    assertThat(result.value(cone[0])).isCloseTo(3.375, within(1e-6));
    assertThat(result.multipliers(pin).get(0).lower()).isCloseTo(-1, within(1e-6));
  }

  /** Each file asks for the least t with t >= |n|, for an integer n near 3. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "VAR`2 1`Q 2`INT`1`1`CON`1 1`L+ 1`ACOORD`1`0 1 1`BCOORD`1`0 -3",
        "VAR`2 1`F 2`INT`1`1`CON`3 2`L+ 1`Q 2`ACOORD`3`0 1 1`1 0 1`2 1 1`BCOORD`1`0 -3",
        "VAR`2 1`F 2`INT`1`1`PSDCON`1`3`CON`1 1`L+ 1`ACOORD`1`0 1 1`BCOORD`1`0 -3`HCOORD`4`0 0 0 0 1`0 0 1 1 1`0 0 2 2 1`0 1 1 0 1"
      })
  void theConesOfAFileWithIntegersGainAlike(String body) throws IOException {
    String text = "VER`3`OBJSENSE`MIN`" + body + "`OBJACOORD`1`0 1`";
    Model mixed =
        ModelFiles.read(Files.writeString(folder.resolve("m.cbf"), text.replace('`', '\n')));

    assertHolds(Certified.solve(mixed, LOOSE), 2.875);
    Map<Variable, BigDecimal> point =
        Map.of(
            mixed.variables().get(0),
            new BigDecimal("2.9"),
            mixed.variables().get(1),
            new BigDecimal(3));
    assertThat(PointAudit.of(mixed, point, LOOSE).feasible()).isTrue();
    assertThat(PointAudit.of(mixed, point, EXACT.withNodeLimit(1)).feasible()).isFalse();
  }

  /** Each file sums an integer that is at least 0 and the variables of cones with no tail. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "VAR`4 3`L+ 1`Q 1`QR 2`INT`1`0`OBJACOORD`4`0 1`1 1`2 1`3 1",
        "PSDVAR`1`1`VAR`1 1`L+ 1`INT`1`0`OBJFCOORD`1`0 0 0 3`OBJACOORD`1`0 1"
      })
  void aConeThatIsOnlyABoundGainsToo(String body) throws IOException {
    String text = "VER`3`OBJSENSE`MIN`" + body + "`";
    Model mixed =
        ModelFiles.read(Files.writeString(folder.resolve("m.cbf"), text.replace('`', '\n')));

    assertHolds(Certified.solve(mixed, LOOSE), -0.375);
    assertHolds(Certified.solve(mixed, EXACT), 0);
  }

  @Test
  void noStoredFilePassesForOneOfAnotherTolerance() throws Exception {
    Variable x = model.continuous("x", 0, 9);
    model.add("square", x.pow(2).ge(4));
    model.minimize(x);
    String text = Certified.textOf(LOOSE, given -> Surebound.solve(model, given));
    Path checkpoint = folder.resolve("saved");
    Surebound.solve(model, LOOSE.withCheckpoint(checkpoint));

    assertThat(Checker.toleranceOf(stream(text))).isEqualByComparingTo("0.125");
    assertThatThrownBy(() -> Checker.check(model, stream(text)))
        .hasMessageContaining("tolerance of 0.125");
    assertThatThrownBy(() -> Checker.check(model, stream(text.replace("tolerance 0.125", ""))))
        .isInstanceOf(InvalidCertificateException.class);
    assertThatThrownBy(() -> Surebound.solve(model, EXACT.withCheckpoint(checkpoint)))
        .isInstanceOf(CheckpointException.class)
        .hasMessageContaining("tolerance");
    assertHolds(Surebound.solve(model, LOOSE.withCheckpoint(checkpoint)), Math.sqrt(3.5));
  }

  @Test
  void aConicModelsRoundingIsFoundToo() {
    ConicModel conic = new ConicModel();
    Affine x = conic.free("x");
    conic.add("third", x.times(new BigDecimal("0.33333333")).ge(1));
    conic.add("disc", ConicConstraint.secondOrder(x.times(0).plus(3), x));
    conic.minimize(x);

    RoundingFinding finding = Surebound.solve(conic, EXACT).rounding().orElseThrow();

    assertThat(finding.objective()).isCloseTo(3, within(1e-5));
    assertThat(finding.rows()).extracting(Violation::name).containsExactly("third");
  }

  @Test
  void aLongDecimalThatChangesLittleRaisesNoAlarm() {
    Variable x = model.continuous("x", 0, 9);
    model.add("third", x.pow(2).times(1 / 3.0).ge(1));
    model.minimize(x);

    Result result = Surebound.solve(model, EXACT);

    assertThat(result.statistics()).extracting(Statistic::name).contains("rounding check");
    assertThat(result.rounding()).isEmpty();
  }

  private static void assertHolds(Conclusion result, double optimum) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(optimum)
        .isBetween(result.optimum().lower() - 1e-12, result.optimum().upper() + 1e-12);
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
