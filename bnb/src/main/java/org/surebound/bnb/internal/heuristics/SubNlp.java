package org.surebound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.solvers.internal.nlp.LocalSolver;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/** The local solver as heuristics use it: with integers fixed, inside the model's own bounds. */
public final class SubNlp {
  private static final long FIRST_ALLOWANCE = 500_000_000;
  private static final long WORK_PER_FIXING = 100;

  private static final double ALMOST_FEASIBLE = 1e-5;

  /** A vertex of a linear model that misses a row by less needs no mending before its proof. */
  private static final double VERTEX_ERROR = 1e-11;

  private final double exactEnough;
  private final int variables;
  private final LocalSolver solver;
  private final Propagation propagation;
  private final BooleanSupplier stop;
  private final double[] modelLower;
  private final double[] modelUpper;
  private long otherWork;

  /** Doubles whenever it cuts a descent short, so that a large model gets its point in the end. */
  private long workPerCall = FIRST_ALLOWANCE;

  public SubNlp(
      Lifting lifting, Propagation propagation, LocalSolver solver, BooleanSupplier stop) {
    List<Problem.Column> columns = lifting.problem().columns();
    this.variables = columns.size();
    this.exactEnough = lifting.isLinear() ? VERTEX_ERROR : 0;
    this.solver = solver;
    this.propagation = propagation;
    this.stop = stop;
    this.modelLower = columns.stream().mapToDouble(c -> c.bounds().approximateLower()).toArray();
    this.modelUpper = columns.stream().mapToDouble(c -> c.bounds().approximateUpper()).toArray();
  }

  /** A reproducible clock. */
  public long work() {
    return solver.work() + otherWork;
  }

  /** Counts work that a heuristic has done by itself. */
  void charge(long work) {
    otherWork += work;
  }

  public int variables() {
    return variables;
  }

  LocalPoint evaluate(double[] point) {
    return solver.evaluate(point);
  }

  /** Rounds a relaxation's integers, and moves onto the rows if it then almost meets them. */
  Optional<LocalPoint> roundIfAlmostFeasible(double[] guess, Domain domain) {
    double[] point = new double[variables];
    for (int j = 0; j < variables; j++) {
      point[j] = domain.isInteger(j) ? Math.rint(guess[j]) : guess[j];
    }
    LocalPoint measured = evaluate(point);
    if (!(measured.violation() <= ALMOST_FEASIBLE)) return Optional.empty();
    return Optional.of(measured.violation() <= exactEnough ? measured : project(point, domain));
  }

  /** Moves an integer-feasible point onto the rows that it almost meets. */
  LocalPoint project(double[] start, Domain domain) {
    return solver.project(
        start, fixing(modelLower, start, domain), fixing(modelUpper, start, domain), allowance());
  }

  /** Rounds the start's integers inside the box, and descends from there in the whole model. */
  public Optional<LocalPoint> minimize(double[] start, Domain domain) {
    return minimize(start, domain, POSITIVE_INFINITY);
  }

  /** The same, with no unbounded variable going further than the radius from where it starts. */
  Optional<LocalPoint> minimize(double[] start, Domain domain, double radius) {
    if (!Arrays.stream(start).allMatch(Double::isFinite)) return Optional.empty();
    double[] point = new double[variables];
    BitSet implied = new BitSet();
    for (int j = 0; j < variables; j++) implied.set(j, domain.width(j) > 0);
    try (Domain.Probe probe = domain.probe()) {
      roundIntegers(start, domain, probe);
      if (domain.isEmpty() || stop.getAsBoolean()) return Optional.empty();
      Arrays.setAll(point, j -> clamp(start[j], domain.lower(j), domain.upper(j)));
      for (int j = 0; j < variables; j++) {
        if (domain.width(j) > 0) implied.clear(j);
      }
    }
    double[] lower = fixing(near(modelLower, point, -radius), point, domain);
    double[] upper = fixing(near(modelUpper, point, radius), point, domain);
    // What the integers have switched off would leave the barrier no interior.
    for (int j = implied.nextSetBit(0); j >= 0; j = implied.nextSetBit(j + 1)) {
      lower[j] = point[j];
      upper[j] = point[j];
    }
    return Optional.of(descend(point, lower, upper));
  }

  /** Descends by a warm start, with the integers relaxed to their ranges in the box. */
  LocalPoint relax(LocalPoint start, Domain domain) {
    double[] lower = modelLower.clone();
    double[] upper = modelUpper.clone();
    for (int j = 0; j < variables; j++) {
      if (!domain.isInteger(j) && domain.width(j) > 0) continue;
      lower[j] = domain.lower(j);
      upper[j] = domain.upper(j);
    }
    return solver.reoptimize(start, lower, upper, allowance());
  }

  /** Descends with integrality ignored. */
  LocalPoint minimizeRelaxed(double[] start, double radius) {
    return descend(start, near(modelLower, start, -radius), near(modelUpper, start, radius));
  }

  /** A descent that is cut short still gets the chance to land on the rows. */
  private LocalPoint descend(double[] start, double[] lower, double[] upper) {
    BooleanSupplier spent = allowance();
    LocalPoint end = solver.minimize(start, lower, upper, spent);
    if (!spent.getAsBoolean() || stop.getAsBoolean()) return end;
    workPerCall *= 2;
    return solver.project(end.values(), lower, upper, allowance());
  }

  private BooleanSupplier allowance() {
    long limit = solver.work() + workPerCall;
    return () -> solver.work() > limit || stop.getAsBoolean();
  }

  /** Fixes the integers one by one, the least fractional first, and propagates after each. */
  private void roundIntegers(double[] start, Domain domain, Domain.Probe probe) {
    List<Integer> order =
        IntStream.range(0, variables)
            .filter(j -> domain.isInteger(j) && domain.width(j) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> Math.abs(start[j] - Math.rint(start[j]))))
            .toList();
    for (int j : order) {
      if (domain.isEmpty() || stop.getAsBoolean()) return;
      if (domain.width(j) == 0) continue;
      double value = clamp(Math.rint(start[j]), domain.lower(j), domain.upper(j));
      double other = start[j] > value || value == domain.lower(j) ? value + 1 : value - 1;
      boolean hasOther = domain.lower(j) <= other && other <= domain.upper(j);
      Domain.Probe trial = domain.probe();
      fix(domain, trial, j, value);
      if (domain.isEmpty() && hasOther) {
        trial.close();
        fix(domain, probe, j, other);
      }
    }
  }

  /** Fixes a column at a value in its range, and propagates. */
  void fix(Domain domain, Domain.Probe probe, int variable, double value) {
    double below = domain.isInteger(variable) ? Math.floor(Math.nextDown(value)) : value;
    if (below >= domain.lower(variable)
        && below < domain.upper(variable)
        && Double.isFinite(below)) {
      probe.restrict(variable, below, true);
    } else if (value > domain.lower(variable)) {
      probe.restrict(variable, Math.nextDown(value), true);
    }
    if (value < domain.upper(variable)) probe.restrict(variable, value, false);
    long before = propagation.work();
    propagation.tighten(domain);
    charge(WORK_PER_FIXING + propagation.work() - before);
  }

  private static double[] fixing(double[] bounds, double[] point, Domain domain) {
    double[] fixed = new double[bounds.length];
    Arrays.setAll(fixed, j -> domain.isInteger(j) ? Math.rint(point[j]) : bounds[j]);
    return fixed;
  }

  /** Infinite bounds give way to ones at this offset from the point. */
  private static double[] near(double[] bounds, double[] point, double offset) {
    double[] finite = new double[bounds.length];
    Arrays.setAll(finite, j -> Double.isFinite(bounds[j]) ? bounds[j] : point[j] + offset);
    return finite;
  }

  static double clamp(double value, double lower, double upper) {
    return Math.max(lower, Math.min(upper, value));
  }
}
