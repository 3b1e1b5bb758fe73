package org.surebound.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.surebound.model.Example;
import org.surebound.model.Examples;
import org.surebound.model.Model;
import org.surebound.model.ModelFiles;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConicModelFiles;

/** Finds the model that an argument names: a file, or {@code example:NAME}. */
public final class Models {
  public static final String EXAMPLE_PREFIX = "example:";

  private static final int MOST_TYPOS = 2;
  private static final int MOST_SUGGESTIONS = 3;

  private Models() {}

  /** Reads the model, and shows the reader's warnings. */
  public static Model read(String argument, Terminal terminal) {
    if (argument.startsWith(EXAMPLE_PREFIX)) return example(argument).model();
    Path file = path(argument);
    if (Files.notExists(file) && Examples.named(argument).isPresent()) {
      throw new BadInput(file + ": no such file. Did you mean " + EXAMPLE_PREFIX + argument + "?");
    }
    try {
      return ModelFiles.read(file, warning -> terminal.note("warning: " + warning));
    } catch (IOException failure) {
      throw new BadInput(file, failure);
    }
  }

  /**
   * Reads a model that is in a conic format.
   *
   * @param convert whether a model in any other format is to be read as a conic one too
   */
  public static Optional<ConicModel> readConic(
      String argument, boolean convert, Terminal terminal) {
    if (argument.startsWith(EXAMPLE_PREFIX)) {
      BadInput.unless(!convert, argument + " is not a conic model");
      return Optional.empty();
    }
    Path file = path(argument);
    try {
      boolean isFile = Files.exists(file) && !Files.isDirectory(file);
      if (!isFile || !(convert || ConicModelFiles.isConic(file))) return Optional.empty();
      return Optional.of(
          ConicModelFiles.read(file, warning -> terminal.note("warning: " + warning)));
    } catch (IOException failure) {
      throw new BadInput(file, failure);
    }
  }

  /** The example of this name, which may have the prefix. */
  public static Example example(String argument) {
    String name =
        argument.startsWith(EXAMPLE_PREFIX)
            ? argument.substring(EXAMPLE_PREFIX.length())
            : argument;
    return Examples.named(name).orElseThrow(() -> unknownExample(name));
  }

  private static Path path(String argument) {
    try {
      return Path.of(argument);
    } catch (InvalidPathException invalid) {
      throw new BadInput(argument + ": not a file name: " + invalid.getReason());
    }
  }

  private static BadInput unknownExample(String name) {
    String typed = name.toLowerCase(Locale.ROOT);
    LevenshteinDistance typos = LevenshteinDistance.getDefaultInstance();
    List<String> near =
        Examples.all().stream()
            .map(Example::name)
            .filter(known -> known.contains(typed) || typos.apply(known, typed) <= MOST_TYPOS)
            .sorted(Comparator.comparingInt(known -> typos.apply(known, typed)))
            .limit(MOST_SUGGESTIONS)
            .toList();
    String hint = near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?";
    return new BadInput(
        "there is no example '" + name + "'." + hint + " 'surebound examples' lists them all.");
  }
}
