package org.surebound.relaxations.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Temporary. */
public final class Tune {
  private Tune() {}

  private static final Map<String, Double> CACHE = new ConcurrentHashMap<>();

  public static double get(String name, double fallback) {
    Double v = CACHE.get(name);
    if (v == null) {
      String s = System.getProperty(name);
      v = s == null ? fallback : Double.parseDouble(s);
      CACHE.put(name, v);
    }
    return v;
  }
}
