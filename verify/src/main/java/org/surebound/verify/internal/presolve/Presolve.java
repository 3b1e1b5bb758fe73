package org.surebound.verify.internal.presolve;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * A minimisation, the log of its reductions, and the problem that they leave. Both problems have
 * the same columns and the same infimum. Immutable.
 */
public final class Presolve {
  /**
   * What has taken the place of a variable, in terms of the columns just after that, which may
   * include its own.
   */
  public record Definition(int variable, Polynomial value) {}

  private final Problem problem;
  private final PresolveLog log;

  Presolve(Problem problem, PresolveLog log) {
    this.problem = problem;
    this.log = log;
  }

  /** With no reduction. */
  public static Presolve none(Problem minimization) {
    return new MutableProblem(minimization).result();
  }

  /**
   * Makes the reductions of a {@linkplain #storedLog stored log} again, and checks each. The bounds
   * of a restart are <b>taken on trust</b>, as the boxes that were stored with them are.
   *
   * @throws IllegalArgumentException if a step is malformed or does not hold
   */
  public static Presolve replay(Problem minimization, byte[] storedLog) {
    MutableProblem problem = new MutableProblem(minimization);
    try {
      for (LogReader steps = new LogReader(storedLog); steps.hasNext(); ) {
        if (!problem.apply(steps.next())) throw new IllegalArgumentException("a step is refused");
      }
    } catch (IndexOutOfBoundsException | NoSuchElementException | ArithmeticException malformed) {
      throw new IllegalArgumentException("a step is malformed", malformed);
    }
    return problem.result();
  }

  /** The problem as it was given, on which points are proved. */
  public Problem original() {
    return log.original;
  }

  /** In its rows and its objective, each fixed variable is replaced by its value. */
  public Problem problem() {
    return problem;
  }

  /** For further reductions, which do not change this one. */
  public MutableProblem reopen() {
    return new MutableProblem(problem, log.copy());
  }

  /**
   * The same for a restart. It <b>takes on trust</b> that these bounds have lost no point that
   * matters, so only a root box may call it.
   */
  public MutableProblem reopenWithin(List<VariableBound> bounds) {
    MutableProblem reopened = reopen();
    if (!reopened.apply(new RootBounds(bounds))) throw new IllegalStateException("it is empty");
    return reopened;
  }

  /** How many reductions have been made. */
  public int steps() {
    return log.steps.size();
  }

  /**
   * Whether both problems have the very same feasible points, and a domain of this one loses none
   * whose objective is at most that of a proved point. Each step that might is then refused.
   */
  public boolean keepsTies() {
    return log.keepsTies;
  }

  /** Whether no reduction has dropped a feasible point. */
  public boolean keepsEveryPoint() {
    return log.steps.stream().allMatch(Reduction::keepsEveryPoint);
  }

  /** States its steps from the last restart on, for a certificate. */
  public void write(Transcript out) {
    int first = Math.max(0, log.steps.size() - 1);
    while (first > 0 && !(log.steps.get(first) instanceof RootBounds)) first--;
    write(first, out);
  }

  /** All its steps, in the words of a certificate. */
  public byte[] storedLog() {
    Transcript out = new Transcript();
    write(0, out);
    return out.bytes();
  }

  private void write(int first, Transcript out) {
    for (Reduction step : log.steps.subList(first, log.steps.size())) {
      step.write(out);
      out.endLine();
    }
  }

  /** In the order of their substitution, so a point is mapped back from the last to the first. */
  public List<Definition> definitions() {
    return Collections.unmodifiableList(log.definitions);
  }

  /** The columns that stand for the slack of a range. They are too thin to be worth much work. */
  public BitSet slacks() {
    BitSet slacks = new BitSet();
    for (Definition definition : log.definitions) {
      int j = definition.variable();
      slacks.set(j, definition.value().indexOf(Monomial.of(j)) >= 0);
    }
    return slacks;
  }

  /** A point of {@link #problem} that is no worse than this feasible point of the original. */
  public BigFraction[] reduce(BigFraction[] feasible) {
    BigFraction[] point = feasible.clone();
    moveThroughAll(point);
    return point;
  }

  /** Makes every move, and tells whether each has kept the point. */
  private boolean moveThroughAll(BigFraction[] point) {
    boolean kept = true;
    for (Predicate<BigFraction[]> move : log.moves) kept &= move.test(point);
    return kept;
  }

  /** Whether a restart has cut the point off, so that {@link #reduce} means nothing for it. */
  public boolean hasCutOff(BigFraction[] feasible) {
    return !moveThroughAll(feasible.clone());
  }
}
