package org.surebound.bnb.internal.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.bnb.internal.points.SimpleFractions;
import org.surebound.model.Sense;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.ConeColumns;
import org.surebound.model.internal.DeclaredCone;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.conic.Rows;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.exact.ExactProjection;
import org.surebound.solvers.internal.precise.PreciseSolver;

/**
 * Guesses directions in which a model with matrices is unbounded, from the recession cone of its
 * linear rows and its cones. The steps between good points run along the boundary of that cone,
 * where rounding leads out of it.
 */
final class RecessionDirections {
  /** In products of double-doubles: about half a second. */
  private static final double WORK = 1e8;

  private static final double[] ROUNDINGS = {1e-2, 1e-4, 1e-7};

  private RecessionDirections() {}

  /** For a minimisation. Their scale is arbitrary. */
  static List<BigFraction[]> of(Problem problem, BooleanSupplier stop) {
    if (problem.cones().factors().isEmpty() || problem.objective().degree() != 1) return List.of();
    List<LinearForm> equations = new ArrayList<>();
    ConicProblem cone = recessionCone(problem, equations);
    PreciseSolver solver = new PreciseSolver(WORK, stop);
    if (!solver.affords(cone, 2)) return List.of();
    double[] inside = solver.solve(cone, 2, (lower, upper, gap) -> upper <= 0).primal().nearest();
    double longest = Arrays.stream(inside).map(Math::abs).max().orElse(0);
    if (!(longest > 0 && Double.isFinite(longest))) return List.of();
    // The integers keep their simple fractions, so that a short multiple makes them whole.
    double[] weights =
        problem.columns().stream().mapToDouble(c -> c.integer() ? 1e-9 : 1).toArray();
    ExactProjection projection = new ExactProjection(equations, weights, stop);
    List<BigFraction[]> directions = new ArrayList<>();
    for (double tolerance : ROUNDINGS) {
      List<BigFraction> rounded =
          Arrays.stream(inside)
              .mapToObj(v -> SimpleFractions.near(v / longest, tolerance))
              .toList();
      projection
          .apply(RationalVector.of(rounded))
          .ifPresent(d -> directions.add(whole(d, problem)));
    }
    return directions;
  }

  private static BigFraction[] whole(RationalVector d, Problem problem) {
    BigFraction[] ofIntegers =
        IntStream.range(0, d.length())
            .filter(j -> problem.columns().get(j).integer())
            .mapToObj(d::get)
            .toArray(BigFraction[]::new);
    BigInteger scale = Fractions.commonDenominator(ofIntegers);
    return IntStream.range(0, d.length())
        .mapToObj(j -> d.get(j).multiply(scale))
        .toArray(BigFraction[]::new);
  }

  /** It also lists its equations. The columns of the factors are left without any row. */
  private static ConicProblem recessionCone(Problem problem, List<LinearForm> equations) {
    Rows rows = new Rows();
    BitSet ofFactors = new BitSet();
    for (ConeColumns.Factor matrix : problem.cones().factors()) {
      ofFactors.set(matrix.firstOfL(), matrix.firstOfL() + matrix.entries());
      rows.add(
          new Block(Cone.SEMIDEFINITE, matrix.order()),
          columns(matrix.firstOfX(), matrix.firstOfX() + matrix.entries()));
    }
    for (DeclaredCone cone : new TreeMap<>(problem.cones().declared()).values()) {
      Coefficient half = Coefficient.of(BigFraction.of(cone.weight(), 2));
      List<LinearForm> forms =
          new ArrayList<>(
              List.of(LinearForm.variable(cone.y()).times(half), LinearForm.variable(cone.z())));
      forms.addAll(columns(cone.from(), cone.to()));
      rows.add(new Block(Cone.ROTATED, forms.size()), forms);
    }
    List<LinearForm> signed = new ArrayList<>();
    for (int j = ofFactors.nextClearBit(0);
        j < problem.columns().size();
        j = ofFactors.nextClearBit(j + 1)) {
      sort(LinearForm.variable(j), problem.columns().get(j).bounds(), equations, signed);
    }
    for (Problem.Row row : problem.rows()) {
      if (row.body().degree() == 1) sort(slope(row.body()), row.range(), equations, signed);
    }
    signed.add(slope(problem.objective()).negate().with(Coefficient.ONE.negate()));
    rows.add(new Block(Cone.NONNEGATIVE, signed.size()), signed);
    if (!equations.isEmpty()) rows.add(new Block(Cone.ZERO, equations.size()), equations);
    Layout free = new Layout(List.of(new Block(Cone.FREE, problem.columns().size())));
    return rows.problem(free, LinearForm.of(Coefficient.ZERO), Sense.MINIMIZE);
  }

  private static void sort(
      LinearForm slope, Range range, List<LinearForm> equations, List<LinearForm> signed) {
    if (range.lower() != null && range.upper() != null) {
      equations.add(slope);
    } else if (range.lower() != null || range.upper() != null) {
      signed.add(range.lower() != null ? slope : slope.negate());
    }
  }

  private static LinearForm slope(Polynomial linear) {
    return LinearForm.of(linear).with(Coefficient.ZERO);
  }

  private static List<LinearForm> columns(int from, int to) {
    return IntStream.range(from, to).mapToObj(LinearForm::variable).toList();
  }
}
