package org.surebound.model;

import java.io.IOException;

/**
 * A model file is malformed or uses an unsupported feature. The message reads {@code file:line:
 * cause}, or {@code file: cause} when the fault is in no one line.
 */
public final class ModelFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  private final int line;

  /** A fault on a line counted from 1, or on line 0 for the file as a whole. */
  public ModelFormatException(String file, int line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
    this.line = line;
  }

  /** The line at fault, counted from 1, or 0 for the file as a whole. */
  public int line() {
    return line;
  }
}
