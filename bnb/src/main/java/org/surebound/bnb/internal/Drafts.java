package org.surebound.bnb.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Files that are written beside their target, and then replace it. */
public final class Drafts {
  private Drafts() {}

  /** The file that a draft is to replace. A symbolic link is written through, and stays. */
  public static Path targetOf(Path file) throws IOException {
    if (!exists(file)) return file.toAbsolutePath();
    if (!Files.isRegularFile(file)) throw refusal(file, "not a regular file");
    if (!Files.isWritable(file)) throw refusal(file, "permission denied");
    return file.toRealPath();
  }

  /** A new name beside the target, since renaming is atomic only within a file system. */
  public static Path beside(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".surebound-" + unique + ".tmp");
  }

  /** Comes before anything is written, so that a private file stays private. */
  public static void keepPermissions(Path target, Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  /** Unlike {@link Files#exists}, this fails on a name that no file could have. */
  private static boolean exists(Path file) throws IOException {
    try {
      file.getFileSystem().provider().checkAccess(file);
      return true;
    } catch (NoSuchFileException absent) {
      return false;
    }
  }

  private static IOException refusal(Path file, String reason) {
    return new FileSystemException(file.toString(), null, reason);
  }
}
