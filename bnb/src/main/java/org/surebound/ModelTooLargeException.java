package org.surebound;

import java.util.Locale;

/** A model would need more memory than the heap has. It is refused before that is allocated. */
public final class ModelTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final double GIGABYTE = 1 << 30;

  private final double bytesNeeded;

  private ModelTooLargeException(double bytesNeeded, long heap) {
    super(
        String.format(
            Locale.ROOT,
            "the model needs about %.2f GB of memory, and the heap has %.2f GB",
            bytesNeeded / GIGABYTE,
            heap / GIGABYTE));
    this.bytesNeeded = bytesNeeded;
  }

  static void unlessHeapHolds(double bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) throw new ModelTooLargeException(bytes, heap);
  }

  /** An estimate of the heap that would do. */
  public double bytesNeeded() {
    return bytesNeeded;
  }
}
