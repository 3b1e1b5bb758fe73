package org.surebound.bnb.internal.verdict;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surebound.Limit;
import org.surebound.Remedy;
import org.surebound.Status;
import org.surebound.bnb.internal.question.BoundQuestion;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.model.internal.Problem;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.domain.RootBox;

/** Says why a search has left its gap open, and offers only the remedies that may close it. */
final class OpenGap {
  /** Values this close are the same, but for rounding. */
  private static final Gap ROUNDING = new Gap(1e-10, 1e-10);

  /** No longer search brings bounds closer that are a few doubles apart. */
  private static final Gap LAST_DIGITS = new Gap(0, 1e-15);

  private final Problem problem;
  private final SearchState end;
  private final Gap gap;
  private final @Nullable UnprovedPoint point;
  private final List<String> sentences = new ArrayList<>();
  private final Set<Remedy> remedies = EnumSet.of(Remedy.WIDER_GAP);

  private OpenGap(Problem problem, SearchState end, Gap gap, BoundQuestion question) {
    this.problem = problem;
    this.end = end;
    this.gap = gap;
    LocalPoint candidate = end.primal().candidate();
    point =
        candidate == null || ROUNDING.closes(candidate.objective(), end.primal().upper())
            ? null
            : new UnprovedPoint(problem, candidate, question);
  }

  /** With no limit, the search has given up by itself. */
  static Verdict verdict(
      Problem minimization,
      SearchState end,
      Gap gap,
      Optional<Limit> limit,
      BoundQuestion question) {
    OpenGap open = new OpenGap(minimization, end, gap, question);
    limit.ifPresentOrElse(open::explainStop, open::explainGivingUp);
    return new Verdict(
        limit.isPresent() ? Status.LIMIT : Status.UNPROVED,
        String.join(" ", open.sentences),
        limit.orElse(null),
        Set.copyOf(open.remedies));
  }

  private void explainGivingUp() {
    if (isStuck() && end.unresolved().unboundedVariable().isPresent()) {
      nameUnboundedColumn();
    } else if (point != null) {
      sentences.add("The best point could be neither proved feasible nor ruled out.");
      describe(point);
    } else if (end.primal().point() == null) {
      sentences.add(
          "A box that is too small to split could be neither ruled out nor proved to hold a feasible point. Rescale the model, or solve with --feasibility-tolerance.");
      remedies.add(Remedy.FEASIBILITY_TOLERANCE);
    } else {
      sentences.add(Advice.OUT_OF_DIGITS);
    }
  }

  private void explainStop(Limit limit) {
    String stop = Advice.inWords(limit);
    boolean unbounded = end.unresolved().unboundedVariable().isPresent();
    if (isStuck() && unbounded) {
      sentences.add(stop + " A longer run cannot improve the dual bound.");
      nameUnboundedColumn();
    } else if (point != null && point.isIllPosed() && gap.holds(end.lower(), point.objective())) {
      sentences.add(
          stop
              + " A longer run is unlikely to help, since the bound has met a point that could be neither proved feasible nor ruled out.");
      describe(point);
    } else if (LAST_DIGITS.closes(end.lower(), end.primal().upper())) {
      sentences.add(stop + " " + Advice.OUT_OF_DIGITS);
    } else {
      sentences.add(
          stop + Advice.moreOf(limit, Double.isFinite(end.primal().upper() - end.lower())));
      remedies.add(Remedy.LONGER_RUN);
      addCaveats();
    }
  }

  /** What may stay in the way of a longer run. */
  private void addCaveats() {
    if (isStuck()) {
      sentences.add(
          "Only a better point can narrow the gap: the dual bound is that of a box which is too small to split.");
    } else if (end.lower() == NEGATIVE_INFINITY && end.nodes() > 1) {
      nameFreeVariables();
    }
    if (point != null) {
      sentences.add("The best point that was found is not proved feasible.");
      describe(point);
    }
  }

  /** Whether the dual bound is that of a box which could be neither closed nor split. */
  private boolean isStuck() {
    return end.unresolved().bound() <= end.lower();
  }

  private void nameUnboundedColumn() {
    sentences.add(Advice.unbounded(problem, end.unresolved().unboundedVariable().getAsInt()));
    remedies.add(Remedy.BOUNDS);
  }

  private void nameFreeVariables() {
    RootBox root = end.root().orElse(null);
    List<String> names = new ArrayList<>();
    for (int j = 0; j < problem.columns().size(); j++) {
      Problem.Column column = problem.columns().get(j);
      boolean stated = column.bounds().lower() != null && column.bounds().upper() != null;
      boolean derived = root != null && root.width(j) < POSITIVE_INFINITY;
      if (!stated && !derived && !problem.isAuxiliary(j)) names.add(column.name());
    }
    if (names.isEmpty()) return;
    sentences.add("The dual bound may stay infinite without bounds on " + Advice.list(names) + ".");
    remedies.add(Remedy.BOUNDS);
  }

  private void describe(UnprovedPoint unproved) {
    sentences.addAll(unproved.sentences());
    remedies.add(Remedy.FEASIBILITY_TOLERANCE);
  }
}
