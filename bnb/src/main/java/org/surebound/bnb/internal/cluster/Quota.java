package org.surebound.bnb.internal.cluster;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;

/**
 * How far one task may go.
 *
 * @param time after which it begins no further node
 * @param bytes for its open boxes, which the driver has to take back
 */
public record Quota(Duration time, long nodes, long bytes) {
  void write(DataOutput out) throws IOException {
    out.writeLong(time.toNanos());
    out.writeLong(nodes);
    out.writeLong(bytes);
  }

  static Quota read(DataInput in) throws IOException {
    return new Quota(Duration.ofNanos(in.readLong()), in.readLong(), in.readLong());
  }
}
