package org.surebound.bench.internal.folder;

import org.jspecify.annotations.Nullable;

/**
 * One instance as its reference, Surebound and SCIP see it.
 *
 * @param scip null if SCIP did not run
 * @param tolerance by how much, relative to max(1, |value|), an unproved claim may be off
 */
record Comparison(Instance instance, Attempt ours, @Nullable Attempt scip, double tolerance) {
  boolean contradictsReference() {
    return instance.reference().isRefutedBy(ours.claim(), tolerance);
  }

  boolean contradictsScip() {
    return scip != null && scip.claim().isRefutedBy(ours.claim(), tolerance);
  }
}
