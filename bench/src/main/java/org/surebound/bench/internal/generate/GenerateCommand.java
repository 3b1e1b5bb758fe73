package org.surebound.bench.internal.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run generate DIR}. */
@Command(
    name = "generate",
    description = "Write seeded BoxQP, max-cut and pooling models, for 'folder' to run.")
public final class GenerateCommand implements Runnable {
  private static final int LARGEST_SIZE = 1000;

  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "It is made if need be. No file in it is replaced.")
  Path folder = Path.of("");

  @Option(
      names = "--sizes",
      paramLabel = "N",
      split = ",",
      description = "About how many variables.")
  int[] sizes = {20, 40, 60, 80};

  @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same files.")
  long seed;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    BadInput.unless(
        Arrays.stream(sizes).allMatch(n -> 2 <= n && n <= LARGEST_SIZE),
        "--sizes must be from 2 to " + LARGEST_SIZE);
    for (int size : sizes) {
      write("boxqp-%03d-%d.in", size, Generators::boxQp);
      write("maxcut-%03d-%d.rudy", size, Generators::maxCut);
      write("pooling-%03d-%d.lp", size, Generators::pooling);
    }
  }

  private void write(String name, int size, BiFunction<Integer, Random, String> generator) {
    Path file = folder.resolve(Terminal.format(name, size, seed));
    String text = generator.apply(size, new Random(seed * (LARGEST_SIZE + 1) + size));
    try {
      if (!Files.isDirectory(folder)) Files.createDirectories(folder);
      BadInput.unless(
          Files.notExists(file) || Files.readString(file).equals(text),
          file + ": another file has this name");
      Files.writeString(file, text);
    } catch (IOException failure) {
      throw new BadInput(file, failure);
    }
    terminal.print(file.toString());
  }
}
