package org.surebound.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.surebound.model.internal.formats.Format;

/**
 * Reads models from {@code .lp}, {@code .pip}, {@code .mps} and {@code .qps} files, gzipped or not.
 * CBF and SDPA files are read too, unless they are continuous and have a semidefinite block. A
 * decimal in a file is that exact number: {@code 0.1} is a tenth.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * Reads a model in the format that the file's extension names. Warnings go to the {@linkplain
   * System#getLogger system logger} {@code org.surebound}.
   *
   * @throws ModelFormatException if the file is malformed or uses an unsupported feature
   */
  public static Model read(Path file) throws IOException {
    return read(
        file,
        warning -> System.getLogger("org.surebound").log(System.Logger.Level.WARNING, warning));
  }

  /**
   * Reads a model in the format that the file's extension names.
   *
   * @param warnings is told, as {@code file:line: text}, where the file may not mean what its
   *     author intended, and how it was read
   * @throws ModelFormatException if the file is malformed or uses an unsupported feature
   */
  public static Model read(Path file, Consumer<String> warnings) throws IOException {
    String name = file.toString();
    byte[] content = Format.content(file);
    return Model.of(Format.of(name).read(name, content, warnings));
  }
}
