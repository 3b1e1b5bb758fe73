package org.surebound.model.internal.formats;

import java.util.Locale;
import java.util.function.Consumer;
import org.surebound.model.ModelFormatException;
import org.surebound.model.internal.Problem;

/** The file formats, and the way from a file's bytes to its problem. */
public enum Format {
  LP,
  PIP,
  MPS;

  /** The format that a file's extension names, in either case and before any .gz or .txt. */
  public static Format of(String file) throws ModelFormatException {
    String name = withoutSuffix(withoutSuffix(file.toLowerCase(Locale.ROOT), ".gz"), ".txt");
    if (name.endsWith(".lp")) return LP;
    if (name.endsWith(".pip")) return PIP;
    if (name.endsWith(".mps") || name.endsWith(".qps")) return MPS;
    throw new ModelFormatException(
        file,
        0,
        "unknown format: the name must end in .lp, .pip, .mps or .qps, with or without .gz");
  }

  /** Reads a file's content. Warnings are passed on only if all of it can be read. */
  public Problem read(String file, byte[] content, Consumer<String> warnings)
      throws ModelFormatException {
    Source source = new Source(file, TextDecoder.lines(file, content));
    Problem problem = this == MPS ? MpsReader.read(source) : new LpReader(source, this).read();
    for (String warning : source.warnings()) warnings.accept(warning);
    return problem;
  }

  private static String withoutSuffix(String name, String suffix) {
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }
}
