package org.surebound.bench.internal.folder;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.Map;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Claim;
import org.surebound.bench.internal.results.Instance;

/**
 * Reads the command line's JSON, which our other processes imitate, from the last line of output.
 */
final class Answers {
  /** The exit code for a file that was refused. */
  static final int BAD_INPUT = 2;

  private static final ObjectMapper JSON = new ObjectMapper();

  private Answers() {}

  static Attempt of(Processes.Ending ending, Instance instance) {
    if (ending.timedOut()) return Attempt.failure("hung", "killed at the hard time-out");
    if (ending.code() == BAD_INPUT) return Attempt.unread(ending.complaint());
    if (ending.code() != 0) {
      return Attempt.failure("crashed", "exit code " + ending.code() + ": " + ending.complaint());
    }
    try {
      JsonNode json = JSON.readTree(ending.lastLine());
      return json.has("status")
          ? of(json, instance)
          : Attempt.failure("crashed", "printed no result");
    } catch (JsonProcessingException garbled) {
      return Attempt.failure("crashed", "printed no JSON: " + garbled.getOriginalMessage());
    }
  }

  private static Attempt of(JsonNode json, Instance instance) {
    String sense = json.path("sense").asText();
    if (sense.equals("min") != instance.minimize()) {
      return Attempt.unread("the model's sense is " + sense + ", and the reference has the other");
    }
    String status = json.path("status").asText();
    Claim claim =
        Claim.of(
            status,
            instance.minimize(),
            json.path("lower").asDouble(NEGATIVE_INFINITY),
            json.path("upper").asDouble(POSITIVE_INFINITY));
    Map<String, Double> techniques = new HashMap<>();
    for (JsonNode entry : json.path("statistics")) {
      techniques.put(entry.path("name").asText(), entry.path("seconds").asDouble());
    }
    boolean unprovedPoint = json.hasNonNull("point") && !json.path("pointProved").asBoolean();
    return new Attempt(
        status,
        claim,
        json.path("nodes").asLong(),
        json.path("seconds").asDouble(),
        unprovedPoint,
        techniques,
        "");
  }
}
