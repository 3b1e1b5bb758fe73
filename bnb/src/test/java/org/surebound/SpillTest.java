package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.bnb.internal.io.SpillFile;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.search.Search;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.model.Examples;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.presolve.Presolve;

class SpillTest {
  private static final long FEW_BYTES = 1000;

  @TempDir Path folder;

  private static Problem example(String name) {
    return Examples.named(name).orElseThrow().model().snapshot().asMinimization();
  }

  @ParameterizedTest
  @CsvSource({"LP, 1", "LP, 3", "AUTO, 2"})
  void boxesOnDiskCountAndComeBack(Relaxation relaxation, int threads) {
    Settings settings =
        Options.defaults().withThreads(threads).withRelaxation(relaxation).settings();
    try (SpillFile file = new SpillFile(folder)) {
      Search search = new Search(Presolve.none(example("hs106")), settings, file, () -> {});
      SearchState state = search.start();
      int batches = 0;
      while (state.root().isPresent()) {
        double before = state.lower();
        state = search.run(state, new RunLimits(null, 25, FEW_BYTES, () -> false), now -> {});
        batches += state.spilled().size();
        assertThat(state.lower()).isBetween(before, 7049.24802053);
      }
      assertThat(batches).isPositive();
      assertThat(settings.gap().closes(state.lower(), state.primal().upper())).isTrue();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDiskThatFailsEndsTheRunWithItsBounds() {
    try (SpillFile file = new SpillFile(folder.resolve("missing"))) {
      Search search =
          new Search(Presolve.none(example("hs106")), Proofs.ONE_THREAD.settings(), file, () -> {});
      RunLimits limits = new RunLimits(null, Long.MAX_VALUE, FEW_BYTES, () -> false);
      SearchState state = search.run(search.start(), limits, now -> {});

      assertThat(limits.reached()).contains(Limit.MEMORY);
      assertThat(state.lower()).isLessThan(7049.24802053);
    }
  }

  @Test
  void withNoDiskTheSearchDivesToStayWithinItsMemory() {
    Settings settings = Proofs.ONE_THREAD.withRelaxation(Relaxation.LP).settings();
    Search roomy = new Search(example("hexagon"), settings);
    SearchState wide = roomy.run(roomy.start(), new RunLimits(null, 150, () -> false), now -> {});
    long bytes = wide.boxes().stream().mapToLong(Node::bytes).sum();
    Search tight = new Search(example("hexagon"), settings);
    RunLimits limits = new RunLimits(null, 150, bytes * 9 / 10, () -> false);
    tight.run(tight.start(), limits, now -> {});

    assertThat(limits.reached()).contains(Limit.NODES);
  }
}
