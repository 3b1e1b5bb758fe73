package org.surebound;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.surebound.bnb.internal.conic.Footprint;
import org.surebound.bnb.internal.lp.LpOutcome;
import org.surebound.bnb.internal.results.ConicNames;
import org.surebound.bnb.internal.results.Enclosures;
import org.surebound.bnb.internal.solve.LinearRun;
import org.surebound.bnb.internal.solve.Run;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConstraintBlock;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.PolynomialForm;
import org.surebound.model.internal.tolerance.Tolerance;
import org.surebound.solvers.internal.lp.Side;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.vertices.BasicSolution;
import org.surebound.verify.internal.vertices.VertexSearch;

/**
 * The optimal vertices of a linear model, which may have interval data: Krawczyk's enclosure of
 * one, and Jansson's search through its neighbours. Immutable.
 */
public final class OptimalVertices {
  /** Krawczyk's method keeps a few dense matrices of intervals. */
  private static final double BYTES_A_MATRIX_ENTRY = 250;

  /** The point and the multipliers of one basis, in every problem of the family. */
  public static final class Vertex {
    private final ConicNames names;
    private final BasicSolution solution;

    private Vertex(ConicNames names, BasicSolution solution) {
      this.names = names;
      this.solution = solution;
    }

    /** Whether it is optimal in every problem. If not, it may be so in some. */
    public boolean provedOptimal() {
      return solution.isOptimal();
    }

    /** Bounds on an expression's value there. */
    public Enclosure enclosure(Affine expression) {
      return names.enclose(expression, solution.values());
    }

    /** Bounds on a constraint's multipliers, with the signs of {@link ConicResult}. */
    public List<Enclosure> multipliers(ConstraintBlock constraint) {
      return names.part(constraint, solution.multipliers(), names.variables());
    }
  }

  private final List<Vertex> vertices;
  private final boolean unique;
  private final boolean complete;
  private final Enclosure optimum;

  private OptimalVertices(ConicModel model, List<BasicSolution> found, boolean searchedAll) {
    ConicNames names = new ConicNames(model, Tolerance.NONE.loosen(model.snapshot()));
    Optional<BasicSolution> only = found.stream().filter(BasicSolution::isOnlyOptimum).findFirst();
    unique = only.isPresent();
    complete = unique || searchedAll;
    Set<List<Interval>> points = new HashSet<>();
    vertices =
        only.map(List::of).orElse(found).stream()
            .filter(BasicSolution::isVertex)
            .sorted(Comparator.comparing(solution -> !solution.isOptimal()))
            .filter(solution -> points.add(pointOf(solution, names.variables())))
            .map(solution -> new Vertex(names, solution))
            .toList();
    Interval minimum =
        found.stream()
            .filter(BasicSolution::isOptimal)
            .findFirst()
            .map(BasicSolution::objective)
            .orElseGet(() -> searchedAll ? hull(found) : Interval.ALL);
    optimum = Enclosures.ofMinimum(minimum.lower(), minimum.upper(), model.sense());
  }

  /**
   * Searches until it has all of them, has seen 2,000 bases, or a limit of the options is reached.
   * A model whose midpoint problem has no optimum gets no vertices.
   *
   * @throws IllegalArgumentException if the model has a second-order or semidefinite cone
   */
  public static OptimalVertices of(ConicModel model, Options options) {
    ConicProblem problem = model.snapshot().asMinimization();
    if (!problem.isLinear()) {
      throw new IllegalArgumentException("only a linear model has vertices to enclose");
    }
    double order = problem.isExact() ? 0 : model.dimension();
    options.forRun().requireMemory(Footprint.bytes(problem) + BYTES_A_MATRIX_ENTRY * order * order);
    Run run = options.withProgressListener(midpoint -> {}).startRun(model.sense());
    LpOutcome middle = LinearRun.solve(PolynomialForm.of(problem.midpoint()), run).lp();
    if (middle.proof().minimum().isEmpty()) return new OptimalVertices(model, List.of(), false);
    BitSet basis = new BitSet();
    for (int k = 0; k < middle.sides().size(); k++) {
      basis.set(k, middle.sides().get(k) != Side.INACTIVE);
    }
    VertexSearch search = new VertexSearch(problem, basis, new Budget(Long.MAX_VALUE, run::poll));
    return new OptimalVertices(model, search.found(), search.isComplete());
  }

  /** Those that are proved optimal come first. A degenerate vertex may appear more than once. */
  public List<Vertex> vertices() {
    return vertices;
  }

  /** Whether every problem is proved to have just one optimal point, which is in the one vertex. */
  public boolean unique() {
    return unique;
  }

  /**
   * Whether every problem is proved to have an optimum, and all its optimal vertices are listed.
   */
  public boolean complete() {
    return complete;
  }

  /** Bounds on the optimal value of every problem. They may be infinite. */
  public Enclosure optimum() {
    return optimum;
  }

  private static List<Interval> pointOf(BasicSolution solution, int variables) {
    return IntStream.range(0, variables)
        .mapToObj(j -> solution.values().get(j).plus(Interval.ZERO))
        .toList();
  }

  private static Interval hull(List<BasicSolution> found) {
    return new Interval(
        found.stream().mapToDouble(s -> s.objective().lower()).min().orElseThrow(),
        found.stream().mapToDouble(s -> s.objective().upper()).max().orElseThrow());
  }
}
