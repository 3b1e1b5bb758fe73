package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.verify.internal.identities.Slack;

/**
 * The form that an identity is sought in, after Putinar: each slack times a sum of squares, plus
 * each equation times a polynomial, with no product above a degree.
 */
public final class Ansatz {
  /** The work of setting up one entry of a Gram matrix in rationals, and of rounding it. */
  private static final double ENTRY_WORK = 6000;

  private static final double STEPS = 25;

  private final Frame frame;
  private final int[] variables;
  private final List<Slack> slacks;
  private final List<Slack> equations;
  private final int degree;

  /** The only monomials that squares may have, if not all are allowed. */
  private final @Nullable List<Monomial> support;

  /** The first slack is 1, and none has more than the degree. */
  Ansatz(
      Frame frame,
      int[] variables,
      List<Slack> slacks,
      List<Slack> equations,
      int degree,
      @Nullable List<Monomial> support) {
    this.frame = frame;
    this.variables = variables;
    this.slacks = slacks;
    this.equations = equations;
    this.degree = degree;
    this.support = support;
  }

  Frame frame() {
    return frame;
  }

  List<Slack> slacks() {
    return slacks;
  }

  List<Slack> equations() {
    return equations;
  }

  int degree() {
    return degree;
  }

  /** By rising degree. */
  List<Monomial> basisFor(Slack slack) {
    int most = halfDegree(slack);
    return support == null
        ? monomials(most)
        : support.stream().filter(monomial -> monomial.degree() <= most).toList();
  }

  private int halfDegree(Slack slack) {
    return (degree - slack.polynomial().degree()) / 2;
  }

  /** All up to a degree, by rising degree. */
  List<Monomial> monomials(int most) {
    List<Monomial> all = new ArrayList<>(List.of(Monomial.ONE));
    for (int k = 0; k < all.size() && all.get(k).degree() < most; k++) {
      Monomial parent = all.get(k);
      for (int j : variables) {
        if (k == 0 || j >= parent.factor(parent.degree() - 1)) {
          all.add(parent.times(Monomial.of(j)));
        }
      }
    }
    return all;
  }

  /** The number of monomials up to a degree. */
  static double count(int variables, int most) {
    double count = 1;
    for (int k = 1; k <= most; k++) count = count * (variables + k) / k;
    return count;
  }

  /** An estimate for one SDP, in multiplications of double-doubles. */
  public double work() {
    double entries = 0;
    double cubes = 0;
    for (Slack slack : slacks) {
      double order =
          support == null ? count(variables.length, halfDegree(slack)) : basisFor(slack).size();
      entries += order * (order + 1) / 2 * Math.min(4, slack.polynomial().size());
      cubes += order * order * order;
    }
    double rows = Math.min(count(variables.length, degree), entries);
    double multiples = equations.size() * count(variables.length, degree - 2);
    return ENTRY_WORK * (entries + multiples * rows / 10)
        + STEPS * (rows * rows * rows / 6 + 30 * cubes + 10 * rows * entries);
  }

  /** Whether trying it after another could make a difference. */
  public boolean differsFrom(Ansatz other) {
    return degree != other.degree
        || slacks.size() != other.slacks.size()
        || (support == null) != (other.support == null);
  }
}
