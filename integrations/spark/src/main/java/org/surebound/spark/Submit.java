package org.surebound.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.surebound.cli.Main;
import org.surebound.cli.internal.BadInput;

/**
 * {@code spark-submit spark.jar solve MODEL}, with the flags and the output of the command line.
 */
public final class Submit {
  private static final int BAD_USAGE = 2;

  private final SparkConf configuration =
      new SparkConf().setIfMissing("spark.app.name", "Surebound");
  private @Nullable JavaSparkContext context;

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

  /** Bad input is refused before Spark starts. Spark stops itself when the process ends. */
  private JavaSparkContext context() {
    try {
      if (context == null) context = new JavaSparkContext(configuration);
      return context;
    } catch (Exception refusal) { // Scala declares none of its checked exceptions.
      throw new BadInput("Spark does not start: " + SparkCluster.firstLineOf(refusal));
    }
  }
}
