package org.surebound.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/**
 * The built-in test problems: classical nonconvex programs, and traps for floating-point solvers.
 */
public final class Examples {
  private Examples() {}

  /** Every example, in a fixed order. */
  public static List<Example> all() {
    return resource("index.tsv").lines().skip(1).map(Example::new).toList();
  }

  /** The example with this name, such as {@code haverly1}. */
  public static Optional<Example> named(String name) {
    return all().stream().filter(example -> example.name().equals(name)).findFirst();
  }

  static String resource(String file) {
    try (InputStream stream = Examples.class.getResourceAsStream("examples/" + file)) {
      if (stream == null) throw new IllegalStateException("the resource " + file + " is missing");
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
