package org.surebound.bench.internal.baron;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Instance;
import org.surebound.cli.internal.BadInput;

/** Finds and reads BARON's results. What cannot be used is reported by name, and left out. */
public final class ResultFiles {
  private final Map<String, Instance> instances = new HashMap<>();
  private final Consumer<String> notes;

  public ResultFiles(List<Instance> folder, Consumer<String> notes) {
    folder.forEach(instance -> instances.put(instance.name(), instance));
    this.notes = notes;
  }

  /** From a table, a trace, a listing, or a folder of those and of folders with listings. */
  public List<Entrant> read(Path path) {
    List<Path> files = new ArrayList<>(List.of(path));
    if (Files.isDirectory(path)) {
      files.clear();
      guard(path, () -> files.addAll(filesIn(path)));
    }
    List<Entrant> entrants = new ArrayList<>();
    Set<Path> listed = new TreeSet<>();
    for (Path file : files) {
      if (hasExtension(file, ".lst")) {
        listed.add(file.toAbsolutePath().resolveSibling("").normalize());
      } else {
        guard(file, () -> readTable(file).ifPresent(entrants::add));
      }
    }
    Entries entries = new Entries(instances, notes);
    listed.forEach(
        folder -> guard(folder.resolve(Listings.TIMES), () -> addListings(folder, entries)));
    if (!listed.isEmpty() || files.isEmpty()) {
      String terms = "its listings in " + path + ", version and limit not stated, another run";
      entries.finish(path, "BARON " + path.getFileName(), terms).ifPresent(entrants::add);
    }
    return entrants;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, 2)) {
      return files
          .filter(
              file ->
                  hasExtension(file, ".tsv")
                      || hasExtension(file, ".trc")
                      || file.endsWith(Listings.TIMES)
                      || file.endsWith(Listings.RESULTS))
          .sorted()
          .toList();
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private Optional<Entrant> readTable(Path file) throws IOException {
    Entries entries = new Entries(instances, notes);
    return hasExtension(file, ".tsv")
        ? PublishedTable.read(file, entries)
        : TraceFile.read(file, entries);
  }

  /** BARON calls every problem "problem" unless told otherwise, and then the folder names it. */
  private static void addListings(Path folder, Entries entries) throws IOException {
    Listings listings = new Listings(folder);
    String name =
        entries.knows(listings.problemName())
            ? listings.problemName()
            : String.valueOf(folder.getFileName());
    entries.add(folder.resolve(Listings.TIMES).toString(), name, listings::attemptOn);
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  @FunctionalInterface
  private interface Reading {
    void run() throws IOException;
  }

  private void guard(Path file, Reading reading) {
    try {
      reading.run();
    } catch (IOException failure) {
      notes.accept(String.valueOf(new BadInput(file, failure).getMessage()));
    } catch (BadInput fault) {
      notes.accept(String.valueOf(fault.getMessage()));
    }
  }
}
