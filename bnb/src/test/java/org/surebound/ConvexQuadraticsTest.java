package org.surebound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.cuts.PerspectiveSeparator;
import org.surebound.relaxations.internal.qp.LagrangianBound;
import org.surebound.relaxations.internal.qp.QpRelaxation;

/** The QP relaxation and the Lagrangian bound against known optima, each with its certificate. */
class ConvexQuadraticsTest {
  private static final int MODELS = Integer.getInteger("convex.models", 10);

  @Test
  void aPlantedQpClosesAtTheRoot() {
    for (long seed = 0; seed < 2 * MODELS; seed++) {
      Planted qp = new Planted(seed, 12, seed % 2 == 0 ? 30 : 5, seed % 4 == 0 ? 1 : 0.3);
      Result result = solve(qp.model, qp.optimum(), seed % 3 == 0 ? QpRelaxation.NAME : "");
      if (seed % 3 == 0) continue;
      assertThat(callsOf(result, QpRelaxation.NAME)).as("seed %d", seed).isPositive();
      assertThat(result.nodes()).as("seed %d", seed).isEqualTo(1);
    }
  }

  @Test
  void aDefiniteQpNeedsNoBounds() {
    Planted qp = new Planted(1, 100, 130, 1);
    assertThat(solve(qp.model, qp.optimum(), "").nodes()).isEqualTo(1);
  }

  /** The matrix is too large for exact elimination, so it is proved only after a shift. */
  @Test
  void aSingularQpPaysForItsShiftOnTheBox() {
    Planted qp = new Planted(2, 64, 30, 0);
    assertThat(solve(qp.model, qp.optimum(), "").nodes()).isEqualTo(1);
  }

  @Test
  void fewSquaresOfManyFreeVariablesStayFactored() {
    Random random = new Random(1);
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 70, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    Expression first = combination(x, random);
    Expression squares = first.pow(2);
    for (int k = 0; k < 9; k++) squares = squares.plus(combination(x, random).minus(k).pow(2));
    model.add("away", first.ge(3));
    model.minimize(squares);
    Proofs.assertOptimum(Certified.solve(model, Proofs.ONE_THREAD), BigFraction.of(9));
  }

  @Test
  void theBestTwoAssetsAreFound() {
    for (long seed = 0; seed < MODELS; seed++) {
      Model model = twoAssets(seed);
      Result result =
          solve(model, bestPair(model.snapshot()), seed % 3 == 0 ? PerspectiveSeparator.NAME : "");
      assertThat(callsOf(result, QpRelaxation.NAME)).as("seed %d", seed).isPositive();
    }
  }

  @Test
  void denseIntegerQpsAgreeWithEnumeration() {
    for (long seed = 0; seed < MODELS; seed++) {
      Random random = new Random(seed);
      Model model = new Model();
      Variable[] n = model.integerArray("n", 6, -1, 1);
      model.add("row", combination(n, random).between(1, 1 + random.nextInt(3)));
      model.minimize(squares(n, random.nextInt(3, 9), random).plus(combination(n, random)));
      Optional<BigFraction[]> optimum = Enumeration.overIntegers(model.snapshot());
      if (optimum.isPresent()) {
        solve(model, optimum.get(), "");
      } else {
        assertThat(Certified.solve(model, Proofs.ONE_THREAD).status()).isEqualTo(Status.INFEASIBLE);
      }
    }
  }

  /** Were it taken for convex, its stationary point at 0 would pass for the optimum. */
  @Property(seed = "1", tries = 12)
  void aBarelyIndefiniteFormKeepsItsOptimumAtACorner(@ForAll long seed) {
    Random random = new Random(seed);
    int digits = random.nextInt(3, 10);
    BigDecimal far = BigDecimal.TEN.pow(digits);
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 7, -far.doubleValue(), far.doubleValue());
    Expression form = x[0].pow(2).times(BigDecimal.valueOf(-1, 2 * digits));
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        form = form.plus(x[i].minus(x[j]).pow(2).times(random.nextInt(1, 9)));
      }
    }
    model.minimize(form);
    Result result = Certified.solve(model, Proofs.ONE_THREAD.withNodeLimit(5));
    assertThat(result.optimum().lower()).isLessThanOrEqualTo(-1);
  }

  /** The sphere is no convex set, but its multiplier makes the Lagrangian convex. */
  @Test
  void theLagrangianClosesATrustRegionProblemAtTheRoot() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 16, -1, 1);
    Expression norm = Expression.dot(x, x);
    model.add("sphere", norm.eq(1));
    Expression form = norm.times(-3).minus(Expression.sum(x).times(2));
    for (int j = 1; j < x.length; j++) form = form.plus(x[j].minus(x[j / 2]).pow(2).times(j));
    model.minimize(form);
    Result result = Certified.solve(model, Proofs.ONE_THREAD.withRelaxation(Relaxation.LP));
    Proofs.assertOptimum(result, BigFraction.of(-11));
    assertThat(result.nodes()).isEqualTo(1);
    assertThat(result.statistics())
        .anyMatch(line -> line.name().equals(LagrangianBound.NAME) && line.successes() > 0);
  }

  private static Result solve(Model model, BigFraction[] optimum, String without) {
    Settings settings = Proofs.ONE_THREAD.settings().withTechniques(name -> !name.equals(without));
    Result result = Certified.search(model, Proofs.ONE_THREAD, settings.keeping(optimum));
    Proofs.assertOptimum(result, model.snapshot().objective().valueAt(optimum));
    return result;
  }

  private static long callsOf(Result result, String technique) {
    return result.statistics().stream()
        .filter(line -> line.name().equals(technique))
        .mapToLong(Statistic::calls)
        .sum();
  }

  /** The amounts come first, and then their switches. Each amount that is held is at least 1/4. */
  private static Model twoAssets(long seed) {
    Random random = new Random(seed);
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 18, 0, 1);
    Variable[] held = model.binaryArray("held", x.length);
    Expression fees = Expression.constant(0);
    for (int j = 0; j < x.length; j++) {
      model.add("off" + j, x[j].le(held[j]));
      model.add("least" + j, x[j].times(4).ge(held[j]));
      fees = fees.plus(held[j].times(BigDecimal.valueOf(random.nextInt(9), 1)));
    }
    model.add("budget", Expression.sum(x).eq(1));
    model.add("few", Expression.sum(held).le(2));
    model.minimize(squares(x, seed % 4 == 0 ? 12 : 40, random).plus(fees));
    return model;
  }

  /** On each pair the objective is a parabola in the first asset's share. */
  private static BigFraction[] bestPair(Problem problem) {
    int assets = problem.columns().size() / 2;
    Polynomial f = problem.objective();
    List<BigFraction[]> points = new ArrayList<>();
    for (int i = 0; i < assets; i++) {
      points.add(holding(assets, i, i, BigFraction.ONE));
      for (int j = 0; j < i; j++) {
        BigFraction own = f.valueAt(holding(assets, i, j, BigFraction.ONE));
        BigFraction other = f.valueAt(holding(assets, i, j, BigFraction.ZERO));
        BigFraction even = f.valueAt(holding(assets, i, j, BigFraction.of(1, 2)));
        BigFraction bend = own.add(other).subtract(even.multiply(2)).multiply(4);
        BigFraction offset = other.subtract(own).divide(bend);
        if (offset.abs().doubleValue() > 0.25) offset = BigFraction.of(offset.signum(), 4);
        points.add(holding(assets, i, j, offset.add(BigFraction.of(1, 2))));
      }
    }
    return Collections.min(
        points, Comparator.comparingDouble(point -> f.valueAt(point).doubleValue()));
  }

  private static BigFraction[] holding(int assets, int i, int j, BigFraction share) {
    BigFraction[] point = new BigFraction[2 * assets];
    Arrays.fill(point, BigFraction.ZERO);
    point[j] = BigFraction.ONE.subtract(share);
    point[i] = share;
    point[assets + i] = BigFraction.ONE;
    point[assets + j] = BigFraction.ONE;
    return point;
  }

  private static Expression combination(Expression[] x, Random random) {
    BigDecimal[] weights = new BigDecimal[x.length];
    Arrays.setAll(weights, j -> BigDecimal.valueOf(random.nextInt(-9, 10), 1));
    return Expression.dot(weights, x);
  }

  /** A tenth of x'G'G x for a random G with so many rows, multiplied out. */
  private static Expression squares(Expression[] x, int rank, Random random) {
    return Expression.quadraticForm(gram(x.length, rank, random), x).dividedBy(10);
  }

  private static double[][] gram(int order, int rank, Random random) {
    double[][] q = new double[order][order];
    for (int k = 0; k < rank; k++) {
      int[] g = random.ints(order, -3, 4).toArray();
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) q[i][j] += g[i] * g[j];
      }
    }
    return q;
  }

  /** A convex QP whose KKT conditions hold at a point of integers, often degenerately. */
  private static final class Planted {
    final Model model = new Model();
    private final double[] point;

    /** Only a definite one gets free variables, in about this share. */
    Planted(long seed, int order, int rank, double freeShare) {
      Random random = new Random(seed);
      point = random.ints(order, -3, 4).asDoubleStream().toArray();
      double[][] q = gram(order, rank, random);
      Variable[] x = new Variable[order];
      double[] costs = new double[order];
      for (int j = 0; j < order; j++) {
        boolean free = rank > order && random.nextDouble() < freeShare;
        int below = random.nextInt(3);
        double lower = free ? NEGATIVE_INFINITY : point[j] - below;
        x[j] = model.continuous("x" + j, lower, free ? POSITIVE_INFINITY : point[j] + 1);
        if (!free && below == 0) costs[j] = random.nextInt(3);
        for (int i = 0; i < order; i++) costs[j] -= 2 * q[j][i] * point[i];
      }
      Expression objective = Expression.quadraticForm(q, x).plus(Expression.dot(costs, x));
      Expression[] offsets = new Expression[order];
      Arrays.setAll(offsets, j -> x[j].minus(point[j]));
      for (int i = random.nextInt(4); i > 0; i--) {
        Expression row = combination(offsets, random);
        model.add("row" + i, random.nextBoolean() ? row.ge(0) : row.eq(0));
        if (random.nextBoolean()) model.add("again" + i, row.times(3).ge(0));
        objective = objective.plus(row.times(random.nextInt(3)));
      }
      model.minimize(objective.dividedBy(10));
    }

    BigFraction[] optimum() {
      return Arrays.stream(point).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
    }
  }
}
