package org.surebound.bnb.internal.certificate;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.storage.Shelf;
import org.surebound.bnb.internal.storage.SpillFile;

/** Bytes that any thread puts on disk, to be read back at the end. A failure is kept until then. */
final class Spool implements AutoCloseable {
  static final Shelf.Item NOTHING = () -> new byte[0];

  private final SpillFile file;
  private volatile @Nullable IOException failure;

  Spool(Path folder) {
    file = new SpillFile(folder);
  }

  boolean hasFailed() {
    return failure != null;
  }

  Shelf.Item append(byte[] bytes) {
    try {
      return hasFailed() ? NOTHING : file.put(bytes);
    } catch (IOException full) {
      fail(full);
      return NOTHING;
    }
  }

  /** Gives the room back at once, since a full disk troubles others too. */
  synchronized void fail(IOException cause) {
    if (!hasFailed()) failure = cause;
    close();
  }

  void requireWhole() throws IOException {
    IOException cause = failure;
    if (cause != null) throw cause;
  }

  @Override
  public void close() {
    file.close();
  }
}
