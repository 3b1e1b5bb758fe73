package org.surebound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/** The exact minimum of a small problem, by methods that share nothing with the solver. */
final class Enumeration {
  private final Problem problem;
  private final int size;
  private BigFraction[] best;
  private BigFraction least;
  private final List<BigFraction[]> ties = new ArrayList<>();

  private Enumeration(Problem problem) {
    this.problem = problem.asMinimization();
    this.size = problem.columns().size();
  }

  /** All optima in integers, or else all that are the only stationary point of a face. */
  static List<BigFraction[]> optimaOf(Problem problem) {
    Enumeration all = new Enumeration(problem);
    if (problem.columns().get(0).integer()) {
      all.assignFrom(0, new BigFraction[all.size]);
    } else {
      all.visitAllFaces();
    }
    return all.ties;
  }

  /** By whichever method fits. */
  static Optional<BigFraction[]> optimumOf(Problem problem) {
    boolean discrete = problem.columns().stream().allMatch(Problem.Column::integer);
    return discrete ? overIntegers(problem) : overFaces(problem);
  }

  /**
   * An optimal point of a problem in bounded integers. After them may come continuous variables
   * with a bound, in which it is linear and not unbounded.
   */
  static Optional<BigFraction[]> overIntegers(Problem problem) {
    Enumeration all = new Enumeration(problem);
    all.assignFrom(0, new BigFraction[all.size]);
    return Optional.ofNullable(all.best);
  }

  /**
   * An optimal point of a quadratic over a polytope. Some optimum is the only stationary point of
   * its face's affine hull: from any other, a line of equal values leads to a smaller face.
   */
  static Optional<BigFraction[]> overFaces(Problem problem) {
    Enumeration all = new Enumeration(problem);
    all.visitAllFaces();
    return Optional.ofNullable(all.best);
  }

  private void visitAllFaces() {
    Set<Polynomial> planes = new LinkedHashSet<>();
    for (int j = 0; j < size; j++) {
      addSides(planes, Polynomial.variable(j), problem.columns().get(j).bounds());
    }
    for (Problem.Row row : problem.rows()) addSides(planes, row.body(), row.range());
    visitFaces(List.copyOf(planes), new ArrayList<>());
  }

  /** Completes values of the first so many variables by an optimum over the others. */
  private void solveRest(int integers, BigFraction[] point) {
    UnaryOperator<Polynomial> rest =
        sum ->
            sum.substitute(point)
                .withMonomials(m -> m.degree() == 0 ? m : Monomial.of(m.factor(0) - integers));
    List<Problem.Row> rows = new ArrayList<>();
    for (Problem.Row row : problem.rows()) {
      Polynomial body = rest.apply(row.body());
      if (body.degree() == 0 && !row.range().contains(body.constantTerm())) return;
      if (body.degree() > 0) rows.add(new Problem.Row(row.name(), body, row.range()));
    }
    List<Problem.Column> columns = problem.columns().subList(integers, size);
    overFaces(new Problem(columns, rows, problem.sense(), rest.apply(problem.objective())))
        .ifPresent(
            values -> {
              BigFraction[] whole = point.clone();
              System.arraycopy(values, 0, whole, integers, values.length);
              consider(whole);
            });
  }

  private static void addSides(Set<Polynomial> planes, Polynomial body, Range range) {
    Stream.of(range.lower(), range.upper())
        .filter(Objects::nonNull)
        .forEach(side -> planes.add(body.plus(Polynomial.constant(side.negate()))));
  }

  private void assignFrom(int variable, BigFraction[] point) {
    if (variable == size) {
      consider(point.clone());
      return;
    }
    if (!problem.columns().get(variable).integer()) {
      solveRest(variable, point);
      return;
    }
    Range bounds = problem.columns().get(variable).bounds();
    for (int v = bounds.lower().intValue(); v <= bounds.upper().intValue(); v++) {
      point[variable] = BigFraction.of(v);
      assignFrom(variable + 1, point);
    }
  }

  private void visitFaces(List<Polynomial> candidates, List<Polynomial> tight) {
    stationaryPoint(tight).ifPresent(this::consider);
    for (int k = 0; k < candidates.size() && tight.size() < size; k++) {
      Polynomial next = candidates.get(k);
      // Parallel planes make the system singular, whatever else is added.
      if (tight.stream().anyMatch(plane -> plane.plus(next.negate()).degree() == 0)) continue;
      tight.add(next);
      visitFaces(candidates.subList(k + 1, candidates.size()), tight);
      tight.remove(tight.size() - 1);
    }
  }

  /** Solves the KKT system, whose last column is minus the right-hand side, if it is regular. */
  private Optional<BigFraction[]> stationaryPoint(List<Polynomial> tight) {
    int order = size + tight.size();
    BigFraction[][] kkt = new BigFraction[order][order + 1];
    for (BigFraction[] row : kkt) Arrays.fill(row, BigFraction.ZERO);
    for (Polynomial.Term term : problem.objective().terms()) {
      int[] factors = term.monomial().factors();
      for (int k = 0; k < factors.length; k++) {
        int other = factors.length == 1 ? order : factors[1 - k];
        kkt[factors[k]][other] = kkt[factors[k]][other].add(term.coefficient());
      }
    }
    for (int i = 0; i < tight.size(); i++) {
      for (Polynomial.Term term : tight.get(i).terms()) {
        int column = term.monomial().degree() == 0 ? order : term.monomial().factor(0);
        kkt[size + i][column] = term.coefficient();
        if (column < size) kkt[column][size + i] = term.coefficient();
      }
    }
    if (!diagonalize(kkt)) return Optional.empty();
    BigFraction[] point = new BigFraction[size];
    Arrays.setAll(point, j -> kkt[j][order].divide(kkt[j][j]).negate());
    return Optional.of(point);
  }

  private static boolean diagonalize(BigFraction[][] matrix) {
    for (int k = 0; k < matrix.length; k++) {
      int pivot = k;
      while (pivot < matrix.length && matrix[pivot][k].isZero()) pivot++;
      if (pivot == matrix.length) return false;
      Collections.swap(Arrays.asList(matrix), k, pivot);
      for (int i = 0; i < matrix.length; i++) {
        if (i == k || matrix[i][k].isZero()) continue;
        BigFraction factor = matrix[i][k].divide(matrix[k][k]);
        for (int j = k; j <= matrix.length; j++) {
          if (matrix[k][j].isZero()) continue;
          matrix[i][j] = matrix[i][j].subtract(factor.multiply(matrix[k][j]));
        }
      }
    }
    return true;
  }

  private void consider(BigFraction[] point) {
    if (!IntStream.range(0, size)
        .allMatch(j -> problem.columns().get(j).bounds().contains(point[j]))) {
      return;
    }
    BigFraction value = problem.objective().valueAt(point);
    if ((best == null || value.compareTo(least) <= 0)
        && problem.rows().stream().allMatch(r -> r.range().contains(r.body().valueAt(point)))) {
      if (best == null || value.compareTo(least) < 0) {
        ties.clear();
        best = point;
      }
      ties.add(point);
      least = value;
    }
  }
}
