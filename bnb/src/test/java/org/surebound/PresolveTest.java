package org.surebound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.bnb.internal.node.Presolving;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.search.Search;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Range;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.verify.internal.presolve.Presolve;
import org.surebound.verify.internal.rules.ConeRow;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.OnOffSquare;

/** Models whose objective is a variable, against enumeration of what that variable stands for. */
class PresolveTest {
  /** Beyond every finite end, so t can only be there if nothing stops it. */
  private static final int FAR = 1000;

  @Property(seed = "1", tries = 400)
  void aCostVariableGetsItsBestValueWhateverBoundsItHas(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = new Model();
    Variable n = model.integer("n", -3, 3);
    int lower = random.nextInt(-9, 3);
    int upper = random.nextInt(-2, 9);
    Range bounds = range(lower, Math.max(lower, upper), random);
    Range sides = range(random.nextInt(-4, 1), random.nextInt(3), random);
    int a = random.nextBoolean() ? 3 : -2;
    int c = random.nextBoolean() ? 2 : -1;
    Variable t = model.continuous("t", decimal(bounds.lower()), decimal(bounds.upper()));
    Expression body = t.times(a).plus(n.pow(2)).minus(n.times(3));
    model.add("definition", body.between(sides.approximateLower(), sides.approximateUpper()));
    model.minimize(t.times(c).plus(n));

    List<BigFraction> values = new ArrayList<>();
    boolean unbounded = false;
    for (int k = -3; k <= 3; k++) {
      Range byRow = sides.plus(BigFraction.of(3 * k - k * k));
      List<BigFraction> ends =
          Stream.of(
                  bounds.lower(),
                  bounds.upper(),
                  over(byRow.lower(), a),
                  over(byRow.upper(), a),
                  BigFraction.of(-c * FAR))
              .filter(end -> end != null && bounds.contains(end) && byRow.contains(end.multiply(a)))
              .toList();
      unbounded |= ends.contains(BigFraction.of(-c * FAR));
      for (BigFraction end : ends) values.add(end.multiply(c).add(k));
    }

    Result result = Certified.solve(model, Proofs.ONE_THREAD);
    if (unbounded) {
      assertThat(result.optimum().lower()).isEqualTo(NEGATIVE_INFINITY);
    } else if (values.isEmpty()) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    } else {
      Proofs.assertOptimum(result, Collections.min(values));
    }
  }

  private static Range range(int lower, int upper, Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> Range.atLeast(BigFraction.of(lower));
      case 1 -> Range.atMost(BigFraction.of(upper));
      case 2 -> Range.exactly(BigFraction.of(lower));
      default -> new Range(BigFraction.of(lower), BigFraction.of(upper));
    };
  }

  private static BigFraction over(BigFraction value, int divisor) {
    return value == null ? null : value.divide(divisor);
  }

  private static BigDecimal decimal(BigFraction integer) {
    return integer == null ? null : BigDecimal.valueOf(integer.intValue());
  }

  @Test
  void aRayIsProvedThroughSubstitutedVariables() {
    Model model = new Model();
    Variable n = model.integer("n", 0, POSITIVE_INFINITY);
    Variable x = model.continuous("x", 0, POSITIVE_INFINITY);
    Variable y = model.continuous("y", 0, POSITIVE_INFINITY);
    model.add("first", x.times(3).minus(n).eq(1));
    model.add("second", y.minus(x.times(7)).eq(2));
    model.minimize(n.minus(y));

    assertThat(Certified.solve(model, Proofs.ONE_THREAD).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void conesAndSwitchesKeepTheFormThatTheirCutsRead() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 4, 0, 9);
    Variable on = model.integer("on", 0, 1);
    Variable off = model.integer("off", 0, 1);
    model.add("cone", x[0].pow(2).plus(x[1].pow(2)).le(x[2].pow(2)));
    model.add("switch", x[3].le(on.times(50)));
    model.add("member", x[0].eq(2));
    model.add("head", x[2].minus(x[3]).eq(1));
    model.add("either", on.plus(off).eq(1));
    model.minimize(x[3].pow(2).minus(off).minus(x[1]));

    Lifting lifting = new Search(model.snapshot(), Proofs.ONE_THREAD.settings()).lifting();

    assertThat(lifting.problem().columns().get(5).bounds().isPoint()).isTrue();
    assertThat(ConeRow.of(lifting, 0)).hasSize(1);
    assertThat(OnOffSquare.in(lifting, 1)).hasSize(1);
  }

  @Test
  void aPresolveThatIsStoppedKeepsWhatItHas() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 1000, 0, 9);
    for (Variable each : x) model.add("least " + each.name(), each.ge(1));
    model.minimize(Expression.sum(x));
    Settings settings = Proofs.ONE_THREAD.settings();
    int[] polls = {0};

    Presolve whole = Presolving.of(model.snapshot(), settings, () -> false, new Statistics());
    Presolve part =
        Presolving.of(model.snapshot(), settings, () -> ++polls[0] > 25, new Statistics());

    assertThat(whole.problem().objective().constantTerm().intValue()).isEqualTo(1000);
    assertThat(part.steps()).isBetween(1, 999);
  }

  @Test
  void anObjectiveBehindAVariableShowsItsIntegerValues() {
    Model model = new Model();
    Variable[] b = model.integerArray("b", 3, 0, 1);
    Variable t = model.continuous("t", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    Expression sum = Expression.sum(b);
    model.add("cut", t.le(sum.times(3).minus(sum.pow(2))));
    model.maximize(t);
    Result result = Certified.solve(model, Proofs.ONE_THREAD);
    assertThat(result.optimum()).isEqualTo(new Enclosure(2, 2));
    assertThat(result.value(t)).isEqualTo(2);
  }
}
