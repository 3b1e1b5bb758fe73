package org.surebound.bench.internal.folder;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.surebound.Enclosure;
import org.surebound.bnb.internal.conic.ConicSearch;

/**
 * What one solver made of one instance.
 *
 * @param techniques the seconds that each technique took, where they are known
 * @param failure why there is no result, or empty if there is one
 */
record Attempt(
    String status,
    Claim claim,
    long nodes,
    double seconds,
    Map<String, Double> techniques,
    String failure) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> FINAL_STATUSES = Set.of("optimal", "infeasible", "unbounded");
  private static final int BAD_INPUT = 2;

  /** Reads the command line's JSON, which SCIP's process imitates, from the last line of output. */
  static Attempt of(Processes.Ending ending) {
    if (ending.timedOut()) return failed("hung", "killed at the hard time-out");
    if (ending.code() == BAD_INPUT) return unread(ending.complaint());
    if (ending.code() != 0) {
      return failed("crashed", "exit code " + ending.code() + ": " + ending.complaint());
    }
    try {
      JsonNode json = JSON.readTree(ending.lastLine());
      return json.has("status") ? of(json) : failed("crashed", "printed no result");
    } catch (JsonProcessingException garbled) {
      return failed("crashed", "printed no JSON: " + garbled.getOriginalMessage());
    }
  }

  private static Attempt of(JsonNode json) {
    String status = json.path("status").asText();
    Claim claim =
        Claim.of(
            status,
            json.path("sense").asText().equals("min"),
            json.path("lower").asDouble(NEGATIVE_INFINITY),
            json.path("upper").asDouble(POSITIVE_INFINITY));
    Map<String, Double> techniques = new HashMap<>();
    for (JsonNode entry : json.path("statistics")) {
      techniques.put(entry.path("name").asText(), entry.path("seconds").asDouble());
    }
    return new Attempt(
        status,
        claim,
        json.path("nodes").asLong(),
        json.path("seconds").asDouble(),
        techniques,
        "");
  }

  static Attempt unread(String why) {
    return failed("unread", why.isEmpty() ? "the file was refused" : why);
  }

  private static Attempt failed(String status, String why) {
    return new Attempt(status, Claim.NOTHING, 0, 0, Map.of(), why);
  }

  /** The time spent on nodes, or on a conic problem after reading it; 0 if unknown. */
  double workSeconds() {
    return secondsOf("nodes") + secondsOf(ConicSearch.SOLVING) + secondsOf(ConicSearch.PROVING);
  }

  /** The part of that spent on proving bounds. */
  double proofSeconds() {
    return secondsOf("safe bounds") + secondsOf(ConicSearch.PROVING);
  }

  private double secondsOf(String technique) {
    return techniques.getOrDefault(technique, 0.0);
  }

  boolean solved() {
    return FINAL_STATUSES.contains(status);
  }

  boolean failed() {
    return !failure.isEmpty();
  }

  /** The bounds are rounded outward, so that proved ones stay true. */
  @Override
  public String toString() {
    return status + " " + new Enclosure(claim.lower(), claim.upper());
  }
}
