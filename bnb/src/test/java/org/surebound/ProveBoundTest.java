package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.checker.Checker;
import org.surebound.checker.InvalidCertificateException;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.Variable;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.ConicModel;

class ProveBoundTest {
  private static final BigDecimal TENTH = new BigDecimal("0.1");

  /** The gap is so wide that it would end each search at its first point. */
  @Property(seed = "1", tries = 16)
  void theAnswerIsThatOfEnumeration(@ForAll long seed) {
    RandomModels models = new RandomModels(seed);
    Model model = seed % 2 == 0 ? models.integerQcqp() : models.quadraticOverPolytope();
    Optional<BigFraction> optimum =
        Enumeration.optimumOf(model.snapshot()).map(model.snapshot().objective()::valueAt);
    BigDecimal near = optimum.orElse(BigFraction.ZERO).bigDecimalValue(12, RoundingMode.FLOOR);
    for (int side = -1; side <= 1; side += 2) {
      Options options = asking(near.add(BigDecimal.valueOf(side, 7))).withAbsoluteGap(1e3);
      boolean holds = optimum.isEmpty() || (side < 0) == (model.sense() == Sense.MINIMIZE);
      assertThat(Certified.solve(model, options).answer())
          .contains(holds ? BoundAnswer.PROVED : BoundAnswer.REFUTED);
    }
  }

  @Test
  void aBoundThatIsNoDoubleIsReachedAndPrinted() {
    for (boolean linear : new boolean[] {true, false}) {
      Model model = tenthAtTheOrigin(linear);
      Result met = Certified.solve(model, asking(TENTH));
      assertThat(met.answer()).contains(BoundAnswer.PROVED);
      assertThat(met.reply().bounds().lower()).isEqualTo("0.1");
      Proofs.assertEncloses(met, BigFraction.of(1, 10));

      BigDecimal above = TENTH.add(new BigDecimal("1e-30"));
      Result missed = Certified.solve(model, asking(above));
      assertThat(missed.answer()).contains(BoundAnswer.REFUTED);
      assertThat(new BigDecimal(missed.reply().bounds().upper())).isLessThan(above);
    }
  }

  @Test
  void aConicModelIsAskedToo() {
    ConicModel model = new ConicModel();
    Affine[] x = model.secondOrder("x", 3);
    model.add("first", x[1].eq(1));
    model.add("second", x[2].eq(1));
    model.minimize(x[0]);
    assertThat(Certified.solve(model, asking(new BigDecimal("1.4142"))).answer())
        .contains(BoundAnswer.PROVED);
    assertThat(Certified.solve(model, asking(new BigDecimal("1.4143"))).answer())
        .contains(BoundAnswer.REFUTED);
  }

  @Test
  void aHugeBoundLeavesTheOptimumItsDigits() {
    Result result = Certified.solve(tenthAtTheOrigin(true), asking(new BigDecimal("-1e20")));
    Proofs.assertOptimum(result, BigFraction.of(1, 10));
  }

  @Test
  void aShiftCannotRaiseTheClaim() {
    Model model = tenthAtTheOrigin(false);
    String text = Certified.textOf(asking(TENTH), options -> Surebound.solve(model, options));
    String forged =
        text.replaceFirst("claim min \\S+ \\S+", "claim min 0.2 inf")
            .replaceFirst("(?m)^point .*\n", "")
            .replaceFirst("shift \\S+", "shift 0.2");
    assertThat(text).contains("shift ");
    assertThatThrownBy(
            () ->
                Checker.check(
                    model, new ByteArrayInputStream(forged.getBytes(StandardCharsets.UTF_8))))
        .isInstanceOf(InvalidCertificateException.class);
  }

  @Test
  void componentsAreRefinedUntilTheirSumAnswers() {
    Model model = new Model();
    Expression sum = Expression.constant(0);
    for (int k = 0; k < 3; k++) {
      Variable x = model.continuous("x" + k, -2, 2);
      sum = sum.plus(x.pow(4)).minus(x.pow(2).times(2));
    }
    model.maximize(sum.negate());
    assertThat(Certified.solve(model, asking(new BigDecimal("3.00000001"))).answer())
        .contains(BoundAnswer.PROVED);
    assertThat(Certified.solve(model, asking(new BigDecimal("2.99999999"))).answer())
        .contains(BoundAnswer.REFUTED);
  }

  @Test
  void anEasyQuestionEndsTheSearchWithTheGapOpen() {
    Result result = Certified.solve(motzkin(), asking(new BigDecimal(-1)));
    assertThat(result.answer()).contains(BoundAnswer.PROVED);
    assertThat(result.optimum().lower()).isGreaterThanOrEqualTo(-1);
    assertThat(result.limit().orElse(Limit.BOUND)).isEqualTo(Limit.BOUND);

    Result stopped = Surebound.solve(motzkin(), asking(BigDecimal.ZERO).withNodeLimit(0));
    assertThat(stopped.answer()).contains(BoundAnswer.OPEN);
    assertThat(stopped.explanation()).doesNotContain("gap");
    assertThat(Surebound.solve(motzkin(), Proofs.ONE_THREAD.withNodeLimit(0)).answer()).isEmpty();
  }

  @Test
  void aCheckpointServesOnlyItsOwnQuestion(@TempDir Path folder) {
    Options plain = Proofs.ONE_THREAD.withCheckpoint(folder.resolve("saved"));
    Surebound.solve(motzkin(), plain.withBoundToProve(-1).withNodeLimit(2));
    for (Options other : List.of(plain, plain.withBoundToProve(0))) {
      assertThatThrownBy(() -> Surebound.solve(motzkin(), other))
          .isInstanceOf(CheckpointException.class)
          .hasMessageContaining("mode");
    }
    assertThat(Surebound.solve(motzkin(), plain.withBoundToProve(-1)).answer())
        .contains(BoundAnswer.PROVED);
  }

  private static Options asking(BigDecimal value) {
    return Proofs.ONE_THREAD.withBoundToProve(value);
  }

  private static Model tenthAtTheOrigin(boolean linear) {
    Model model = new Model();
    Variable x = model.continuous("x", 0, 1);
    Variable y = model.continuous("y", 0, 1);
    model.add("order", x.ge(y));
    model.minimize(x.plus(linear ? y : x.times(y)).plus(TENTH));
    return model;
  }

  private static Model motzkin() {
    Model model = new Model();
    Expression x = model.continuous("x", -2, 2).pow(2);
    Expression y = model.continuous("y", -2, 2).pow(2);
    model.minimize(x.times(y).times(x.plus(y).minus(3)).plus(1));
    return model;
  }
}
