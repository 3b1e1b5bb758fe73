package org.surebound.bnb.internal.verdict;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surebound.BoundAnswer;
import org.surebound.Limit;
import org.surebound.Remedy;
import org.surebound.Status;
import org.surebound.bnb.internal.question.BoundQuestion;

/** What the answer to a {@link BoundQuestion} changes in a verdict. */
public final class AnswerWording {
  private AnswerWording() {}

  /** The verdict is that of the gap alone, and the limit is one that the solve has reached. */
  public static Verdict on(Verdict verdict, @Nullable BoundAnswer answer, Optional<Limit> limit) {
    if (answer == null) return verdict;
    boolean apart = verdict.status() == Status.LIMIT || verdict.status() == Status.UNPROVED;
    if (answer != BoundAnswer.OPEN) {
      return apart ? new Verdict(Status.LIMIT, Advice.inWords(Limit.BOUND), Limit.BOUND) : verdict;
    }
    if (apart) {
      // No gap has a say in the answer.
      String advice =
          verdict
              .explanation()
              .replace(" or a wider gap", "")
              .replace("Ask for a wider gap, or rescale", "Rescale")
              .replace("Ask for a wider gap, or narrow", "Narrow");
      Set<Remedy> remedies = new HashSet<>(verdict.remedies());
      remedies.remove(Remedy.WIDER_GAP);
      return new Verdict(verdict.status(), advice, verdict.limit(), Set.copyOf(remedies));
    }
    if (limit.isEmpty()) {
      return verdict.adding(
          " The bound to prove lies within what is left of the gap, and no closer proof was found.");
    }
    // The gap is no reason to stop, so the limit is what has ended the search.
    return new Verdict(
        Status.LIMIT,
        Advice.inWords(limit.get())
            + " The bounds are within the gap, but do not answer the question. A longer run may.",
        limit.get(),
        Set.of(Remedy.LONGER_RUN));
  }
}
