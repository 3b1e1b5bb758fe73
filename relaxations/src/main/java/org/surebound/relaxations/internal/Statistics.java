package org.surebound.relaxations.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** How often each technique ran, how often it achieved something, and for how long. One thread. */
public final class Statistics {
  private final Map<String, Meter> meters = new LinkedHashMap<>();

  public Meter meter(String name) {
    return meters.computeIfAbsent(name, Meter::new);
  }

  public Collection<Meter> meters() {
    return meters.values();
  }

  public void addAll(Statistics other) {
    for (Meter theirs : other.meters()) {
      meter(theirs.name).add(theirs.calls, theirs.successes, theirs.nanos);
    }
  }

  public void write(DataOutput out) throws IOException {
    out.writeInt(meters.size());
    for (Meter meter : meters()) {
      out.writeUTF(meter.name);
      out.writeLong(meter.calls);
      out.writeLong(meter.successes);
      out.writeLong(meter.nanos);
    }
  }

  public void addWritten(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      meter(in.readUTF()).add(in.readLong(), in.readLong(), in.readLong());
    }
  }

  /** The counts of one technique. */
  public static final class Meter {
    private final String name;
    private long calls;
    private long successes;
    private long nanos;

    private Meter(String name) {
      this.name = name;
    }

    /** Times and counts one run, which returns whether it achieved something. */
    public boolean measure(BooleanSupplier run) {
      return measure(run::getAsBoolean, Boolean::booleanValue);
    }

    public <T> T measure(Supplier<T> run, Predicate<T> isSuccess) {
      long start = System.nanoTime();
      T outcome = run.get();
      long taken = System.nanoTime() - start;
      add(1, isSuccess.test(outcome) ? 1 : 0, taken);
      return outcome;
    }

    public void add(long moreCalls, long moreSuccesses, long moreNanos) {
      calls += moreCalls;
      successes += moreSuccesses;
      nanos += moreNanos;
    }

    public String name() {
      return name;
    }

    public long calls() {
      return calls;
    }

    public long successes() {
      return successes;
    }

    public Duration time() {
      return Duration.ofNanos(nanos);
    }
  }
}
