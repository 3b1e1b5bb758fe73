package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Examples;
import org.surebound.model.Model;

/** Real models, whose optima are mostly irrational, after each change that keeps the optimum. */
class RestatedExamplesTest {
  @ParameterizedTest
  @ValueSource(strings = {"haverly1", "hs71", "hs106", "lebbah3"})
  void allEnclosuresOfAModelOverlap(String name) {
    Restatement original =
        new Restatement(Examples.named(name).orElseThrow().model().snapshot(), null);
    Enclosure first = Surebound.solve(Model.of(original.problem()), Proofs.ONE_THREAD).optimum();
    BigFraction lower = BigFraction.from(first.lower());
    BigFraction upper = BigFraction.from(first.upper());
    Random random = new Random(1);
    for (Restatement.Change change : Restatement.Change.values()) {
      for (Relaxation relaxation : Relaxation.values()) {
        Restatement restated = original.changed(change, random, 12);
        Options options =
            Proofs.ONE_THREAD
                .withNodeLimit(20)
                .withRelaxation(relaxation)
                .withThreads(random.nextInt(1, 4));
        Result result = Surebound.solve(Model.of(restated.problem()), options);
        assertThat(result.status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);

        // Intervals overlap pairwise just when they have a point in common.
        double[] ends = {result.optimum().lower(), result.optimum().upper()};
        for (int end = 0; end < 2; end++) {
          if (Double.isInfinite(ends[end])) continue;
          BigFraction bound = BigFraction.from(ends[end]).divide(restated.scale());
          boolean isLower = (end == 0) == (restated.scale().signum() > 0);
          if (isLower) lower = Collections.max(List.of(lower, bound));
          if (!isLower) upper = Collections.min(List.of(upper, bound));
        }
        assertThat(lower).as("%s under %s", change, relaxation).isLessThanOrEqualTo(upper);
      }
    }
  }
}
