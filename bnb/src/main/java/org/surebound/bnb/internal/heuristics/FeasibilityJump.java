package org.surebound.bnb.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Row;

/**
 * After Luteberget and Sartor: a local search that needs no LP. It lessens a weighted sum of the
 * violations of the linear rows, one variable at a time, and at a local minimum gives the violated
 * rows more weight. A variable jumps to the value at which a violated row just holds.
 */
public final class FeasibilityJump implements Heuristic {
  private static final double FEASIBLE = 1e-7;
  private static final int SAMPLES = 25;

  /** A run takes this much work for each nonzero, beyond a fixed allowance. */
  private static final long WORK_PER_NONZERO = 300;

  private static final long LEAST_WORK = 200_000;

  private final SubSearch search;
  private final DiveRules rules;
  private final SubNlp subNlp;
  private final Supplier<Optional<double[]>> incumbent;
  private final SplittableRandom random;

  public FeasibilityJump(
      SubSearch search,
      DiveRules rules,
      SubNlp subNlp,
      Supplier<Optional<double[]>> incumbent,
      long seed) {
    this.search = search;
    this.rules = rules;
    this.subNlp = subNlp;
    this.incumbent = incumbent;
    random = new SplittableRandom(seed);
  }

  @Override
  public String name() {
    return "feasibility jump";
  }

  @Override
  public double shareWithoutPoint() {
    return share();
  }

  @Override
  public void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points) {
    if (incumbent.get().isPresent() || !guess.hasFractional(domain)) return;
    Optional<double[]> end = from(guess.point(), domain);
    if (end.isEmpty()) return;
    Domain.Probe probe = domain.probe();
    try (probe) {
      for (int j = 0; j < search.variables() && !search.isStopped(); j++) {
        if (domain.isInteger(j)) search.tryToFix(domain, j, end.get()[j]);
      }
      search.run(domain, rules.nearest(), 1, 1, points);
    }
  }

  /** A value for each column that meets the linear rows, if a walk from this start finds them. */
  Optional<double[]> from(double[] start, Domain domain) {
    Walk walk = new Walk(domain, start);
    boolean feasible = walk.reachesFeasibility();
    subNlp.charge(walk.work);
    return feasible ? Optional.of(walk.x) : Optional.empty();
  }

  /** One search, in which a product is a variable like any other. */
  private final class Walk {
    private final Domain domain;
    private final List<Row> rows;
    private final SparseMatrix byColumn;
    private final double[] x;
    private final double[] activities;
    private final double[] weights;
    private final IntArrayList violated = new IntArrayList();
    private final BitSet listed = new BitSet();
    private long work;

    Walk(Domain domain, double[] start) {
      this.domain = domain;
      rows = domain.lifting().rows();
      x = new double[start.length];
      Arrays.setAll(x, j -> admissible(j, Math.rint(start[j]), start[j]));
      List<SparseVector> normals = new ArrayList<>();
      activities = new double[rows.size()];
      weights = new double[rows.size()];
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        normals.add(new SparseVector(row.columns(), row.approximateCoefficients()));
        activities[i] = row.activityAt(x);
        weights[i] = 1;
        list(i);
      }
      byColumn = SparseMatrix.of(normals).transposed(x.length);
    }

    boolean reachesFeasibility() {
      long limit = LEAST_WORK + WORK_PER_NONZERO * byColumn.values().length;
      while (!violated.isEmpty() && work < limit && !search.isStopped()) {
        int place = random.nextInt(violated.size());
        int i = violated.getInt(place);
        if (violation(i, activities[i]) > 0) {
          mend(i);
        } else {
          violated.set(place, violated.topInt());
          violated.popInt();
          listed.clear(i);
        }
      }
      return violated.isEmpty();
    }

    /** Makes the best of some jumps if that gains, and else gives the row more weight. */
    private void mend(int i) {
      Row row = rows.get(i);
      double shortfall = (activities[i] < row.lower() ? row.lower() : row.upper()) - activities[i];
      int best = -1;
      double bestValue = 0;
      double bestGain = 0;
      int first = random.nextInt(Math.max(1, row.size()));
      for (int t = 0, tried = 0; t < row.size() && tried < SAMPLES; t++) {
        int k = (first + t) % row.size();
        int j = row.column(k);
        double target = x[j] + shortfall / row.low(k);
        double value =
            admissible(
                j,
                target > x[j] ? Math.ceil(target - FEASIBLE) : Math.floor(target + FEASIBLE),
                target);
        if (value == x[j] || !Double.isFinite(value)) continue;
        tried++;
        double gain = gainOf(j, value);
        if (gain <= bestGain) continue;
        best = j;
        bestValue = value;
        bestGain = gain;
      }
      work += SAMPLES;
      if (best >= 0) {
        jump(best, bestValue);
      } else {
        weights[i] += 1 + weights[i] / 10;
      }
    }

    private double admissible(int j, double ifInteger, double otherwise) {
      return SubNlp.clamp(
          domain.isInteger(j) ? ifInteger : otherwise, domain.lower(j), domain.upper(j));
    }

    private double gainOf(int j, double value) {
      double gain = 0;
      Pattern pattern = byColumn.pattern();
      for (int t = pattern.start()[j]; t < pattern.start()[j + 1]; t++) {
        int i = pattern.column()[t];
        double moved = activities[i] + byColumn.values()[t] * (value - x[j]);
        gain += weights[i] * (violation(i, activities[i]) - violation(i, moved));
        work += 4;
      }
      return gain;
    }

    private void jump(int j, double value) {
      Pattern pattern = byColumn.pattern();
      for (int t = pattern.start()[j]; t < pattern.start()[j + 1]; t++) {
        activities[pattern.column()[t]] += byColumn.values()[t] * (value - x[j]);
        list(pattern.column()[t]);
      }
      x[j] = value;
    }

    private void list(int i) {
      if (listed.get(i) || violation(i, activities[i]) == 0) return;
      listed.set(i);
      violated.add(i);
    }

    private double violation(int i, double activity) {
      double miss = Math.max(rows.get(i).lower() - activity, activity - rows.get(i).upper());
      return miss > FEASIBLE ? miss : 0;
    }
  }
}
