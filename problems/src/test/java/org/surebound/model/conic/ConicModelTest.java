package org.surebound.model.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.model.conic.AffineMatrix.identity;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ConicModelTest {
  private final ConicModel model = new ConicModel();

  @Test
  void laysOutAndNamesEveryKindOfVariable() {
    model.free("t");
    model.nonnegative("x", 2);
    model.secondOrder("q", 1);
    model.rotated("r", 2);
    model.semidefinite("X", 2);
    model.symmetric("P", 1);
    model.matrix("K", 1, 2);
    assertThat(IntStream.range(0, model.dimension()).mapToObj(model::coordinateName))
        .containsExactly(
            "t", "x[0]", "x[1]", "q[0]", "r[0]", "r[1]", "X[0,0]", "X[1,0]", "X[1,1]", "P[0,0]",
            "K[0,0]", "K[0,1]");
    assertThat(model.snapshot().variables().blocks().stream().map(Block::cone))
        .containsExactly(
            Cone.FREE,
            Cone.NONNEGATIVE,
            Cone.SECOND_ORDER,
            Cone.ROTATED,
            Cone.SEMIDEFINITE,
            Cone.FREE,
            Cone.FREE);
    assertThat(model.variable("X").matrix()).hasToString("[[X[0,0], X[1,0]], [X[1,0], X[1,1]]]");
  }

  @Test
  void constraintsKnowTheirRows() {
    Affine x = model.free("x");
    Affine y = model.free("y");
    model.add("cap", x.times(3).minus(y).le(4));
    model.add("cone", ConicConstraint.rotated(x, y, x.plus(1)));
    ConstraintBlock tie = model.add("tie", x.eq(y));
    model.maximize(x.plus(2));
    assertThat(Evaluation.constraints(model))
        .containsExactly(
            "cap NONNEGATIVE [-3 x + y + 4]", "cone ROTATED [x, y, x + 1]", "tie ZERO [x + -1 y]");
    assertThat(tie.firstRow()).isEqualTo(4);
    assertThat(model.constraint("tie")).isSameAs(tie);
    assertThat(Evaluation.objective(model)).isEqualTo("x + 2");
    assertThat(ConicModel.of(model.snapshot()).snapshot()).isEqualTo(model.snapshot());
  }

  @Test
  void arithmeticIsExact() {
    Affine x = model.free("x");
    Affine tenth = x.times(new BigDecimal("0.1"));
    assertThat(model.formOf(tenth.minus(x.dividedBy(10))).terms()).isEmpty();
    assertThat(model.formOf(tenth.minus(x.times(0.1))).terms().get(0).value().lower())
        .isEqualTo(BigFraction.of(-1, 5L << 55));
  }

  @Test
  void intervalsHoldEveryProduct() {
    Affine x = model.free("x");
    assertThat(
            x.times(Affine.interval(-2, 3))
                .times(Affine.interval(-5, 1))
                .minus(Affine.interval(1, 2)))
        .hasToString("[-15, 10] x + [-2, -1]");
  }

  @Test
  void aLongSumGrowsOnEitherSide() {
    Affine sum = Affine.constant(0);
    Affine[] x = model.free("x", 100_000);
    for (int j = 0; j < x.length; j++) sum = j % 2 == 0 ? sum.plus(x[j]) : x[j].plus(sum);
    assertThat(model.formOf(sum).terms()).hasSize(x.length);
  }

  @Test
  void statesALyapunovInequality() {
    AffineMatrix a = AffineMatrix.of(new double[][] {{0, 1}, {-2, -3}});
    AffineMatrix p = model.symmetric("P", 2);
    model.add("decay", a.transpose().times(p).plus(p.times(a)).le(identity(2).negate()));
    assertThat(Evaluation.constraints(model))
        .containsExactly(
            "decay SEMIDEFINITE [4 P[1,0] + -1, -1 P[0,0] + 3 P[1,0] + 2 P[1,1], -2 P[1,0] + 6 P[1,1] + -1]");
    assertThat(a.dot(p)).hasToString("-1 P[1,0] + -3 P[1,1]");
    assertThat(a.times(p).trace()).hasToString("-1 P[1,0] + -3 P[1,1]");
  }

  @Test
  void assemblesPencilsAndBlocks() {
    Affine[] x = {model.free("x")};
    AffineMatrix f = AffineMatrix.pencil(new double[][] {{1, 2}}, x, new double[][][] {{{0, 3}}});
    assertThat(
            AffineMatrix.blocks(
                new AffineMatrix[][] {{identity(1), f}, {f.transpose(), identity(2)}}))
        .hasToString("[[1, 1, 3 x + 2], [1, 1, 0], [3 x + 2, 0, 1]]");
  }

  @Test
  void aSymmetricEqualityRepeatsNoRow() {
    assertThat(model.add("a", model.symmetric("P", 3).eq(identity(3))).block().size()).isEqualTo(6);
    assertThat(model.add("b", model.matrix("K", 3, 3).eq(identity(3))).block().size()).isEqualTo(9);
  }

  @Test
  void refusesBadData() {
    Affine x = model.free("x");
    Affine foreign = new ConicModel().free("z");
    AffineMatrix skew = AffineMatrix.of(new Affine[][] {{x, x}, {x.negate(), x}});
    refused(skew::positiveSemidefinite, "entry (1, 0) is -1 x, but entry (0, 1) is x");
    refused(() -> x.times(x), "the product of x and x is not affine");
    refused(() -> x.plus(foreign), "x and z belong to different models");
    refused(() -> model.add("c", foreign.ge(0)), "constraint 'c' uses z of another model");
    refused(() -> model.formOf(foreign), "of another model");
    refused(() -> model.free("x", 2), "there is already a variable 'x'");
    refused(() -> model.rotated("r", 1), "variable 'r'");
    refused(() -> x.times(Double.NaN), "NaN");
    refused(() -> Affine.interval(2, 1), "from 2 to 1 is empty");
    refused(() -> model.minimize(x.times(1e200).times(1e200)), "above the largest double");
    refused(() -> skew.times(identity(3)), "2 by 2 matrix cannot be multiplied by a 3 by 3");
    refused(() -> AffineMatrix.of(new double[][] {{1, 2}, {3}}), "row 1 has 1 entries");
    refused(
        () -> AffineMatrix.blocks(new AffineMatrix[][] {{skew, identity(1)}}),
        "block (0, 1) is 1 by 1");
    assertThat(model.constraints()).isEmpty();
  }

  @Test
  void aRefusedFunctionLeavesTheModelAsItWas() {
    Affine[] x = model.free("x", 2);
    AffineMatrix indefinite = AffineMatrix.of(new double[][] {{1, 1}, {1, Math.nextDown(1.0)}});
    AffineMatrix directions = AffineMatrix.column(x);
    Uncertainty lmi = Uncertainty.lmi(new double[][] {{1}}, new double[][][] {{{1}}});
    refused(() -> ConicFunctions.quadraticForm(model, indefinite, x), "not positive semidefinite");
    refused(
        () -> ConicFunctions.quadraticForm(model, AffineMatrix.diagonal(x), x),
        "not an exact number");
    refused(() -> ConicFunctions.norm(model, x, 1, 2), "p >= 1");
    refused(() -> ConicFunctions.norm2(model, new ConicModel().free("z")), "of another model");
    refused(() -> ConicFunctions.sumOfLargestEigenvalues(model, indefinite, 3), "from 1 to 2");
    refused(
        () -> ConicFunctions.requireNonnegativePolynomial(model, x, 1, 0), "end after it starts");
    refused(
        () -> Robust.maximum(model, x[0], x, lmi),
        "2 directions for an uncertainty set of dimension 1");
    refused(() -> Robust.maximumNorm(model, x, directions, lmi), "NP-hard");
    assertThat(model.variables()).hasSize(1);
    assertThat(model.constraints()).isEmpty();
  }

  private static void refused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
