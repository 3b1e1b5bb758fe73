package org.surebound.verify.internal.identities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Composition;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Lifting;

/**
 * A problem's polynomials, with some variables replaced by the values that equations give them.
 * Each agrees with the problem's own at every feasible point. Immutable.
 */
public final class SubstitutedProblem {
  /** The value is the variable plus a multiple of the row's slack, which is zero. */
  private record Replacement(int variable, int row, BigFraction multiple, Polynomial value) {}

  private final Lifting lifting;
  private final List<Replacement> replacements;

  /** With no variable replaced. */
  public SubstitutedProblem(Lifting lifting) {
    this(lifting, List.of());
  }

  private SubstitutedProblem(Lifting lifting, List<Replacement> replacements) {
    this.lifting = lifting;
    this.replacements = replacements;
  }

  /** With one more variable replaced, which is no binary and is only linear in this equation. */
  public SubstitutedProblem solving(int row, int variable) {
    Slack equation = side(row, 1);
    int term = equation.polynomial().indexOf(Monomial.of(variable));
    if (!equation.isZero()
        || term < 0
        || equation.polynomial().factorsFromDegree(2).anyMatch(j -> j == variable)
        || lifting.products().isBinary(variable)) {
      throw new IllegalArgumentException("row " + row + " does not define x" + variable);
    }
    BigFraction multiple = equation.polynomial().coefficient(term).reciprocal().negate();
    Polynomial value = Polynomial.variable(variable).plus(equation.polynomial().times(multiple));
    List<Replacement> all = new ArrayList<>(replacements);
    all.add(new Replacement(variable, row, multiple, value));
    return new SubstitutedProblem(lifting, all);
  }

  public Lifting lifting() {
    return lifting;
  }

  public Polynomial objective() {
    return substituted(lifting.problem().objective());
  }

  /** The value of any variable, in those that are left. */
  public Polynomial valueOf(int variable) {
    return substituted(Polynomial.variable(Objects.checkIndex(variable, lifting.variables())));
  }

  /** The constant 1. */
  public Slack one() {
    return new Slack(this, Polynomial.constant(BigFraction.ONE), false, List.of(), List.of());
  }

  /** By how much a row is above its lower side (1), or below its upper one (-1). */
  public Slack side(int row, int sign) {
    Bound.requireSigns(sign);
    Problem.Row own = lifting.problem().rows().get(row);
    BigFraction side = sign > 0 ? own.range().lower() : own.range().upper();
    if (side == null) throw new IllegalArgumentException("row " + row + " has no such side");
    List<String> name = List.of((sign > 0 ? "L" : "U") + row);
    return new Slack(this, slack(own.body(), sign, side), own.range().isPoint(), name, List.of());
  }

  /** The same for a variable, on those boxes that imply this bound. */
  public Slack bound(int variable, int sign, BigFraction value) {
    Bound.requireSigns(sign);
    Polynomial slack = slack(valueOf(variable), sign, value);
    return new Slack(this, slack, false, List.of(), List.of(new Slack.End(variable, sign, value)));
  }

  /** A variable's range in a box. The problem's own bounds count too, which need be no doubles. */
  public Range rangeIn(Box box, int variable) {
    Range own = ownRange(variable);
    return new Range(
        tighter(own.lower(), box.lower(variable), 1),
        tighter(own.upper(), box.upper(variable), -1));
  }

  public Range ownRange(int variable) {
    return lifting.problem().columns().get(variable).bounds();
  }

  private static @Nullable BigFraction tighter(@Nullable BigFraction own, double end, int sign) {
    if (Double.isInfinite(end)) return own;
    BigFraction exact = BigFraction.from(end);
    return own != null && sign * own.subtract(exact).signum() > 0 ? own : exact;
  }

  private Polynomial slack(Polynomial body, int sign, BigFraction side) {
    Polynomial excess = substituted(body).plus(Polynomial.constant(side.negate()));
    return sign > 0 ? excess : excess.negate();
  }

  /** It also drops the powers of binaries. */
  Polynomial substituted(Polynomial polynomial) {
    Polynomial result = polynomial;
    for (Replacement next : replacements) {
      if (Arrays.binarySearch(result.variables(), next.variable) < 0) continue;
      result =
          new Composition(j -> j == next.variable ? next.value : Polynomial.variable(j)).of(result);
    }
    return result.withMonomials(lifting.products()::reduced);
  }

  void write(Transcript out) {
    for (Replacement next : replacements) {
      out.column(next.variable).open().number(next.multiple).word("L" + next.row).close();
    }
  }
}
