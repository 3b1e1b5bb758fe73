package org.surebound.verify.internal.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surebound.model.Sense;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.algebra.AffineMap;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * A conic problem that was derived from the user's by exact steps, and so has a {@link Role}. For a
 * family, the same steps turn each member of the user's family into a member of this one.
 */
public final class Formulation {
  private final ConicProblem users;
  private final ConicProblem problem;
  private final Role role;

  /** Null if there was no reduction. */
  private final @Nullable Provenance provenance;

  /** Whether this is derived from the dual of a reduced problem, and not from the user's dual. */
  private final boolean relaxed;

  private @Nullable AffineMap rows;
  private @Nullable AffineMap objective;

  private Formulation(
      ConicProblem users,
      ConicProblem problem,
      Role role,
      @Nullable Provenance provenance,
      boolean relaxed) {
    this.users = users;
    this.problem = problem;
    this.role = role;
    this.provenance = provenance;
    this.relaxed = relaxed;
  }

  /** The user's problem, as a minimisation. */
  public static Formulation of(ConicProblem problem) {
    return new Formulation(problem, problem.asMinimization(), Role.PRIMAL, null, false);
  }

  public ConicProblem problem() {
    return problem;
  }

  public Role role() {
    return role;
  }

  /** Whether its variables are those of the user's problem or of that problem's own dual. */
  public boolean hasUsersVariables() {
    return !relaxed;
  }

  /** Whether no reduction has had a part in it. */
  public boolean isUnreduced() {
    return provenance == null && !relaxed;
  }

  /** The dual of a primal formulation. */
  public Formulation dual() {
    if (role != Role.PRIMAL) throw new IllegalStateException("no dual of a " + role);
    return new Formulation(users, problem.dual(), Role.DUAL, null, provenance != null);
  }

  /**
   * The directions d on which a feasible point stays feasible while its objective falls: A d is in
   * the rows' cone, and a last row says {@code -c'd - 1 >= 0}. There is no objective.
   */
  public Formulation rays() {
    Role rayRole =
        switch (role) {
          case PRIMAL -> Role.PRIMAL_RAY;
          case DUAL -> Role.DUAL_RAY;
          case PRIMAL_RAY, DUAL_RAY -> throw new IllegalStateException("no rays of a " + role);
        };
    int last = problem.rows().dimension();
    List<Block> blocks = new ArrayList<>(problem.rows().blocks());
    blocks.add(new Block(Cone.NONNEGATIVE, 1));
    List<ConicProblem.Entry> matrix = new ArrayList<>(problem.matrix());
    for (ConicProblem.Term cost : problem.costs()) {
      matrix.add(new ConicProblem.Entry(last, cost.index(), cost.value().negate()));
    }
    ConicProblem homogeneous =
        new ConicProblem(
            problem.variables(),
            new Layout(blocks),
            matrix,
            List.of(new ConicProblem.Term(last, Coefficient.ONE.negate())),
            List.of(),
            Coefficient.ZERO,
            Sense.MINIMIZE);
    return new Formulation(users, homogeneous, rayRole, provenance, relaxed);
  }

  /** Whether both were derived from the same problem of the user's. */
  boolean isRelatedTo(Formulation other) {
    // That tests identity first, which spares a cold JVM the generation of the record's equals.
    return Objects.equals(users, other.users);
  }

  /** Encloses A x + b over a box. */
  public IntervalVector rowsOver(IntervalVector x) {
    return rows().apply(x);
  }

  /** Encloses A x over a box. */
  public IntervalVector linearPartOver(IntervalVector x) {
    AffineMap map = rows();
    IntervalVector none = IntervalVector.zeros(map.rows());
    return new AffineMap(map.columns(), map.start(), map.column(), map.values(), none).apply(x);
  }

  /** Encloses A x + b. Proofs read its arrays, so it stays in this package. */
  AffineMap rows() {
    if (rows == null) {
      rows =
          AffineMap.of(
              problem.rows().dimension(), dimension(), problem.matrix(), problem.offsets());
    }
    return rows;
  }

  /** Encloses the objective over a box. */
  public Interval objective(IntervalVector x) {
    if (objective == null) {
      objective = AffineMap.ofRow(dimension(), problem.costs(), problem.constant());
    }
    return objective.apply(x).get(0);
  }

  /** An upper bound on how far a finite point misses its worst equation or cone. */
  public double violation(double[] x) {
    return violation(IntervalVector.of(x));
  }

  /** The same for all points of a box. */
  public double violation(IntervalVector point) {
    return Math.max(
        Cones.violation(problem.variables(), point),
        Cones.violation(problem.rows(), rowsOver(point)));
  }

  /** The number of variables. */
  public int dimension() {
    return problem.variables().dimension();
  }

  /** The values of its variables, picked from those of the variables before any reduction. */
  public double[] restrict(double[] original) {
    return provenance == null ? original : provenance.restrict(original);
  }

  /** About the values of the variables before any reduction. */
  public double[] expand(double[] values) {
    return provenance == null ? values : provenance.expand(values);
  }

  /**
   * Multipliers of those rows that were there before any reduction, in their places then. A guess.
   */
  public RationalVector expandMultipliers(RationalVector y) {
    return provenance == null ? y : provenance.expandMultipliers(y);
  }

  IntervalVector expand(IntervalVector box) {
    return provenance == null ? box : provenance.expand(box);
  }

  RationalVector expand(RationalVector values) {
    return provenance == null ? values : provenance.expand(values);
  }

  Provenance provenance() {
    return provenance == null ? new Provenance(problem) : provenance;
  }

  /** The same feasible set and objective, written with some of the variables in a new order. */
  Formulation rewritten(ConicProblem equivalent, Provenance changed) {
    return new Formulation(users, equivalent, role, changed, relaxed);
  }
}
