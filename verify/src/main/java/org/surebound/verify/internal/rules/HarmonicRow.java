package org.surebound.verify.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.forms.Bound;

/**
 * A row {@code S = a x y - c y u - d x u >= 0} with positive a, c and d, as the perspective of a
 * queue's {@code u <= x / (1 + x)} is written. It is a rotated cone where x and y are not negative
 * and another row gives {@code Y = a y - d u >= 0}. With {@code Z = d x + c y}, we have {@code Y Z
 * - a c y^2 = d S}. So for any s, by the inequality of the means,
 *
 * <pre>  a c s^2 Y + Z >= 2 a c s y  </pre>
 */
public final class HarmonicRow {
  /** A side of the model's row of this index, which says that a form is not negative. */
  private record Side(int row, int sign, Polynomial form) {
    BigFraction coefficient(int... factors) {
      int term = form.indexOf(Monomial.of(factors));
      return term < 0 ? BigFraction.ZERO : form.coefficient(term);
    }

    void write(Transcript out) {
      Reason.ofModelRow(row).write(out, sign);
    }
  }

  private final Lifting lifting;
  private final Side side;
  private final Side link;
  private final int x;
  private final int y;
  private final int u;
  private final BigFraction a;
  private final BigFraction c;
  private final BigFraction d;

  private HarmonicRow(Lifting lifting, Side side, Side link, int x, int y, int u) {
    this.lifting = lifting;
    this.side = side;
    this.link = link;
    this.x = x;
    this.y = y;
    this.u = u;
    a = side.coefficient(x, y);
    c = side.coefficient(y, u).negate();
    d = side.coefficient(x, u).negate();
  }

  /** At most one for each row of the problem. */
  public static List<HarmonicRow> allOf(Lifting lifting) {
    List<Side> triples = sidesWith(lifting.problem(), 3, 2);
    if (triples.isEmpty()) return List.of();
    Map<Monomial, List<Side>> links = new HashMap<>();
    for (Side link : sidesWith(lifting.problem(), 2, 1)) {
      links
          .computeIfAbsent(Monomial.of(link.form.variables()), pair -> new ArrayList<>())
          .add(link);
    }
    List<HarmonicRow> found = new ArrayList<>();
    for (Side side : triples) of(lifting, side, links).ifPresent(found::add);
    return found;
  }

  /** The one-sided rows with side 0 that have so many terms and variables, all of one degree. */
  private static List<Side> sidesWith(Problem problem, int terms, int degree) {
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < problem.rows().size(); i++) {
      Problem.Row row = problem.rows().get(i);
      Polynomial body = row.body();
      if (body.size() != terms || body.degree(0) != degree || body.degree() != degree) continue;
      if (body.variables().length != terms) continue;
      if (row.range().equals(Range.NOT_NEGATIVE)) sides.add(new Side(i, 1, body));
      if (row.range().equals(Range.NOT_POSITIVE)) sides.add(new Side(i, -1, body.negate()));
    }
    return sides;
  }

  private static Optional<HarmonicRow> of(
      Lifting lifting, Side side, Map<Monomial, List<Side>> links) {
    int[] all = side.form.variables();
    for (int y : all) {
      for (int u : all) {
        if (u == y) continue;
        int x = Arrays.stream(all).filter(j -> j != y && j != u).findAny().orElseThrow();
        for (Side link : links.getOrDefault(Monomial.of(y, u), List.of())) {
          HarmonicRow row = new HarmonicRow(lifting, side, link, x, y, u);
          if (row.isCone()) return Optional.of(row);
        }
      }
    }
    return Optional.empty();
  }

  private boolean isCone() {
    List<Problem.Column> columns = lifting.problem().columns();
    return a.signum() > 0
        && c.signum() > 0
        && d.signum() > 0
        && columns.get(x).isNonnegative()
        && columns.get(y).isNonnegative()
        && link.coefficient(u).signum() < 0
        && shareOfY().signum() >= 0;
  }

  /** Y is this multiple of the link, and {@link #shareOfY} times y. */
  private BigFraction shareOfLink() {
    return d.divide(link.coefficient(u)).negate();
  }

  private BigFraction shareOfY() {
    return a.subtract(shareOfLink().multiply(link.coefficient(y)));
  }

  /** Its index among the problem's rows. */
  public int row() {
    return side.row;
  }

  /** The variables x, y and u. */
  public int[] variables() {
    return new int[] {x, y, u};
  }

  /** About a, c and d. */
  public double[] coefficients() {
    return new double[] {a.doubleValue(), c.doubleValue(), d.doubleValue()};
  }

  /** The plane for any finite s. It touches where {@code Z = a c s y}. */
  public Cut tangent(double s) {
    Inference.requireFinite(s);
    BigFraction ofMean = a.multiply(c).multiply(BigFraction.from(s));
    BigFraction ofY = ofMean.multiply(BigFraction.from(s));
    Polynomial form =
        new Polynomial.Builder()
            .add(d, Monomial.of(x))
            .add(ofY.multiply(a).add(c).subtract(ofMean.multiply(2)), Monomial.of(y))
            .add(ofY.multiply(d).negate(), Monomial.of(u))
            .build();
    List<Bound> scope = List.of(new Bound(x, 1, 0), new Bound(y, 1, 0));
    return new FixedCut(lifting.products(), form, (out, sign) -> write(out, ofY, ofMean), scope);
  }

  private void write(Transcript out, BigFraction ofY, BigFraction ofMean) {
    link.write(out.word("rotated").open().number(ofY.multiply(shareOfLink())));
    out.term().number(ofY.multiply(shareOfY())).bound(y, 1, 0).close();
    out.open().number(d).bound(x, 1, 0).term().number(c).bound(y, 1, 0).close();
    out.open().number(ofMean).column(y).close();
    side.write(out.open().number(ofY.multiply(d)));
    out.close();
  }
}
