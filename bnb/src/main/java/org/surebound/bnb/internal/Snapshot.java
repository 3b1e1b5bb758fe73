package org.surebound.bnb.internal;

/** The counts of a running search, and its proved bounds on the minimum. */
public record Snapshot(long nodes, long openBoxes, double lower, double upper) {}
