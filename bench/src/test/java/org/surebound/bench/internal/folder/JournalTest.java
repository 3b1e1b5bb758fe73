package org.surebound.bench.internal.folder;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Claim;
import org.surebound.bench.internal.results.Instance;

class JournalTest {
  @TempDir Path folder;

  private record Named(String name, String terms) implements Contestant {
    @Override
    public Attempt solve(Instance instance) {
      throw new AssertionError("the journal runs nothing");
    }
  }

  @Test
  void aResultIsRecalledOnlyForTheSameTermsAndModel() throws IOException {
    Path model = Files.writeString(folder.resolve("a.lp"), "one model");
    Instance instance = new Instance("a", model, true, false, "", Claim.NOTHING);
    Attempt attempt = Attempt.of("limit", new Claim(NEGATIVE_INFINITY, 0.1), 7, Double.NaN);
    Path file = folder.resolve("run.journal");
    new Journal(file).record(new Named("solver", "10 s"), instance, attempt);
    Files.writeString(file, "{\"key\":\"cut sho", StandardOpenOption.APPEND);

    Journal resumed = new Journal(file);
    assertThat(resumed.recall(new Named("solver", "10 s"), instance)).contains(attempt);
    assertThat(resumed.recall(new Named("solver", "20 s"), instance)).isEmpty();
    Files.writeString(model, "another model");
    assertThat(resumed.recall(new Named("solver", "10 s"), instance)).isEmpty();
  }
}
