package org.surebound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
      Path target = Drafts.targetOf(file);
      BadInput.unless(
          model.location() == null
              || !Files.exists(target)
              || !Files.isSameFile(target, model.location()),
          file + ": this is the model, which would be overwritten");
      Files.delete(Files.createFile(Drafts.beside(target)));
      return new OutputFile(file, target);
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
      Path draft = Files.createFile(Drafts.beside(target));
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
}
