package org.surebound.bench.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.surebound.bench.internal.results.Attempt;

/**
 * Runs programs, and main classes in JVMs with this one's class path and flags. Neither they nor
 * their scratch files outlive the benchmark, even after Ctrl-C.
 */
final class Processes implements AutoCloseable {
  private static final int COMPLAINT_LINES = 3;

  /**
   * How a process ended.
   *
   * @param lastLine of its standard output
   * @param complaint the start of its standard error, without warnings
   */
  record Ending(boolean timedOut, int code, String lastLine, String complaint) {}

  /** One run of a peer. */
  @FunctionalInterface
  interface Task {
    Attempt runOn(Path file) throws IOException, InterruptedException;
  }

  private final Path scratch = Files.createTempDirectory("surebound-bench");
  private final List<Process> started = new ArrayList<>();
  private boolean closed;

  Processes() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** A folder for files that the processes need. */
  Path scratch() {
    return scratch;
  }

  Ending run(Class<?> main, List<String> arguments, Limits limits)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.add("-Xmx" + limits.megabytes() + "m");
    command.add("-XX:ErrorFile=" + scratch.resolve("crash-%p.log"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return run(command, limits.timeout());
  }

  Ending run(List<String> command, double timeoutSeconds) throws IOException, InterruptedException {
    Path out = Files.createTempFile(scratch, "out", "");
    Path err = Files.createTempFile(scratch, "err", "");
    Process process =
        start(new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile()));
    boolean ended = process.waitFor((long) (timeoutSeconds * 1e3), TimeUnit.MILLISECONDS);
    int code = process.destroyForcibly().waitFor();
    String lastLine = linesOf(out).reduce("", (earlier, later) -> later);
    List<String> complaint =
        linesOf(err).filter(line -> !line.startsWith("warning:")).limit(COMPLAINT_LINES).toList();
    return new Ending(!ended, code, lastLine, String.join(" ", complaint));
  }

  /** Hands a peer that reads no gzip an unpacked copy of a file, outside its time. */
  Attempt onUnpacked(Path file, String extension, Task task)
      throws IOException, InterruptedException {
    Path copy = Files.createTempFile(scratch, "model", extension);
    boolean gzipped = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (InputStream raw = Files.newInputStream(file);
        InputStream plain = gzipped ? new GZIPInputStream(raw) : raw) {
      Files.copy(plain, copy, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException unreadable) {
      return Attempt.unread(unreadable.toString());
    }
    Attempt attempt = task.runOn(copy);
    Files.delete(copy);
    return attempt;
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    if (closed) throw new IOException("the benchmark has been stopped");
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private static Stream<String> linesOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).lines().filter(line -> !line.isBlank());
  }

  /** Whether the benchmark was stopped, so that a failure is no news. */
  synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    if (closed) return;
    closed = true;
    started.forEach(process -> process.destroyForcibly().onExit().join());
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.delete(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
