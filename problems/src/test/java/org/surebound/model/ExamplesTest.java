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
import org.surebound.model.internal.Problem;

class ExamplesTest {
  @Test
  void everyExampleReadsWithoutAWarningAndIsBounded() throws IOException {
    assertThat(Examples.all()).hasSize(26).extracting(Example::name).doesNotHaveDuplicates();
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
  void lookUpByName() {
    assertThat(Examples.named("hs71").orElseThrow().isKnownOptimal()).isFalse();
    assertThat(Examples.named("index.tsv")).isEmpty();
  }
}
