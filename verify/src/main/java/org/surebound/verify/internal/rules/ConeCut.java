package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.algebra.ConeHeads;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * For a vector v of a second-order cone and any y of it, {@code y'v >= 0}: each of these cones is
 * its own dual.
 *
 * <p>On a loosened cone, let T = p y + q z be the heads' part of y'v, with {@code T >= l} on the
 * box. The rest is at least {@code -sqrt(T^2 + k)}, with k = 4 p q e / b. So {@code y'v + c >= 0}
 * for {@code c >= sqrt(l^2 + k) - l = k / (sqrt(l^2 + k) + l)}.
 */
public final class ConeCut implements Cut {
  private final ConeRow cone;
  private final double[] y;

  /**
   * One head of y is replaced by a number that puts y in the cone for certain. Of two heads that is
   * the lesser, and the other must be positive.
   */
  public ConeCut(ConeRow cone, double[] nearY) {
    this.cone = cone;
    y = nearY.clone();
    Inference.require(y.length == cone.size(), "an entry for each coordinate");
    Inference.requireFinite(y);
    if (cone.isRotated()) {
      int greater = y[0] > y[1] ? 0 : 1;
      Inference.require(y[greater] > 0, "a positive head");
      y[1 - greater] = ConeHeads.rotated(y, y[greater]);
    } else {
      y[0] = ConeHeads.plain(y);
    }
    Inference.requireFinite(y);
  }

  @Override
  public Products products() {
    return cone.products;
  }

  @Override
  public boolean followsBox() {
    return !cone.excess.isZero();
  }

  @Override
  public @Nullable LinearConstraint on(Box box, ConstraintBuilder builder) {
    if (!cone.isConeOn(box)) return null;
    for (int k = 0; k < y.length; k++) {
      builder.add(cone.variable(k), cone.coefficient(k).times(y[k]));
    }
    if (cone.excess.isZero()) {
      return builder.nonnegative(
          this::write, cone.global ? List.of() : List.of(signOf(0), signOf(cone.heads() - 1)));
    }

    List<Bound> heads = List.of(leastHead(0, box), leastHead(cone.heads() - 1, box));
    double c = marginAt(heads);
    if (!Double.isFinite(c)) return null;
    return builder
        .addConstant(Interval.of(c))
        .nonnegative(
            (out, sign) -> {
              write(out, sign);
              out.number(c);
              for (Bound head : heads) out.number(head.value());
            },
            heads);
  }

  private Bound leastHead(int k, Box box) {
    double end = box.end(cone.variable(k), cone.sign(k));
    return cone.sign(k) * end > 0 && Double.isFinite(end)
        ? new Bound(cone.variable(k), cone.sign(k), end)
        : signOf(k);
  }

  private Bound signOf(int head) {
    return new Bound(cone.variable(head), cone.sign(head), 0);
  }

  private double marginAt(List<Bound> heads) {
    Interval p = Interval.of(weightOfHead(0));
    Interval q = Interval.of(weightOfHead(cone.heads() - 1));
    Interval l =
        Interval.of(p.times(heads.get(0).value()).plus(q.times(heads.get(1).value())).lower());
    double greatest = p.times(q).times(4).times(Interval.of(cone.excess)).magnitude();
    if (greatest == 0 || greatest == POSITIVE_INFINITY) return greatest;
    Interval k = Interval.of(greatest);
    return k.times(l.square().plus(k).sqrt().plus(l).reciprocal()).upper();
  }

  /** A plain cone's head stands for both heads of a rotated one. */
  private BigFraction weightOfHead(int k) {
    return coefficient(k).divide(cone.isRotated() ? 1 : 2);
  }

  private void write(Transcript out, int sign) {
    cone.reason.write(out.word("cone"), cone.side);
    for (int k : new int[] {0, cone.heads() - 1}) {
      out.number(weightOfHead(k)).need(cone.variable(k), cone.sign(k));
    }
    out.open();
    for (int k = cone.heads(); k < y.length; k++) {
      out.term().number(coefficient(k)).column(cone.variable(k));
    }
    out.close();
  }

  private BigFraction coefficient(int k) {
    return cone.exactCoefficient(k).multiply(BigFraction.from(y[k]));
  }
}
