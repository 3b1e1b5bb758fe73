package org.surebound.solvers.internal.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A private temporary folder and one process that runs in it. Both go when it is closed, which a
 * shutdown hook does if the JVM ends first. Whatever makes a file or a process holds the lock, so
 * nothing appears after that.
 */
final class Workspace implements AutoCloseable {
  private static final String LOG_FILE = "log";
  private static final int LOG_TAIL_BYTES = 1 << 14;
  private static final long POLL_MILLIS = 50;

  /** How long a signal that reached the process may take to reach the JVM's hooks too. */
  private static final long SIGNAL_MILLIS = 500;

  private static final long KILL_MILLIS = 2000;

  private final Thread hook = new Thread(this::clear, "outside solver clean-up");

  /** Remembered as they are seen, because nothing leads to them once their parent has died. */
  private final Set<ProcessHandle> descendants = new HashSet<>();

  private @Nullable Path folder;
  private @Nullable Process process;
  private boolean closed;

  Workspace() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      closed = true;
    }
  }

  synchronized boolean isClosed() {
    return closed;
  }

  synchronized Path file(String name) throws IOException {
    if (closed) throw new IOException("the JVM is shutting down");
    if (folder == null) folder = Files.createTempDirectory("surebound-");
    return folder.resolve(name);
  }

  void write(String name, Consumer<PrintWriter> content) throws IOException {
    try (PrintWriter out = create(name)) {
      content.accept(out);
      if (out.checkError()) throw new IOException("cannot write " + file(name));
    }
  }

  private synchronized PrintWriter create(String name) throws IOException {
    return new PrintWriter(Files.newBufferedWriter(file(name)));
  }

  /** Starts a command in the folder, with no shell and no input. */
  synchronized void start(List<String> command, Map<String, String> environment)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(file("").toFile());
    builder.environment().putAll(environment);
    process = builder.redirectErrorStream(true).redirectOutput(file(LOG_FILE).toFile()).start();
    process.getOutputStream().close();
  }

  /** Waits for the process to end, or gives nothing if there is reason to stop first. */
  Optional<Exit> await(BooleanSupplier stop) throws IOException {
    Process running = Objects.requireNonNull(process);
    try {
      while (!running.waitFor(POLL_MILLIS, MILLISECONDS)) {
        noteDescendants(running);
        if (stop.getAsBoolean()) return Optional.empty();
      }
      Exit exit = new Exit(running.exitValue(), endOfLog());
      if (!exit.wasInterrupted()) return Optional.of(exit);
      Thread.sleep(SIGNAL_MILLIS);
      return stop.getAsBoolean() ? Optional.empty() : Optional.of(exit);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private synchronized void noteDescendants(Process parent) {
    if (parent.isAlive()) parent.descendants().forEach(descendants::add);
  }

  private String endOfLog() throws IOException {
    Path log = file(LOG_FILE);
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - LOG_TAIL_BYTES));
      return new String(in.readNBytes(LOG_TAIL_BYTES), UTF_8);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      clear();
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (UncheckedIOException failure) {
      throw new IOException("cannot delete " + folder, failure);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs all the same, and finds nothing left to do.
    }
  }

  private synchronized void clear() {
    if (closed) return;
    closed = true;
    if (process != null) kill(process);
    if (folder == null) return;
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The parent goes first, so that it starts nothing in the place of a child. */
  private void kill(Process parent) {
    noteDescendants(parent);
    parent.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    parent.onExit().completeOnTimeout(parent, KILL_MILLIS, MILLISECONDS).join();
  }
}
