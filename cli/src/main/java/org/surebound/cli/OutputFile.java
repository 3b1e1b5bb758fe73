package org.surebound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.Drafts;
import org.surebound.cli.internal.BadInput;
import org.surebound.model.internal.formats.Document;

/** A file that is checked before a long run, and after it replaced whole or not at all. */
final class OutputFile {
  private final Path named;
  private final Path target;

  private OutputFile(Path named, Path target) {
    this.named = named;
    this.target = target;
  }

  /**
   * Refuses a file that could not be written now, or that is the model itself.
   *
   * @param model the one that has been read
   */
  static OutputFile reserve(Path file, Document model) {
    try {
      boolean exists = exists(file);
      if (exists) requireReplaceable(file, model);
      // The real path, so that a symbolic link is written through and not replaced.
      OutputFile output = new OutputFile(file, exists ? file.toRealPath() : file.toAbsolutePath());
      Files.delete(output.createDraft());
      return output;
    } catch (IOException failure) {
      throw new BadInput(file, failure);
    }
  }

  /** Refuses two flags that name one file. Null stands for a flag that is not given. */
  static void requireDistinct(@Nullable Path... files) {
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (file == null) continue;
      try {
        BadInput.unless(
            seen.add(file.toFile().getCanonicalFile().toPath()),
            file + ": named twice, so one output would overwrite the other");
      } catch (IOException failure) {
        throw new BadInput(file, failure);
      }
    }
  }

  void write(List<String> lines) {
    write((String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  void write(byte[] content) {
    try {
      Path draft = createDraft();
      try {
        Drafts.keepPermissions(target, draft);
        Files.write(draft, content, WRITE, SYNC);
        Files.move(draft, target, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw new BadInput(named, failure);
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

  private static void requireReplaceable(Path file, Document model) throws IOException {
    if (!Files.isRegularFile(file)) throw refusal(file, "not a regular file");
    if (!Files.isWritable(file)) throw refusal(file, "permission denied");
    if (model.location() != null && Files.isSameFile(file, model.location())) {
      throw refusal(file, "this is the model, which would be overwritten");
    }
  }

  private static IOException refusal(Path file, String reason) {
    return new FileSystemException(file.toString(), null, reason);
  }

  /** Beside the target, since renaming is atomic only within a file system. */
  private Path createDraft() throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return Files.createFile(target.resolveSibling(".surebound-" + unique + ".tmp"));
  }
}
