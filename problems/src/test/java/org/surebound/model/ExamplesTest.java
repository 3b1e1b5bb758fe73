package org.surebound.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;

class ExamplesTest {
  @Test
  void everyExampleReadsWithoutAWarningAndIsBounded() throws IOException {
    assertThat(Examples.all()).hasSize(28).extracting(Example::name).doesNotHaveDuplicates();
    for (Example example : Examples.all()) {
      Reading reading = Reading.of(example.fileName(), example.text());
      assertThat(reading.warnings()).isEmpty();
      assertThat(example.model().snapshot()).isEqualTo(reading.problem());
      assertThat(reading.columns()).isNotEmpty().noneMatch(column -> column.contains("inf"));
      assertThat(example.description()).isNotBlank();
      assertThat(example.source()).isNotBlank();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "haverly1, x2=200 x4=100 x6=100 x7=1 x9=100",
    "hesse, x1=5 x2=1 x3=5 x5=5 x6=10",
    "reverse_convex, x1=0.5 x3=3"
  })
  void aKnownOptimumIsFeasibleAndHasTheReferenceValue(String name, String nonzeros) {
    Example example = Examples.named(name).orElseThrow();
    Model model = example.model();
    BigFraction[] point = new BigFraction[model.variables().size()];
    Arrays.fill(point, BigFraction.ZERO);
    for (String entry : nonzeros.split(" ")) {
      String[] pair = entry.split("=");
      point[model.variable(pair[0]).index()] = Fractions.of(new BigDecimal(pair[1]));
    }
    Problem problem = model.snapshot();
    assertThat(problem.rows()).allMatch(row -> row.range().contains(row.body().valueAt(point)));
    assertThat(problem.objective().valueAt(point))
        .isEqualTo(Fractions.of(example.referenceValue()));
    assertThat(example.isKnownOptimal()).isTrue();
  }

  @Test
  void theGraphProblemsHaveTheValuesThatEnumerationGives() {
    Example maxcut = Examples.named("maxcut").orElseThrow();
    Example partition = Examples.named("partition").orElseThrow();
    Polynomial cut = maxcut.model().snapshot().objective();
    int[] edges =
        cut.terms().stream()
            .map(Polynomial.Term::monomial)
            .filter(m -> m.degree() == 2)
            .mapToInt(m -> 1 << m.factor(0) | 1 << m.factor(1))
            .toArray();
    int most = 0;
    int fewest = edges.length;
    for (int side = 0; side < 1 << 19; side++) {
      int crossing = 0;
      for (int edge : edges) crossing += Integer.bitCount(side & edge) % 2;
      most = Math.max(most, crossing);
      if (Integer.bitCount(side) == 10) fewest = Math.min(fewest, crossing);
    }

    assertThat(partition.model().snapshot().objective()).isEqualTo(cut);
    assertThat(maxcut.referenceValue().intValueExact()).isEqualTo(most);
    assertThat(partition.referenceValue().intValueExact()).isEqualTo(fewest);
  }

  @Test
  void lookUpByName() {
    assertThat(Examples.named("hs71").orElseThrow().isKnownOptimal()).isFalse();
    assertThat(Examples.named("index.tsv")).isEmpty();
  }
}
