package org.surebound.bench.internal.results;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Map;
import java.util.Set;
import org.surebound.bnb.internal.Decimals;
import org.surebound.bnb.internal.conic.ConicSearch;

/**
 * What one solver made of one instance.
 *
 * @param nodes 0 if unknown
 * @param seconds NaN if unknown
 * @param unprovedPoint whether Surebound's best point only looks feasible
 * @param techniques the seconds that each technique took, where they are known
 * @param failure why there is no result, or empty if there is one
 */
public record Attempt(
    String status,
    Claim claim,
    long nodes,
    double seconds,
    boolean unprovedPoint,
    Map<String, Double> techniques,
    String failure) {
  private static final Set<String> FINAL_STATUSES = Set.of("optimal", "infeasible", "unbounded");

  /** Another solver's result. */
  public static Attempt of(String status, Claim claim, long nodes, double seconds) {
    return new Attempt(status, claim, nodes, seconds, false, Map.of(), "");
  }

  public static Attempt unread(String why) {
    return failure("unread", why.isEmpty() ? "the file was refused" : why);
  }

  public static Attempt failure(String status, String why) {
    return new Attempt(status, Claim.NOTHING, 0, 0, false, Map.of(), why);
  }

  /** The time spent on nodes, or on a conic problem after reading it; 0 if unknown. */
  public double workSeconds() {
    return secondsOf("nodes") + secondsOf(ConicSearch.SOLVING) + secondsOf(ConicSearch.PROVING);
  }

  /** The part of that spent on proving bounds. */
  public double proofSeconds() {
    return secondsOf("safe bounds") + secondsOf(ConicSearch.PROVING);
  }

  private double secondsOf(String technique) {
    return techniques.getOrDefault(technique, 0.0);
  }

  public boolean solved() {
    return FINAL_STATUSES.contains(status);
  }

  /** Infinite unless it has finished within the limit. */
  public double secondsWithin(double limit) {
    return solved() && seconds <= limit ? seconds : POSITIVE_INFINITY;
  }

  public boolean failed() {
    return !failure.isEmpty();
  }

  /** The bounds are rounded outward, so that proved ones stay true. */
  @Override
  public String toString() {
    return claim.equals(Claim.NOTHING)
        ? status
        : status
            + " ["
            + Decimals.below(claim.lower())
            + ", "
            + Decimals.above(claim.upper())
            + "]";
  }
}
