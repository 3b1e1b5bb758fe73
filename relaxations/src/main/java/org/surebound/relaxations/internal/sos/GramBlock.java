package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.solvers.internal.extended.LimitRange;
import org.surebound.verify.internal.identities.Slack;

/** A term g b'X b with a semidefinite X still to be found, in the coordinates of a frame. */
final class GramBlock {
  private static final double LEAST_ERROR = 1e-14;

  /** The slack g, before it was scaled by {@link #scale}. */
  final Slack slack;

  final BigFraction scale;
  final Polynomial weight;
  final List<Polynomial> basis;

  /** For each member of the basis, the power of two by which the frame has divided it. */
  private final int[] exponents;

  private final UnaryOperator<Polynomial> normalForm;
  private final Polynomial[][] products;

  /** The normal form reduces a polynomial by the equations. */
  static GramBlock of(
      Slack slack,
      Polynomial local,
      List<Monomial> monomials,
      Frame frame,
      UnaryOperator<Polynomial> normalForm) {
    BigFraction scale = Frame.normalizer(local);
    return new GramBlock(
        slack,
        scale,
        local.times(scale),
        monomials.stream().map(GramBlock::polynomial).toList(),
        monomials.stream().mapToInt(frame::exponentOf).toArray(),
        normalForm);
  }

  private GramBlock(
      Slack slack,
      BigFraction scale,
      Polynomial weight,
      List<Polynomial> basis,
      int[] exponents,
      UnaryOperator<Polynomial> normalForm) {
    this.slack = slack;
    this.scale = scale;
    this.weight = weight;
    this.basis = basis;
    this.exponents = exponents;
    this.normalForm = normalForm;
    products = new Polynomial[order()][];
    for (int i = 0; i < products.length; i++) {
      Polynomial left = weight.times(basis.get(i));
      products[i] = new Polynomial[i + 1];
      Arrays.setAll(products[i], j -> normalForm.apply(left.times(basis.get(j))));
    }
  }

  static Polynomial polynomial(Monomial monomial) {
    return new Polynomial.Builder().add(BigFraction.ONE, monomial).build();
  }

  int order() {
    return basis.size();
  }

  /** The normal form of g b_i b_j, for {@code j <= i}. */
  Polynomial product(int i, int j) {
    return products[i][j];
  }

  GramBlock without(BitSet dropped) {
    if (dropped.isEmpty()) return this;
    int[] kept = IntStream.range(0, order()).filter(i -> !dropped.get(i)).toArray();
    return with(Arrays.stream(kept).mapToObj(basis::get).toList(), kept);
  }

  /** With the basis of the first subspace that looks rational, or else this one. */
  GramBlock within(List<LimitRange> ranges) {
    for (LimitRange range : ranges) {
      List<Polynomial> smaller = rationalBasis(range);
      if (smaller != null) return with(smaller, range.pivots());
    }
    return this;
  }

  private GramBlock with(List<Polynomial> other, int[] pivots) {
    int[] theirs = Arrays.stream(pivots).map(p -> exponents[p]).toArray();
    return new GramBlock(slack, scale, weight, other, theirs, normalForm);
  }

  /** Fractions are sought in the user's units, in which they are simplest. */
  private @Nullable List<Polynomial> rationalBasis(LimitRange range) {
    double error = Math.max(LEAST_ERROR, range.error());
    if (!(error < Convergents.CHANCE)) return null;
    List<Polynomial> smaller = new ArrayList<>();
    for (int r = 0; r < range.pivots().length; r++) {
      Polynomial.Builder sum = new Polynomial.Builder();
      for (int j = 0; j < order(); j++) {
        double entry = range.rows()[r][j];
        if (Math.abs(entry) <= error) continue;
        int units = exponents[range.pivots()[r]] - exponents[j];
        BigFraction simple = Convergents.within(Math.scalb(entry, units), Math.scalb(error, units));
        if (simple == null) return null;
        sum.add(basis.get(j).times(simple.multiply(Frame.twoTo(-units))));
      }
      smaller.add(sum.build());
    }
    return smaller;
  }
}
