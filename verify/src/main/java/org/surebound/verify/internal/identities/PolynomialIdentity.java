package org.surebound.verify.internal.identities;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;

/**
 * The identity {@code f = (the summands) + r}, where f is the objective, or 0 in a proof of
 * emptiness. The remainder r is worked out here, exactly. No summand is negative at a feasible
 * point, so {@code f >= r} there. Immutable.
 */
public final class PolynomialIdentity {
  private final SubstitutedProblem problem;
  private final boolean ofObjective;
  private final List<Summand> summands;
  private final Polynomial remainder;
  private final List<Slack.End> scope = new ArrayList<>();

  /** One that needs only the problem's own bounds is written once, however many boxes use it. */
  private final @Nullable Step lemma;

  private PolynomialIdentity(SubstitutedProblem problem, boolean ofObjective, List<Summand> given) {
    this.problem = problem;
    this.ofObjective = ofObjective;
    summands = List.copyOf(given);
    Polynomial.Builder rest = new Polynomial.Builder();
    if (ofObjective) rest.add(problem.lifting().problem().objective());
    for (Summand summand : summands) {
      summand.slack.requireOf(problem);
      scope.addAll(summand.slack.bounds);
      rest.add(summand.polynomial().negate());
    }
    remainder = problem.substituted(rest.build());
    lemma = remainder.degree() == 0 && holdsOn(problem::ownRange) ? new Lemma() : null;
  }

  public static PolynomialIdentity ofObjective(SubstitutedProblem problem, List<Summand> summands) {
    return new PolynomialIdentity(problem, true, summands);
  }

  public static PolynomialIdentity ofEmptiness(SubstitutedProblem problem, List<Summand> summands) {
    return new PolynomialIdentity(problem, false, summands);
  }

  public Products products() {
    return problem.lifting().products();
  }

  public boolean isOfObjective() {
    return ofObjective;
  }

  public Polynomial remainder() {
    return remainder;
  }

  /** A lower bound on f at the feasible points of a box, or null if it gives none there. */
  public @Nullable BigFraction boundOn(Box box) {
    IntFunction<Range> ranges = j -> problem.rangeIn(box, j);
    return holdsOn(ranges) ? BernsteinForm.least(remainder, ranges) : null;
  }

  private boolean holdsOn(IntFunction<Range> ranges) {
    for (Slack.End bound : scope) {
      if (!bound.holdsOn(ranges.apply(bound.variable()))) return false;
    }
    return true;
  }

  /** Writes the step that claims that bound. */
  public void write(Transcript out) {
    if (lemma == null) {
      writeExpression(out.word("sum"));
    } else {
      out.word("sum").open().use('R', lemma).close();
    }
  }

  private void writeExpression(Transcript out) {
    problem.write(out.open().word("bernstein").needBothEnds(remainder.variables()));
    out.open();
    if (ofObjective) Reason.ofDefinition(problem.lifting().objectiveColumn()).write(out, 1);
    for (Summand summand : summands) summand.write(out.term());
    out.close().close();
  }

  private final class Lemma implements Step {
    @Override
    public void write(Transcript out) {
      writeExpression(out.word("let").name('R', this));
    }
  }
}
