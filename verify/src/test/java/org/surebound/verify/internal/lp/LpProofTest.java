package org.surebound.verify.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.problem;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/** Vectors that miss by a hair prove nothing. */
class LpProofTest {
  private static final BigFraction ONE = BigFraction.ONE;
  private static final BigFraction ZERO = BigFraction.ZERO;
  private static final BigFraction HAIR = BigFraction.of(10).pow(-40);

  private final Model model = new Model();
  private final Variable x = model.continuous("x", 0, POSITIVE_INFINITY);
  private final Variable y = model.continuous("y", 0, POSITIVE_INFINITY);

  @Test
  void aMinimumNeedsAFeasiblePointAndMultipliersOfTheSameValue() {
    model.add("cover", x.plus(y).ge(1));
    model.minimize(x.plus(y.times(2)));

    assertThat(nothing().withPoint(vector(ONE.subtract(HAIR), ZERO)).point()).isEmpty();
    assertThat(nothing().withPoint(vector(ONE.add(HAIR), HAIR.negate())).point()).isEmpty();
    assertThat(nothing().withMultipliers(vector(ONE.add(HAIR))).multipliers()).isEmpty();
    assertThat(nothing().withMultipliers(vector(HAIR.negate())).multipliers()).isEmpty();
    LpProof close = nothing().withPoint(vector(ONE, HAIR)).withMultipliers(vector(ONE));
    assertThat(close.isComplete()).isFalse();
    assertThat(close.upper()).isEqualTo(Math.nextUp(1.0));
    assertThat(close.withPoint(vector(ONE, ZERO)).minimum()).contains(ONE);
  }

  @Test
  void aFarkasRayNeedsAStrictContradiction() {
    model.add("touching", x.plus(y).le(0));
    model.add("apart", x.plus(y).le(-1));

    assertThat(nothing().withFarkasRay(vector(ONE.negate(), ZERO)).isComplete()).isFalse();
    assertThat(nothing().withFarkasRay(vector(ZERO, ONE)).isComplete()).isFalse();
    assertThat(nothing().withFarkasRay(vector(ZERO, ONE.negate())).lower())
        .isEqualTo(POSITIVE_INFINITY);
  }

  @Test
  void aRayNeedsAPointAndASlope() {
    model.add("below", x.minus(y).le(0));
    model.maximize(x);
    LpProof feasible = nothing().withPoint(vector(ZERO, ZERO));

    assertThat(nothing().withRay(vector(ONE, ONE)).ray()).isEmpty();
    assertThat(feasible.withRay(vector(ZERO, ONE)).ray()).isEmpty();
    assertThat(feasible.withRay(vector(ONE.add(HAIR), ONE)).ray()).isEmpty();
    assertThat(feasible.withRay(vector(ONE, ONE)).upper()).isEqualTo(NEGATIVE_INFINITY);
  }

  @Property(seed = "1", tries = 100)
  void quotientsAreEnclosedAsNarrowlyAsReducedFractions(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger common = new BigInteger(100, random).add(BigInteger.ONE);
    BigInteger numerator = new BigInteger(random.nextInt(200), random).subtract(BigInteger.TEN);
    BigInteger denominator = new BigInteger(random.nextInt(200), random).add(BigInteger.ONE);
    RationalVector unreduced =
        new RationalVector(
            new BigInteger[] {numerator.multiply(common)}, denominator.multiply(common));

    assertThat(Quotients.enclose(unreduced, 0))
        .isEqualTo(Interval.of(BigFraction.of(numerator, denominator)));
  }

  private LpProof nothing() {
    return LpProof.of(new IntegerLp(model.snapshot()));
  }

  private static RationalVector vector(BigFraction... entries) {
    return RationalVector.of(List.of(entries));
  }

  @Test
  void vectorsComeBackInTheModelsOwnScale() {
    // The integer program has z = 2 x, the row 4 z0 >= 3 and the cost 1.
    IntegerLp lp = new IntegerLp(problem("0..", "1/5 x0 + 1", "4/3 x0 >= 1/2"));
    LpProof open = LpProof.of(lp).withPoint(vector(number("1"))).withPoint(vector(number("2")));
    LpProof bounded = open.withMultipliers(vector(number("1/4"))).withMultipliers(vector(ZERO));

    assertThat(open.lower()).isEqualTo(NEGATIVE_INFINITY);
    assertThat(LpProof.of(lp).upper()).isEqualTo(POSITIVE_INFINITY);
    assertThat(bounded.point().orElseThrow().get(0)).isEqualTo(number("1/2"));
    assertThat(bounded.multipliers().orElseThrow().get(0)).isEqualTo(number("3/20"));
    assertThat(bounded.lower()).isEqualTo(Interval.of(number("43/40")).lower());
    assertThat(bounded.withPoint(vector(number("3/4"))).isComplete()).isTrue();
    assertTightAround(Quotients.enclose(bounded.point().orElseThrow()), "1/2");
  }

  @Test
  void crossedSidesNeedNoMultipliers() {
    LpProof crossed = LpProof.of(new IntegerLp(problem("0..1", "x0", "x0 in 2..1")));

    assertThat(crossed.isComplete()).isTrue();
    assertThat(crossed.farkasRay().orElseThrow().get(0)).isEqualTo(ZERO);
    assertThat(
            LpProof.of(new IntegerLp(problem("..", "x0")))
                .withPoint(vector(ONE))
                .withRay(vector(ONE.negate()))
                .ray())
        .isPresent();
  }

  @Test
  void eachMultiplierBelongsToItsOwnRow() {
    LpProof proof =
        LpProof.of(new IntegerLp(problem(".. ..", "2 x0 + x1", "x0 >= 1", "1/3 x0 + 1/3 x1 >= 1")))
            .withMultipliers(vector(ONE, ONE));

    assertThat(proof.lower()).isEqualTo(4);
    assertThat(proof.multipliers().orElseThrow().get(1)).isEqualTo(number("3"));
  }
}
