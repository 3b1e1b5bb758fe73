package org.surebound.bench.internal.results;

import java.util.Map;
import java.util.Optional;

/**
 * One solver's results from one source.
 *
 * @param terms its version, its limit and where it ran, to be shown wherever its results are
 * @param attempts by the name of the instance
 */
public record Entrant(String name, String terms, Map<String, Attempt> attempts) {
  public Optional<Attempt> on(Instance instance) {
    return Optional.ofNullable(attempts.get(instance.name()));
  }

  public String label() {
    return name + " (" + terms + ")";
  }
}
