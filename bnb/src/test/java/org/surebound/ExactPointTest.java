package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

class ExactPointTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1);

  private final Model model = new Model();
  private final Variable x = model.continuous("x", 0, 5);
  private final Variable y = model.continuous("y", 0, 5);

  @Test
  void aVertexIsExactAndMeetsItsRowExactly() {
    Expression row = x.times(3).plus(y.times(7));
    model.add("row", row.le(1));
    model.maximize(x);

    Result result = Surebound.solve(model, OPTIONS);

    assertThat(result.exactValue(x).orElseThrow()).hasToString("1/3");
    assertThat(result.exactValue(row).orElseThrow()).hasToString("1");
    assertThat(result.enclosure(row)).isEqualTo(new Enclosure(1, 1));
    assertThat(result.exactValue(x.exp())).isEmpty();
    assertThatThrownBy(() -> result.enclosure(y.log())).isInstanceOf(ArithmeticException.class);
    Variable later = model.continuous("later", 0, 1);
    assertThatThrownBy(() -> result.enclosure(later.plus(x)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anIrrationalPointEnclosesAnyExpression() {
    model.add("root", x.pow(2).eq(2));
    model.minimize(x.plus(y));

    Result result = Surebound.solve(model, OPTIONS);
    Enclosure one = result.enclosure(x.plus(1).times(x.minus(1)).log().exp());

    assertThat(result.exactValue(x)).isEmpty();
    assertThat(one.lower()).isBetween(1 - 1e-12, 1.0);
    assertThat(one.upper()).isBetween(1.0, 1 + 1e-12);
  }

  @Test
  void thePointsOnTheWayComeBestFirst() {
    model.add("cap", x.times(y).le(4));
    model.maximize(x.plus(y.times(2)).plus(x.times(3).sin()));
    model.setStart(x, 0);
    model.setStart(y, 0);
    List<Double> heard = new ArrayList<>();

    Result result =
        Surebound.solve(model, OPTIONS.withPointListener(point -> heard.add(0, point.value(x))));

    assertThat(result.points())
        .hasSizeGreaterThan(1)
        .extracting(point -> point.value(x))
        .isEqualTo(heard);
  }

  @Test
  void aModelPrintsAsFormulas() {
    Variable on = model.binary("on");
    model.add("cap", x.times(3).minus(y).plus(1).le(0.1));
    model.addIndicator(
        "curve", on, true, x.plus(y).pow(2).dividedBy(3).eq(y.sqrt().times(x.exp())));
    model.setBounds(y, 1, Double.POSITIVE_INFINITY);
    model.minimize(x.times(y).minus(x.pow(1.5)));

    assertThat(model.toString().lines())
        .containsExactly(
            "minimize -(x^1.5) + x*y",
            "  cap: 3*x - y + 1 <= 0.1",
            "  curve: -sqrt(y)*exp(x) + 1/3*(x + y)^2 = 0",
            "  curve holds if on = 1",
            "  0 <= x <= 5",
            "  y >= 1",
            "  0 <= on <= 1, integer");
    assertThat(model.lowerBound(y)).isEqualTo(1);
    assertThat(model.upperBound(y)).isInfinite();
  }
}
