package org.surebound.bench.internal.folder;

import org.jspecify.annotations.Nullable;

/**
 * One instance as its reference, Surebound and a peer see it.
 *
 * @param peer null if none ran
 * @param tolerance by how much, relative to max(1, |value|), an unproved claim may be off
 */
record Comparison(Instance instance, Attempt ours, @Nullable Attempt peer, double tolerance) {
  boolean contradictsReference() {
    return instance.reference().isRefutedBy(ours.claim(), tolerance);
  }

  boolean contradictsPeer() {
    return peer != null && peer.claim().isRefutedBy(ours.claim(), tolerance);
  }
}
