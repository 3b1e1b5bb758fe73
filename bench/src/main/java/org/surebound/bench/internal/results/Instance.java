package org.surebound.bench.internal.results;

import java.nio.file.Path;

/**
 * A model to run, with what its reference says.
 *
 * @param integer whether it has integer variables
 */
public record Instance(
    String name,
    Path file,
    boolean minimize,
    boolean integer,
    String referenceStatus,
    Claim reference) {
  public String kind() {
    return integer ? "with integers" : "continuous";
  }
}
