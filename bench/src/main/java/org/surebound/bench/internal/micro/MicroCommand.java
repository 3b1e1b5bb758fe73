package org.surebound.bench.internal.micro;

import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.surebound.cli.internal.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run micro [REGEX]}. */
@Command(
    name = "micro",
    description =
        "Run the JMH benchmarks of intervals, the safe bound, the warm re-solve and ADMM.")
public final class MicroCommand implements Callable<Integer> {
  @Parameters(paramLabel = "REGEX", arity = "0..1", description = "Which benchmarks to run.")
  Pattern only = Pattern.compile(".*");

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Seconds of warm-up for each benchmark, and then of measurement.")
  int iterations = 5;

  @Option(names = "--forks", paramLabel = "N", description = "JVMs for each benchmark.")
  int forks = 1;

  @Override
  public Integer call() throws RunnerException {
    BadInput.unless(iterations > 0 && forks > 0, "--iterations and --forks must be positive");
    try {
      new Runner(
              new OptionsBuilder()
                  .include(only.pattern())
                  .forks(forks)
                  .warmupIterations(iterations)
                  .warmupTime(TimeValue.seconds(1))
                  .measurementIterations(iterations)
                  .measurementTime(TimeValue.seconds(1))
                  .shouldFailOnError(true)
                  .build())
          .run();
    } catch (NoBenchmarksException none) {
      throw new BadInput("no benchmark matches " + only);
    }
    return 0;
  }
}
