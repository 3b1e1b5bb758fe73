package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.model.Model;

class LeakTest {
  private static final int AT_ONCE = 4;
  private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

  @TempDir Path folder;

  @Test
  void aThousandSolvesLeaveNoThreadFileOrMemoryBehind() throws Exception {
    assumeTrue(Files.isDirectory(DESCRIPTORS));
    solveAll(0, 100);
    List<Path> files = openFiles();
    long heap = usedHeap();
    Set<Thread> threads = Thread.getAllStackTraces().keySet();

    List<WeakReference<Model>> models = solveAll(100, 1100);

    assertThat(usedHeap() - heap).isLessThan(2 << 20);
    assertThat(models).allMatch(model -> model.refersTo(null));
    assertThat(openFiles()).isSubsetOf(files);
    assertThat(Thread.getAllStackTraces().keySet())
        .allMatch(thread -> threads.contains(thread) || thread.getName().startsWith("pool-"));
    assertThat(folder).isEmptyDirectory();
  }

  private List<WeakReference<Model>> solveAll(int first, int end) throws Exception {
    ExecutorService callers = Executors.newFixedThreadPool(AT_ONCE);
    List<Callable<WeakReference<Model>>> solves = new ArrayList<>();
    IntStream.range(first, end).forEach(seed -> solves.add(() -> solve(seed)));
    List<WeakReference<Model>> models = new ArrayList<>();
    for (Future<WeakReference<Model>> done : callers.invokeAll(solves)) models.add(done.get());
    callers.shutdown();
    assertThat(callers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    return models;
  }

  /** Some are stopped early, some keep files, and some end in an exception. */
  private WeakReference<Model> solve(int seed) throws IOException {
    Model model = new RandomModels(seed).integerQcqp();
    Path file = folder.resolve("file" + seed);
    Options options = Proofs.ONE_THREAD.withThreads(2).withNodeLimit(1 + seed % 7);
    if (seed % 20 == 0) options = options.withCertificate(file);
    if (seed % 20 == 1) options = options.withCheckpoint(file);
    if (seed % 3 == 0) {
      Options failing = options.withProgressListener(now -> fail("from the listener"));
      assertThatThrownBy(() -> Surebound.solve(model, failing)).hasMessage("from the listener");
    } else {
      Surebound.solve(model, options);
    }
    Files.deleteIfExists(file);
    Files.deleteIfExists(folder.resolve(".file" + seed + ".lock"));
    return new WeakReference<>(model);
  }

  /** But for those in which the JVM reads its own limits, from any thread at any time. */
  private static List<Path> openFiles() throws IOException {
    List<Path> open = new ArrayList<>();
    for (File descriptor : DESCRIPTORS.toFile().listFiles()) {
      try {
        Path target = Files.readSymbolicLink(descriptor.toPath());
        if (!target.startsWith("/proc") && !target.startsWith("/sys")) open.add(target);
      } catch (NoSuchFileException closedMeanwhile) {
        continue;
      }
    }
    return open;
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
