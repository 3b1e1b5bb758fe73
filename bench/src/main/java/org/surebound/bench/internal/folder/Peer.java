package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Another solver, which runs on each instance after Surebound. */
interface Peer {
  /** What it makes of a file, or null if the format is not one of its own. */
  @Nullable Attempt solve(Path file, double seconds, double timeout)
      throws IOException, InterruptedException;
}
