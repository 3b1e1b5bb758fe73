package org.surebound.cli.internal.bench.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that a run has found.
 *
 * @param ours has an attempt on each instance
 * @param loosened by instance, our bounds with another solver's feasibility tolerance, where sought
 * @param tolerance by how much, relative to max(1, |value|), an unproved claim may be off
 * @param exact false if we have solved loosened models
 */
public record Comparison(
    List<Instance> instances,
    SolverResults ours,
    List<SolverResults> rivals,
    Map<String, ClaimedOptimum> loosened,
    double timeLimit,
    double tolerance,
    boolean exact) {
  public Attempt ours(Instance instance) {
    return ours.on(instance).orElseThrow();
  }

  /** Surebound, and then the rivals. */
  public List<SolverResults> solvers() {
    return Stream.concat(Stream.of(ours), rivals.stream()).toList();
  }

  /** The folder's reference values, and then the rivals. */
  public List<SolverResults> audited() {
    Map<String, Attempt> values = new HashMap<>();
    for (Instance instance : instances) {
      if (instance.reference().claim().equals(ClaimedOptimum.NOTHING)) continue;
      values.put(instance.name(), instance.reference());
    }
    SolverResults reference =
        new SolverResults("reference", "the folder's own table", true, values);
    return values.isEmpty()
        ? rivals
        : Stream.concat(Stream.of(reference), rivals.stream()).toList();
  }

  /** Of a loosened model, only the dual bound holds for the model that the others have solved. */
  private ClaimedOptimum proved(Instance instance) {
    ClaimedOptimum claim = ours(instance).claim();
    return exact ? claim : claim.valueAlone(!instance.minimize());
  }

  public Audit audit(Instance instance, Attempt theirs) {
    ClaimedOptimum bounds = loosened.getOrDefault(instance.name(), ClaimedOptimum.NOTHING);
    return Audit.of(theirs, proved(instance), bounds, instance.minimize(), tolerance);
  }

  /** Those on which somebody's value is too good, for a cause that is not known yet. */
  public List<Instance> inDoubt() {
    List<SolverResults> all = audited();
    return instances.stream()
        .filter(
            i ->
                all.stream()
                    .flatMap(e -> e.on(i).stream())
                    .anyMatch(a -> audit(i, a).verdict() == Audit.Verdict.REFUTED))
        .toList();
  }

  public Comparison with(Map<String, ClaimedOptimum> newLoosened) {
    return new Comparison(instances, ours, rivals, newLoosened, timeLimit, tolerance, exact);
  }

  /** Whether Surebound gave a result on every instance, and none that contradicts a reference. */
  public boolean isClean() {
    return instances.stream()
        .noneMatch(
            i -> ours(i).failed() || i.reference().claim().isRefutedBy(proved(i), tolerance));
  }
}
