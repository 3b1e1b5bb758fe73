package org.surebound.verify.internal.identities;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.certificate.Transcript;

/** A product of the slacks of rows and bounds. It is not negative where those bounds hold. */
public final class Slack {
  /** The bound {@code sign (variable - value) >= 0}. */
  record End(int variable, int sign, BigFraction value) {
    boolean holdsOn(Range range) {
      BigFraction end = sign > 0 ? range.lower() : range.upper();
      return end != null && sign * end.subtract(value).signum() >= 0;
    }
  }

  final SubstitutedProblem problem;
  final List<End> bounds;
  private final Polynomial polynomial;
  private final boolean zero;
  private final List<String> sides;

  Slack(
      SubstitutedProblem problem,
      Polynomial polynomial,
      boolean zero,
      List<String> sides,
      List<End> bounds) {
    this.problem = problem;
    this.polynomial = polynomial;
    this.zero = zero;
    this.sides = sides;
    this.bounds = bounds;
  }

  public Polynomial polynomial() {
    return polynomial;
  }

  /** Whether one of the rows is an equation. */
  public boolean isZero() {
    return zero;
  }

  public Slack times(Slack other) {
    other.requireOf(problem);
    return new Slack(
        problem,
        polynomial.times(other.polynomial),
        zero || other.zero,
        Stream.concat(sides.stream(), other.sides.stream()).toList(),
        Stream.concat(bounds.stream(), other.bounds.stream()).toList());
  }

  void requireOf(SubstitutedProblem expected) {
    if (!problem.equals(expected)) throw new IllegalArgumentException("this is of another problem");
  }

  /** Writes its factors. */
  void write(Transcript out) {
    sides.forEach(out::word);
    for (End bound : bounds) out.bound(bound.variable, bound.sign, bound.value);
  }
}
