package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Span;
import org.surebound.model.internal.Monomial;

/**
 * Intervals that hold a point with derived columns, for all offsets of its unknowns within their
 * radii. Each function is defined, and so continuous, on all of its argument's interval.
 */
final class DerivedBox implements PointEnclosure {
  static final String STEEP = "a function's slope has no bound";

  private static final int NO_FACTOR = -1;

  /** A function that lies in {@code value + slopes'd}, for all offsets d of the unknowns. */
  record Expansion(Span value, Map<Integer, Span> slopes) {}

  private final DerivedPoint point;
  private final Map<Integer, Rational> radii;
  private final List<Span> spans = new ArrayList<>();

  DerivedBox(DerivedPoint point, Map<Integer, Rational> radii) {
    this.point = point;
    this.radii = radii;
    for (int j = 0; j < point.size(); j++) spans.add(enclose(j));
  }

  private Span enclose(int j) {
    Rational centre = point.centre(j);
    if (centre != null) {
      Rational radius = radii.getOrDefault(j, Rational.ZERO);
      return new Span(centre.minus(radius), centre.plus(radius));
    }
    Minimization.Call call = point.call(j);
    if (call == null) return over(point.sum(j));
    Span argument = spans.get(call.argument());
    require(call.function().isDefinedOn(argument), DerivedPoint.UNDEFINED);
    Span image = Objects.requireNonNull(call.function().image(argument)).shortened();
    require(image.lower() != null && image.upper() != null, "a function's value has no bound");
    return image;
  }

  @Override
  public boolean isExact(int j) {
    return point.isExact(j);
  }

  @Override
  public Form valueOf(int j) {
    return point.valueOf(j);
  }

  /** Intervals come first, since an exact sum of many quotients is long. */
  @Override
  public boolean isAtMostZero(Form form) {
    return over(form).finiteEnd(-1).signum() <= 0
        || over(form.substitute(this::valueOf)).finiteEnd(-1).signum() <= 0;
  }

  @Override
  public DerivedBox within(Map<Integer, Rational> others) {
    return new DerivedBox(point, others);
  }

  @Override
  public Residuals residuals(List<Form> system) {
    List<Expansion> expansions = expand(system);
    return (unknown, row) -> furthestImage(unknown, row, expansions);
  }

  List<Expansion> expand(List<Form> system) {
    DerivedBox centre = within(Map.of());
    List<Map<Integer, Span>> ofColumn = slopesOfColumns();
    return system.stream().map(f -> new Expansion(centre.over(f), slopes(f, ofColumn))).toList();
  }

  /**
   * Krawczyk's bound. With slopes J over the box, F(d) lies in F(0) + J d, and so
   *
   * <pre>  |d - R F(d)| <= |R F(0)| + |I - R J| r  </pre>
   */
  Rational furthestImage(int unknown, Supplier<Rational> row, List<Expansion> system) {
    Span correction = Span.ZERO;
    Map<Integer, Span> contraction = new HashMap<>(Map.of(unknown, Span.ONE));
    for (int e = 0; e < system.size(); e++) {
      Rational entry = row.get().times(-1);
      if (entry.signum() == 0) continue;
      correction = correction.plus(system.get(e).value.times(entry));
      system
          .get(e)
          .slopes
          .forEach((j, slope) -> contraction.merge(j, slope.times(entry), Span::plus));
    }
    Span sum = correction.abs();
    for (Map.Entry<Integer, Span> entry : contraction.entrySet()) {
      sum =
          sum.plus(entry.getValue().abs().times(Objects.requireNonNull(radii.get(entry.getKey()))));
    }
    require(sum.upper() != null, STEEP);
    return sum.shortened().finiteEnd(-1);
  }

  /** The slopes of each column by the unknowns, which obey the chain rule. */
  private List<Map<Integer, Span>> slopesOfColumns() {
    List<Map<Integer, Span>> ofColumn = new ArrayList<>();
    for (int j = 0; j < spans.size(); j++) {
      Map<Integer, Span> slopes = new HashMap<>();
      Minimization.Call call = point.call(j);
      if (point.centre(j) != null) {
        if (radii.containsKey(j)) slopes.put(j, Span.ONE);
      } else if (call == null) {
        slopes = slopes(point.sum(j), ofColumn);
      } else if (!ofColumn.get(call.argument()).isEmpty()) {
        add(
            slopes,
            call.function().slopes(spans.get(call.argument())),
            ofColumn.get(call.argument()));
      }
      ofColumn.add(slopes);
    }
    return ofColumn;
  }

  private Map<Integer, Span> slopes(Form form, List<Map<Integer, Span>> ofColumn) {
    Map<Integer, Span> partials = new HashMap<>();
    form.terms.forEach(
        (monomial, coefficient) -> {
          for (int k = 0; k < monomial.degree(); k++) {
            partials.merge(
                monomial.factor(k), term(coefficient, monomial, k).shortened(), Span::plus);
          }
        });
    Map<Integer, Span> slopes = new HashMap<>();
    partials.forEach((j, partial) -> add(slopes, partial, ofColumn.get(j)));
    return slopes;
  }

  private static void add(Map<Integer, Span> sum, Span factor, Map<Integer, Span> slopes) {
    slopes.forEach((j, slope) -> sum.merge(j, factor.times(slope).shortened(), Span::plus));
  }

  private Span over(Form form) {
    Span sum = Span.ZERO;
    for (Map.Entry<Monomial, Rational> term : form.terms.entrySet()) {
      sum = sum.plus(term(term.getValue(), term.getKey(), NO_FACTOR));
    }
    return sum.shortened();
  }

  /** With the factor at one position left out. */
  private Span term(Rational coefficient, Monomial monomial, int omitted) {
    Span product = Span.of(coefficient);
    for (int k = 0; k < monomial.degree(); k++) {
      if (k != omitted) product = product.times(spans.get(monomial.factor(k))).shortened();
    }
    return product;
  }
}
