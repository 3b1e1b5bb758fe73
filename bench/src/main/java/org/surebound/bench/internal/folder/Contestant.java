package org.surebound.bench.internal.folder;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Instance;

/** A solver that runs here, in a process of its own for each instance. */
interface Contestant {
  String name();

  /** Its version and settings. Results are resumed only under the same ones. */
  String terms();

  /** What it makes of an instance, or null if the format is not one of its own. */
  @Nullable Attempt solve(Instance instance) throws IOException, InterruptedException;
}
