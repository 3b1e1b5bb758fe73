package org.surebound.spark;

import java.util.concurrent.CompletableFuture;
import org.apache.spark.api.java.JavaSparkContext;
import org.surebound.Options;
import org.surebound.Result;
import org.surebound.Surebound;
import org.surebound.model.Model;

/**
 * Surebound's search on a Spark cluster, with the same guarantee as on one machine.
 *
 * <p>The driver starts the search, and then runs rounds of tasks on as many cores as Spark's
 * default parallelism. Each task has {@code spark.task.cpus} threads. A round lasts at most {@code
 * spark.surebound.round}, which is {@code 10s} unless it is set.
 */
public final class SureboundSpark {
  private SureboundSpark() {}

  /**
   * Does what {@link Surebound#solve(Model, Options)} does. Listeners and the checkpoint stay on
   * the driver, and so does all of a linear or conic model. A round that Spark cannot finish is a
   * {@linkplain Options#withWarningListener warning}, and loses no box.
   *
   * @throws IllegalArgumentException if the options ask for a certificate, or {@code
   *     spark.surebound.round} is no positive time
   */
  public static Result solve(JavaSparkContext spark, Model model, Options options) {
    return Surebound.solve(
        model,
        options.withCluster(
            new SparkCluster(spark.getConf(), () -> CompletableFuture.completedFuture(spark))));
  }
}
