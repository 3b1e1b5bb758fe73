package org.surebound.verify.internal.conditioning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surebound.model.Sense;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.conic.Rows;

/**
 * The convex problems whose least value is the distance from a minimisation's data to data whose
 * dual is infeasible. By Renegar's theorem that is
 *
 * <pre>
 * {@code  min  max(distance of A x from the rows' cone, c'x, 0)  over x in its cone with |x| >= 1.  }
 * </pre>
 *
 * With the norms of {@link DataNorm}, {@code |x| >= 1} is a union of half-spaces, as in Freund,
 * Ordonez and Toh: one of the free coordinates is at least 1 in magnitude, or the trace is.
 */
public final class DistanceProblems {
  private final ConicProblem problem;
  private final Layout variables;
  private final List<LinearForm> rows;
  private final int[] equations;

  /** The new variables: the objective, the distance of the cones, and that of each equation. */
  private final int worst;

  private final int shift;
  private final int firstResidual;

  public DistanceProblems(ConicProblem minimization) {
    problem = minimization;
    rows = LinearForm.rowsOf(problem).stream().map(row -> row.with(Coefficient.ZERO)).toList();
    equations = problem.rows().coordinatesIn(Cone.ZERO).stream().toArray();
    worst = problem.variables().dimension();
    shift = worst + 1;
    firstResidual = shift + 1;
    List<Block> blocks = new ArrayList<>(problem.variables().blocks());
    blocks.add(new Block(Cone.NONNEGATIVE, 2 + equations.length));
    variables = new Layout(blocks);
  }

  /** One problem for each half-space. */
  public List<Supplier<ConicProblem>> all() {
    LinearForm.Builder trace = new LinearForm.Builder();
    problem.variables().signedCoordinates().stream().forEach(j -> trace.add(j, Coefficient.ONE));
    Stream<LinearForm> free =
        problem.variables().coordinatesIn(Cone.FREE).stream().mapToObj(LinearForm::variable);
    return Stream.concat(Stream.of(trace.build()), free.flatMap(x -> Stream.of(x, x.negate())))
        .filter(size -> !size.isConstant())
        .<Supplier<ConicProblem>>map(size -> () -> within(size))
        .toList();
  }

  private ConicProblem within(LinearForm size) {
    Rows all = new Rows();
    Layout cones = problem.rows();
    BitSet signed = cones.signedCoordinates();
    for (int k = 0; k < cones.count(); k++) {
      if (cones.block(k).cone() == Cone.ZERO || cones.block(k).cone() == Cone.FREE) continue;
      all.add(
          cones.block(k),
          IntStream.range(cones.start(k), cones.end(k))
              .mapToObj(i -> signed.get(i) ? plus(rows.get(i), shift) : rows.get(i))
              .toList());
    }
    List<LinearForm> inequalities = new ArrayList<>();
    LinearForm.Builder distance = new LinearForm.Builder().add(shift, Coefficient.ONE);
    for (int e = 0; e < equations.length; e++) {
      inequalities.add(plus(rows.get(equations[e]), firstResidual + e));
      inequalities.add(plus(rows.get(equations[e]).negate(), firstResidual + e));
      distance.add(firstResidual + e, Coefficient.ONE);
    }
    inequalities.add(plus(distance.build().negate(), worst));
    inequalities.add(plus(problem.objective().with(Coefficient.ZERO).negate(), worst));
    inequalities.add(size.with(Coefficient.ONE.negate()));
    all.add(new Block(Cone.NONNEGATIVE, inequalities.size()), inequalities);
    return all.problem(variables, LinearForm.variable(worst), Sense.MINIMIZE);
  }

  private static LinearForm plus(LinearForm form, int variable) {
    return new LinearForm.Builder().add(form).add(variable, Coefficient.ONE).build();
  }
}
