package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;

class ConvexFormTest {
  /** The large ones are beyond exact elimination. */
  @Property(seed = "1", tries = 40)
  void aFormThatIsBarelyIndefiniteIsNeverProved(@ForAll long seed) {
    Random random = new Random(seed);
    int order = seed % 8 == 0 ? 62 : random.nextInt(2, 9);
    Polynomial singular = differences(order, random);
    int j = random.nextInt(order);
    Polynomial square = Polynomial.variable(j).times(Polynomial.variable(j));
    BigFraction tiny = BigFraction.of(1, 10).pow(random.nextInt(8, 40));
    Products products = liftingOf(singular, order, "..").products();

    assertThat(ConvexForm.prove(singular.plus(square.times(tiny.negate())), products)).isEmpty();
    assertThat(ConvexForm.prove(singular.plus(square.times(BigFraction.of(1, 1000))), products))
        .isPresent();
    assertThat(ConvexForm.prove(singular, products).isPresent()).isEqualTo(order < 60);
  }

  @TruthOnly
  @Property(seed = "2", tries = 60)
  void aTangentPlaneEnclosesTheExactOne(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextInt(2, 5);
    Polynomial q = differences(order, random);
    Lifting lifting = liftingOf(q, order, seed % 4 == 0 ? ".." : "-9..9");
    double[] p = random.doubles(order, -2, 2).toArray();
    BigFraction[] exact = Arrays.stream(p).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
    Row plane = planeAt(lifting, p);

    BitSet all = new BitSet();
    all.set(0, order);
    Polynomial[] slopes = q.derivatives(all);
    for (int k = 0; k < plane.size(); k++) {
      int j = plane.column(k);
      BigFraction expected = j < order ? slopes[j].valueAt(exact).negate() : BigFraction.ONE;
      assertThat(plane.coefficient(k).contains(expected)).isTrue();
    }
    assertThat(new Interval(plane.lower(), POSITIVE_INFINITY).contains(q.valueAt(exact).negate()))
        .isTrue();
  }

  @Test
  void aTangentPlaneHoldsNoProduct() {
    Row plane = planeAt(liftingOf(Written.polynomial("x0 x0 + x0 x1 + x1 x1"), 2, "0..3"), 1, 2);
    assertThat(plane.columns()).containsExactlyInAnyOrder(0, 1, 5);
    assertThat(plane.lower()).isEqualTo(-7);
  }

  private static Row planeAt(Lifting lifting, double... p) {
    ConvexForm form =
        ConvexForm.prove(lifting.problem().objective(), lifting.products()).orElseThrow();
    ConvexSplit split = new ConvexSplit(new Lagrangian(lifting), List.of(form));
    return new Inference(lifting).apply(new TangentPlane(split, p), new Domain(lifting, null));
  }

  /** A sum of squared differences, which vanishes where all variables are equal. */
  private static Polynomial differences(int order, Random random) {
    Polynomial.Builder sum = new Polynomial.Builder();
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        BigFraction weight = BigFraction.of(random.nextInt(1, 30), 10);
        sum.add(weight, Monomial.of(i, i))
            .add(weight, Monomial.of(j, j))
            .add(weight.multiply(-2), Monomial.of(j, i));
      }
    }
    return sum.build();
  }

  private static Lifting liftingOf(Polynomial objective, int order, String bounds) {
    return new Lifting(
        Written.problem((bounds + " ").repeat(order), "x0").with(List.of(), objective));
  }
}
