package org.surebound.solvers.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StructureTest {
  @Test
  void aShuffledBlockTriangularPatternComesBackInItsBlocks() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int n = random.nextInt(1, 30);
      List<Integer> label = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      Collections.shuffle(label, random);
      List<int[]> rows = new ArrayList<>();
      int planted = 0;
      for (int from = 0, to; from < n; from = to, planted++) {
        to = Math.min(n, from + random.nextInt(1, 5));
        for (int i = from; i < to; i++) {
          int next = i + 1 < to ? i + 1 : from;
          rows.add(IntStream.of(random.nextInt(to), next, i).distinct().map(label::get).toArray());
        }
      }
      Collections.shuffle(rows, random);

      BlockTriangularForm form = BlockTriangularForm.of(rows.toArray(new int[0][]), n);

      assertThat(form.blocks()).hasSize(planted);
      BitSet known = new BitSet();
      for (int[] block : form.blocks()) {
        for (int i : block) known.set(form.columnOf()[i]);
        for (int i : block) {
          assertThat(rows.get(i)).contains(form.columnOf()[i]);
          assertThat(Arrays.stream(rows.get(i)).allMatch(known::get)).isTrue();
        }
      }
      assertThat(known.cardinality()).isEqualTo(n);
    }
    assertThat(BlockTriangularForm.of(new int[][] {{0}, {0}, {0, 1, 2}}, 3)).isNull();
  }

  /** The rows of a graph's edges have the rank of a spanning forest, and depend along cycles. */
  @Test
  void bothWaysFindASpanningForestAndItsCycles() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int n = random.nextInt(2, 15);
      int[] component = IntStream.range(0, n).toArray();
      List<SparseVector> rows = new ArrayList<>();
      for (int e = random.nextInt(1, 2 * n); e > 0; e--) {
        int a = random.nextInt(n);
        int b = (a + random.nextInt(1, n)) % n;
        rows.add(new SparseVector(new int[] {a, b}, new double[] {1, -1}));
        int joined = component[a];
        int into = component[b];
        Arrays.setAll(component, j -> component[j] == joined ? into : component[j]);
      }
      for (IndependentRows found :
          List.of(
              RowBasis.of(rows, n, new BitSet(), work -> true),
              GramRows.of(rows, n, work -> true))) {
        assertThat(IntStream.range(0, rows.size()).filter(found::contains).count())
            .isEqualTo(n - Arrays.stream(component).distinct().count());
        for (int i = 0; i < rows.size(); i++) {
          if (found.contains(i)) continue;
          BitSet odd = new BitSet();
          IntStream.concat(IntStream.of(i), Arrays.stream(found.supportOf(i)))
              .flatMap(e -> Arrays.stream(rows.get(e).indices()))
              .forEach(odd::flip);
          assertThat(odd.isEmpty()).as("seed %d", seed).isTrue();
        }
      }
    }
  }
}
