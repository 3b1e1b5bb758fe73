package org.surebound.bnb.internal.solve;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.Limit;
import org.surebound.bnb.internal.components.ComponentSearch;
import org.surebound.bnb.internal.components.ConnectedComponents;
import org.surebound.bnb.internal.components.Part;
import org.surebound.bnb.internal.heuristics.GivenStart;
import org.surebound.bnb.internal.io.SpillFile;
import org.surebound.bnb.internal.node.Presolving;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.bnb.internal.search.Outsourcing;
import org.surebound.bnb.internal.search.Restarts;
import org.surebound.bnb.internal.search.Search;
import org.surebound.bnb.internal.storage.ComponentBytes;
import org.surebound.bnb.internal.storage.PresolveBytes;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.bnb.internal.tree.Snapshot;
import org.surebound.bnb.internal.verdict.Verdict;
import org.surebound.model.Sense;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.columns.Component;
import org.surebound.verify.internal.columns.Decomposition;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.presolve.Presolve;

/** The branch and bound of a solve whose presolved problem falls into components. */
final class ComponentRun {
  private static final String NAME = "components";
  private static final int MOST_KEPT_TOGETHER = 10;

  /** Prepares the search of a presolved problem. The poll may end that by throwing. */
  @FunctionalInterface
  interface SetUp {
    Search of(Presolve presolve, Settings settings, Runnable poll);
  }

  private final SetUp setUp;
  private final Function<Search, Outsourcing> cluster;
  private final Presolve presolve;
  private final Decomposition decomposition;
  private final Settings settings;
  private final Run run;
  private final List<Part> parts = new ArrayList<>();

  /** Null until all parts are set up. */
  private @Nullable ComponentSearch begun;

  ComponentRun(
      Presolve presolve,
      Decomposition decomposition,
      Settings settings,
      Run run,
      SetUp setUp,
      Function<Search, Outsourcing> cluster) {
    this.presolve = presolve;
    this.decomposition = decomposition;
    this.settings = settings;
    this.run = run;
    this.setUp = setUp;
    this.cluster = cluster;
    int largest = 0;
    for (Component component : decomposition.components()) {
      largest = Math.max(largest, component.size());
    }
    run.options
        .logListener()
        .accept(
            "components: "
                + decomposition.components().size()
                + " are searched apart, and the largest has "
                + largest
                + (largest == 1 ? " variable." : " variables."));
  }

  /** A picture of the boxes needs one search. */
  static Optional<Decomposition> componentsOf(Presolve presolve, Settings settings, Run run) {
    if (!settings.uses(NAME) || run.options.trace() != null) return Optional.empty();
    // Minima that add up to a target need be no doubles, and then the parts' bounds fall short of
    // it.
    boolean isSmall = presolve.problem().columns().size() <= MOST_KEPT_TOGETHER;
    if (settings.gap().hasTarget() && isSmall && presolve.problem().calls().isEmpty()) {
      return Optional.empty();
    }
    long start = System.nanoTime();
    Problem problem =
        presolve.problem().withStart(GivenStart.reduced(presolve.original(), presolve));
    Optional<Decomposition> found = ConnectedComponents.of(problem);
    int count = found.isPresent() ? found.get().components().size() : 0;
    run.statistics.meter(NAME).add(Math.max(1, count), count, System.nanoTime() - start);
    return found;
  }

  /** Searches from the roots, and writes the certificate if one is wanted. */
  SolveOutcome solve(Sense sense, Consumer<ProvedPoint> pointListener) {
    beginParts(run.limits::pollSetUp);
    ComponentSearch search = newSearch(pointListener);
    SearchState end = search.run(cluster, () -> {});
    run.certification.write(end, search::certify, sense);
    return conclude(
        search,
        end,
        Verdict.on(presolve.original(), end, settings.gap(), run.limits, run.question));
  }

  /** Resumes from the checkpoint if that exists, and saves all parts there. */
  SolveOutcome solve(Checkpointing saves, SpillFile spill, Consumer<ProvedPoint> pointListener)
      throws IOException {
    boolean resumes = saves.exists();
    if (resumes) {
      parts.addAll(saves.read((body, warnings) -> storedParts(body, spill, warnings)));
    } else {
      beginParts(() -> {});
    }
    ComponentSearch search = newSearch(pointListener);
    if (resumes) search.resume();
    Runnable save = () -> save(saves);
    SearchState end = search.run(cluster, () -> saves.whenDue(save));
    save.run();
    return conclude(
        search,
        end,
        Verdict.on(presolve.original(), end, settings.gap(), run.limits, run.question));
  }

  /** For when the heap has run out. */
  SolveOutcome salvage(Sense sense) {
    ComponentSearch search = begun;
    if (search == null) {
      parts.clear();
      return run.endWithNoBounds(Limit.MEMORY);
    }
    SearchState end = search.salvage();
    run.certification.write(end, search::certify, sense);
    return conclude(search, end, Verdict.on(end.snapshot(), settings.gap(), Limit.MEMORY));
  }

  private void beginParts(Runnable poll) {
    for (Component component : decomposition.components()) {
      Restarts search = afresh(component, poll);
      parts.add(new Part(component, search, search.start()));
    }
  }

  /** The whole problem has been presolved, so only the symmetry of a component is left to find. */
  private Restarts afresh(Component component, Runnable poll) {
    Presolve own =
        Presolving.breakingSymmetry(
            Presolve.none(component.problem()),
            settings,
            run.limits::interruptSetUp,
            run.statistics);
    Search search = setUp.of(own, settingsOf(component), poll);
    // The log would have a line for each restart of each of many components.
    return new Restarts(search, run.certification.addTree(), true, restarted -> {});
  }

  private Settings settingsOf(Component component) {
    BigFraction[] optimum = settings.knownSolution();
    return optimum == null
        ? settings
        : settings.keeping(component.restrict(presolve.reduce(optimum)));
  }

  private List<Part> storedParts(DataInputStream body, SpillFile spill, Consumer<String> warnings)
      throws IOException {
    ComponentBytes.readHead(body, presolve.problem());
    List<Part> stored = new ArrayList<>();
    for (Component component : decomposition.components()) {
      Search search =
          setUp.of(PresolveBytes.read(body, component.problem()), settingsOf(component), () -> {});
      SearchState state = Checkpointing.stateOf(search, body, spill, warnings);
      stored.add(new Part(component, new Restarts(search, null, false, restarted -> {}), state));
    }
    return stored;
  }

  private ComponentSearch newSearch(Consumer<ProvedPoint> pointListener) {
    ComponentSearch search =
        new ComponentSearch(
            presolve,
            decomposition,
            parts,
            component -> afresh(component, () -> {}),
            settings,
            run.limits,
            run.listenerFor(pointListener, now -> {}));
    begun = search;
    return search;
  }

  /** The parts' states need not be of one moment. As in one search, a ray is not stored. */
  private void save(Checkpointing saves) {
    List<Part.Moment> moments = parts.stream().map(Part::now).toList();
    if (moments.stream().anyMatch(part -> part.state().primal().ray() != null)) return;
    saves.save(
        presolve,
        out -> {
          ComponentBytes.writeHead(out, decomposition);
          for (Part.Moment part : moments) {
            ComponentBytes.writePart(out, part.search(), part.state());
          }
        });
  }

  private SolveOutcome conclude(ComponentSearch search, SearchState end, Verdict verdict) {
    search.addWorkTo(run.statistics);
    Snapshot last =
        new Snapshot(end.nodes(), search.snapshot().openBoxes(), end.lower(), end.primal().upper());
    return run.end(verdict, Solution.of(end.primal()), last);
  }
}
