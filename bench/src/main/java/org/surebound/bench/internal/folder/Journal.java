package org.surebound.bench.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Instance;

/**
 * The results of a run so far, a line of JSON each, from which an interrupted run resumes. A result
 * counts only for the same solver, terms, model file and build of Surebound.
 */
final class Journal {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** One line. */
  record Entry(String key, Attempt attempt) {}

  private final Path file;
  private final String build =
      stamp(Path.of(System.getProperty("java.class.path").split(File.pathSeparator, 2)[0]));
  private final Map<String, Attempt> earlier = new HashMap<>();

  Journal(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file)) {
      new String(Files.readAllBytes(file), UTF_8)
          .lines()
          .flatMap(line -> parse(line).stream())
          .forEach(entry -> earlier.put(entry.key, entry.attempt));
    }
    // This ends a line that was cut short, and shows at once if the file cannot be written.
    append("");
  }

  private static Optional<Entry> parse(String line) {
    try {
      return Optional.ofNullable(JSON.readValue(line, Entry.class));
    } catch (JsonProcessingException cutShort) {
      return Optional.empty();
    }
  }

  Optional<Attempt> recall(Contestant contestant, Instance instance) {
    return Optional.ofNullable(earlier.get(key(contestant, instance)));
  }

  void record(Contestant contestant, Instance instance, Attempt attempt) throws IOException {
    append(JSON.writeValueAsString(new Entry(key(contestant, instance), attempt)));
  }

  /** Once the report is written, so that the next run starts anew. */
  void discard() throws IOException {
    Files.delete(file);
  }

  private synchronized void append(String line) throws IOException {
    Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private String key(Contestant contestant, Instance instance) {
    return String.join(
        " | ",
        contestant.name(),
        contestant.terms(),
        "" + instance.minimize(),
        stamp(instance.file()),
        build);
  }

  /** By content, since the built-in examples are written out anew for each run. */
  private static String stamp(Path file) {
    try {
      return UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString();
    } catch (IOException unreadable) {
      return file.toString();
    }
  }
}
