package org.surebound.verify.internal.identities;

import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.certificate.Transcript;

/** A slack times a polynomial, such that the product is not negative at any feasible point. */
public final class Summand {
  /** The polynomial {@code weight base^2}. */
  public record WeightedSquare(BigFraction weight, Polynomial base) {}

  final Slack slack;
  private final Polynomial multiplier;

  /** Those that add up to the multiplier. An equation's needs none. */
  private final List<WeightedSquare> squares;

  private Summand(Slack slack, Polynomial multiplier, List<WeightedSquare> squares) {
    this.slack = slack;
    this.multiplier = multiplier;
    this.squares = squares;
  }

  /** An equation times any polynomial, or any slack times a number that is not negative. */
  public static Summand multiple(Slack slack, Polynomial multiplier) {
    if (!slack.isZero() && (multiplier.degree() > 0 || multiplier.constantTerm().signum() < 0)) {
      throw new IllegalArgumentException("the multiplier may be negative");
    }
    return new Summand(slack, inVariables(slack, multiplier), List.of());
  }

  /** Any slack times a sum of squares. */
  public static Summand squares(Slack slack, List<WeightedSquare> given) {
    List<WeightedSquare> squares = List.copyOf(given);
    Polynomial.Builder sum = new Polynomial.Builder();
    for (WeightedSquare square : squares) {
      if (square.weight.signum() < 0) throw new IllegalArgumentException("a weight is negative");
      Polynomial base = inVariables(slack, square.base);
      sum.add(base.times(base).times(square.weight));
    }
    return new Summand(slack, sum.build(), squares);
  }

  private static Polynomial inVariables(Slack slack, Polynomial polynomial) {
    for (int j : polynomial.variables()) Objects.checkIndex(j, slack.problem.lifting().variables());
    return polynomial;
  }

  Polynomial polynomial() {
    return slack.polynomial().times(multiplier);
  }

  /** Writes its factors. */
  void write(Transcript out) {
    slack.write(out);
    if (squares.isEmpty()) {
      out.polynomial(multiplier);
      return;
    }
    out.open();
    for (WeightedSquare square : squares) {
      out.term().number(square.weight).word("square").polynomial(square.base);
    }
    out.close();
  }
}
