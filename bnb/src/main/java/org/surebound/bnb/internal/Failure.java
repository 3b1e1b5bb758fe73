package org.surebound.bnb.internal;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The first exception or error that any thread has met, kept to be thrown again. */
final class Failure {
  private final AtomicReference<@Nullable Throwable> first = new AtomicReference<>();

  /** Takes an unchecked one. */
  void keep(Throwable unchecked) {
    first.compareAndSet(null, unchecked);
  }

  void throwIfAny() {
    Throwable kept = first.get();
    if (kept instanceof RuntimeException exception) throw exception;
    if (kept instanceof Error error) throw error;
  }
}
