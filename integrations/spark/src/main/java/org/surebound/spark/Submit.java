package org.surebound.spark;

import java.util.concurrent.CompletableFuture;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.surebound.cli.Main;

/**
 * {@code spark-submit spark.jar solve MODEL}, with the flags and the output of the command line.
 */
public final class Submit {
  private static final int BAD_USAGE = 2;

  private final SparkConf configuration =
      new SparkConf().setIfMissing("spark.app.name", "Surebound");
  private @Nullable CompletableFuture<JavaSparkContext> context;

  private Submit() {}

  /** Runs the command and ends the process. */
  public static void main(String[] arguments) {
    Submit submit = new Submit();
    try {
      Main.solveOn(new SparkCluster(submit.configuration, submit::context), arguments);
    } catch (IllegalArgumentException badSetting) {
      System.err.println("error: " + badSetting.getMessage());
      System.exit(BAD_USAGE);
    }
  }

  /**
   * Spark starts beside the search, once that has a use for it, and stops when the process ends.
   */
  private CompletableFuture<JavaSparkContext> context() {
    if (context == null) {
      context = CompletableFuture.supplyAsync(() -> new JavaSparkContext(configuration));
    }
    return context;
  }
}
