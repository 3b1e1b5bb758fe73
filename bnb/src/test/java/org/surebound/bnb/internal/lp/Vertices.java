package org.surebound.bnb.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/** The truth about a tiny linear program, from every intersection of its planes in rationals. */
public final class Vertices {
  /** Beyond every vertex of the tests' programs. */
  private static final BigFraction FAR = BigFraction.of(10).pow(200);

  private final Problem problem;
  private final int size;
  private final Set<Polynomial> planes = new LinkedHashSet<>();
  private final List<List<BigFraction>> feasible = new ArrayList<>();

  /** A program without vertices, or with a ray, is cut down to a huge box. */
  private Vertices(Problem problem, BigFraction radius) {
    this.problem = problem.asMinimization();
    size = problem.columns().size();
    for (int j = 0; j < size; j++) {
      Range bounds = problem.columns().get(j).bounds();
      addSides(
          Polynomial.variable(j),
          new Range(
              Objects.requireNonNullElse(bounds.lower(), radius.negate()),
              Objects.requireNonNullElse(bounds.upper(), radius)));
    }
    for (Problem.Row row : problem.rows()) addSides(row.body(), row.range());
    visit(List.copyOf(planes), new ArrayList<>());
  }

  public static Vertices of(Problem problem) {
    return new Vertices(problem, FAR);
  }

  public boolean isInfeasible() {
    return feasible.isEmpty();
  }

  /** Whether a larger box has a lower minimum. */
  public boolean isUnbounded() {
    return !isInfeasible()
        && optimal().isEmpty()
        && !new Vertices(problem, FAR.multiply(2)).minimum().equals(minimum());
  }

  /** Of the objective, negated if it is to be maximised. */
  public BigFraction minimum() {
    return feasible.stream().map(this::objective).min(Comparator.naturalOrder()).orElseThrow();
  }

  /** The optimal vertices that do not owe their existence to the box. */
  public List<List<BigFraction>> optimal() {
    BigFraction minimum = minimum();
    return feasible.stream()
        .filter(x -> x.stream().allMatch(entry -> entry.abs().compareTo(FAR) < 0))
        .filter(x -> objective(x).equals(minimum))
        .distinct()
        .toList();
  }

  private BigFraction objective(List<BigFraction> x) {
    return problem.objective().valueAt(x.toArray(BigFraction[]::new));
  }

  public static boolean isFeasible(Problem problem, BigFraction[] x) {
    return IntStream.range(0, x.length)
            .allMatch(j -> problem.columns().get(j).bounds().contains(x[j]))
        && problem.rows().stream().allMatch(row -> row.range().contains(row.body().valueAt(x)));
  }

  private void addSides(Polynomial body, Range range) {
    Stream.of(range.lower(), range.upper())
        .filter(Objects::nonNull)
        .forEach(side -> planes.add(body.plus(Polynomial.constant(side.negate()))));
  }

  private void visit(List<Polynomial> candidates, List<Polynomial> tight) {
    if (tight.size() == size) {
      intersection(tight)
          .filter(x -> isFeasible(problem, x))
          .map(List::of)
          .ifPresent(feasible::add);
      return;
    }
    for (int k = 0; k < candidates.size(); k++) {
      tight.add(candidates.get(k));
      visit(candidates.subList(k + 1, candidates.size()), tight);
      tight.remove(tight.size() - 1);
    }
  }

  /** Cramer's rule. */
  private Optional<BigFraction[]> intersection(List<Polynomial> tight) {
    BigFraction[][] columns = new BigFraction[size + 1][size];
    for (BigFraction[] column : columns) Arrays.fill(column, BigFraction.ZERO);
    for (int i = 0; i < size; i++) {
      for (Polynomial.Term term : tight.get(i).terms()) {
        int j = term.monomial().degree() == 0 ? size : term.monomial().factor(0);
        columns[j][i] = term.coefficient();
      }
    }
    BigFraction determinant = determinant(List.of(columns).subList(0, size));
    if (determinant.isZero()) return Optional.empty();
    BigFraction[] x = new BigFraction[size];
    for (int j = 0; j < size; j++) {
      BigFraction[][] replaced = Arrays.copyOf(columns, size);
      replaced[j] = columns[size];
      x[j] = determinant(List.of(replaced)).divide(determinant).negate();
    }
    return Optional.of(x);
  }

  /** Of the leading square of these columns, by expansion along its last row. */
  private static BigFraction determinant(List<BigFraction[]> columns) {
    BigFraction sum = columns.isEmpty() ? BigFraction.ONE : BigFraction.ZERO;
    for (int j = 0; j < columns.size(); j++) {
      List<BigFraction[]> minor = new ArrayList<>(columns);
      BigFraction entry = minor.remove(j)[columns.size() - 1];
      sum = (entry.isZero() ? entry : entry.multiply(determinant(minor))).subtract(sum);
    }
    return sum;
  }
}
