package org.surebound.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.surebound.Options;
import org.surebound.Result;
import org.surebound.Status;
import org.surebound.model.Examples;
import org.surebound.model.Model;

class SureboundSparkTest {
  private static final Model HS106 = Examples.named("hs106").orElseThrow().model();

  private static void assertOptimum(Result result) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.optimum().lower()).isLessThan(7049.24802053);
    assertThat(result.optimum().upper()).isGreaterThan(7049.24802052);
  }

  @Test
  void solvesOnSparkAndGoesOnAloneWhenThatHasStopped() {
    SparkConf local =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("test")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.surebound.round", "20ms");
    List<String> warnings = new ArrayList<>();
    Options options = Options.defaults().withWarningListener(warnings::add);
    try (JavaSparkContext spark = new JavaSparkContext(local)) {
      Result result = SureboundSpark.solve(spark, HS106, options);

      assertOptimum(result);
      assertThat(warnings).isEmpty();
      assertThat(result.statistics()).anyMatch(s -> s.name().equals("rounds") && s.calls() > 0);

      spark.stop();

      assertOptimum(SureboundSpark.solve(spark, HS106, options));
      assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("a round has failed"));
    }
  }
}
