package org.surebound.bnb.internal.verdict;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surebound.Limit;
import org.surebound.Remedy;
import org.surebound.Status;
import org.surebound.bnb.internal.conic.ConicSearch;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.question.BoundQuestion;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.bnb.internal.tree.Snapshot;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.tolerance.Tolerance;
import org.surebound.solvers.ConicSolver;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.lp.LpProof;

/** The status that a solve's final bounds support, and the same in words. */
public record Verdict(
    Status status, String explanation, @Nullable Limit limit, Set<Remedy> remedies) {
  /** With the remedies that its status suggests. */
  public Verdict(Status status, String explanation, @Nullable Limit limit) {
    this(status, explanation, limit, usualRemedies(status, limit));
  }

  private Verdict(Status status, String explanation) {
    this(status, explanation, null);
  }

  /** The question puts values of the minimised objective in the user's terms. */
  public static Verdict on(
      Problem problem, SearchState end, Gap gap, RunLimits limits, BoundQuestion question) {
    return decided(end.lower(), end.primal().upper(), gap)
        .map(
            proved ->
                proved.status == Status.INFEASIBLE
                    ? proved.adding(UndefinedCall.remarkOn(problem))
                    : proved)
        .orElseGet(() -> OpenGap.verdict(problem, end, gap, limits.reached(), question));
  }

  /** The limit is what ended the solve, unless the bounds have met all the same. */
  public static Verdict on(Snapshot bounds, Gap gap, Limit limit) {
    return decided(bounds.lower(), bounds.upper(), gap).orElseGet(() -> stoppedBy(limit, bounds));
  }

  /** A silent solver is one that the user chose and that gave no answer. */
  public static Verdict on(LpProof proof, Gap gap, RunLimits limits, @Nullable ConicSolver silent) {
    Snapshot bounds = Snapshot.of(proof.lower(), proof.upper());
    if (proof.isComplete()) return onExact(bounds, gap);
    return decided(bounds.lower(), bounds.upper(), gap)
        .orElseGet(() -> stopped(limits, bounds, silent));
  }

  public static Verdict onExact(Snapshot bounds, Gap gap) {
    return decided(bounds.lower(), bounds.upper(), gap)
        .orElseGet(() -> new Verdict(Status.UNPROVED, Advice.exactButApart()));
  }

  public static Verdict on(
      ConicSearch search, Gap gap, RunLimits limits, @Nullable ConicSolver chosen) {
    return decided(search.proof().lower(), search.proof().upper(), gap)
        .orElseGet(
            () ->
                limits.reached().isPresent()
                    ? stopped(
                        limits,
                        Snapshot.of(search.proof().lower(), search.proof().upper()),
                        search.hasAnswer() ? null : chosen)
                    : new Verdict(Status.UNPROVED, Advice.obstacle(search)));
  }

  /** Names a shortage that no amount of time would lift, unless the bounds have met despite it. */
  public Verdict hamperedBy(String shortage) {
    boolean open = status == Status.LIMIT || status == Status.UNPROVED;
    return open ? adding(" Time does not lift one limit: " + shortage + ".") : this;
  }

  /** Says which model it is about. */
  public Verdict under(Tolerance tolerance) {
    return tolerance.isNone() ? this : worded(Advice.loosened(status, explanation, tolerance));
  }

  public Verdict adding(String remark) {
    return worded(explanation + remark);
  }

  Verdict worded(String otherwise) {
    return new Verdict(status, otherwise, limit, remedies);
  }

  private static Set<Remedy> usualRemedies(Status status, @Nullable Limit limit) {
    if (status == Status.UNPROVED) return Set.of(Remedy.WIDER_GAP);
    return limit == null || limit == Limit.BOUND
        ? Set.of()
        : Set.of(Remedy.LONGER_RUN, Remedy.WIDER_GAP);
  }

  private static Optional<Verdict> decided(double lower, double upper, Gap gap) {
    return ProvedStatus.of(lower, upper, gap)
        .map(status -> new Verdict(status, Advice.meaning(status)));
  }

  private static Verdict stopped(RunLimits limits, Snapshot bounds, @Nullable ConicSolver silent) {
    Verdict stopped = stoppedBy(limits.reached().orElseThrow(), bounds);
    return silent == null ? stopped : stopped.adding(Advice.silence(silent));
  }

  private static Verdict stoppedBy(Limit limit, Snapshot bounds) {
    boolean finite = Double.isFinite(bounds.upper() - bounds.lower());
    return new Verdict(Status.LIMIT, Advice.inWords(limit) + Advice.moreOf(limit, finite), limit);
  }
}
