package org.surebound.relaxations.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.relaxations.internal.cuts.ConvexParts;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.qp.LeastSquaresMultipliers;
import org.surebound.solvers.internal.qp.LeastSquaresMultipliers.Contact;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.solvers.internal.tape.Tape;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.ConvexForm;
import org.surebound.verify.internal.rules.ConvexSplit;
import org.surebound.verify.internal.rules.Lagrangian;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.TangentPlane;

/**
 * The bound of the Lagrangian at a local optimum of a QCQP. If that is convex at the optimum's
 * multipliers, the bound is the optimum's own value, whether or not the problem is convex.
 */
public final class LagrangianBound {
  public static final String NAME = "Lagrangian bound";

  /** A point touches a side that it is this near to, relative to that side or to 1. */
  private static final double CONTACT = 1e-7;

  /** The error of the multipliers can leave a singular Hessian indefinite by this much. */
  private static final double INDEFINITE = 1e-6;

  /** The rest of a reduced cost stays on the bound itself, and keeps its sign clear. */
  private static final double SHARE_OF_BOUNDS = 0.9;

  private static final long REPAIR_WORK = 20_000_000;

  private final Lifting lifting;
  private final BooleanSupplier stop;

  /** The rows, and then the objective. */
  private final Tape functions;

  private LagrangianBound(Lifting lifting, BooleanSupplier stop) {
    this.lifting = lifting;
    this.stop = stop;
    List<Polynomial> bodies = new ArrayList<>();
    for (int i = 0; i < lifting.rows().size(); i++) bodies.add(lifting.sourceOf(i).body());
    bodies.add(lifting.problem().objective());
    functions = Tape.of(bodies);
  }

  /** Whether the problem is a continuous QCQP. */
  public static boolean suits(Lifting lifting) {
    Problem problem = lifting.problem();
    if (lifting.isLinear() || lifting.hasIntegers() || !problem.calls().isEmpty()) return false;
    for (Problem.Row row : problem.rows()) {
      if (row.body().degree() > 2) return false;
    }
    return problem.objective().degree() <= 2;
  }

  /**
   * Narrows the domain of a problem that {@link #suits}, and tells whether its bound has risen.
   *
   * @param x a value for each variable
   */
  public static boolean narrow(Domain domain, double[] x, BooleanSupplier stop) {
    if (!Double.isFinite(Vectors.dot(x, x))) return false;
    double before = domain.bound();
    LagrangianBound bound = new LagrangianBound(domain.lifting(), stop);
    bound.multipliersAt(x).ifPresent(y -> bound.prove(domain, x, y));
    return domain.bound() > before;
  }

  private Optional<double[]> multipliersAt(double[] x) {
    int m = lifting.rows().size();
    SparseMatrix gradients = functions.jacobian(x);
    List<SparseVector> active = new ArrayList<>();
    Contact[] rows = new Contact[m];
    for (int i = 0; i < m; i++) {
      rows[i] = contact(functions.value(i, x), lifting.sourceOf(i).range());
      active.add(rows[i] == Contact.NONE ? new SparseVector.Builder().build() : gradients.row(i));
    }
    Contact[] bounds = new Contact[x.length];
    Arrays.setAll(bounds, j -> contact(x[j], lifting.problem().columns().get(j).bounds()));
    double[] gradient = new double[x.length];
    gradients.addRowTo(gradient, m, 1);
    return new LeastSquaresMultipliers(SparseMatrix.of(active), gradient).solve(rows, bounds, stop);
  }

  /** Linear rows stay out of the Lagrangian, so that a proof can mend their multipliers. */
  private void prove(Domain domain, double[] x, double[] y) {
    Polynomial ofBounds = curvatureOfBounds(domain, x, y);
    double[] curved = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      if (lifting.sourceOf(i).body().degree() < 2) continue;
      curved[i] = y[i];
      y[i] = 0;
    }
    Lagrangian lagrangian = new Lagrangian(lifting, curved);
    Optional<List<ConvexForm>> forms =
        new ConvexParts(lifting.products(), INDEFINITE, new double[0])
            .of(lagrangian.polynomial().plus(ofBounds), () -> {});
    if (forms.isEmpty() || stop.getAsBoolean()) return;
    ConvexSplit split = new ConvexSplit(lagrangian, forms.get());
    List<Square> squares = Square.leftBy(split, lifting.products());
    double value = functions.value(y.length, x);
    for (Square square : squares) value -= square.secantLoss(x[square.variable()], domain);
    if (!(value > domain.bound())) return;
    QuadraticBound bound = new QuadraticBound(lifting);
    bound.add(new TangentPlane(split, x), 1, domain);
    for (Square square : squares) {
      bound.addSquare(square, x[square.variable()], domain);
    }
    bound.narrow(domain, y, domain.objectiveColumn(), new Budget(REPAIR_WORK, stop));
  }

  /**
   * A variable at a bound with the reduced cost z can have {@code (x - l) (u - x) >= 0} as its
   * active constraint, whose multiplier {@code |z| / (u - l)} makes the Lagrangian more convex.
   */
  private Polynomial curvatureOfBounds(Box box, double[] x, double[] y) {
    SparseMatrix gradients = functions.jacobian(x);
    double[] z = new double[x.length];
    for (int i = 0; i <= y.length; i++) gradients.addRowTo(z, i, i < y.length ? -y[i] : 1);
    Polynomial.Builder squares = new Polynomial.Builder();
    for (int j = 0; j < x.length; j++) {
      double near = CONTACT * Math.max(1, Math.abs(x[j]));
      double multiplier = SHARE_OF_BOUNDS * Math.abs(z[j]) / Math.max(box.width(j), near);
      boolean active = Math.abs(x[j] - box.end(j, z[j] > 0 ? 1 : -1)) <= near;
      if (active
          && Double.isFinite(multiplier)
          && lifting.products().productOf(j, j) != Products.NONE) {
        squares.add(multiplier, Monomial.of(j, j));
      }
    }
    return squares.build();
  }

  private static Contact contact(double value, Range range) {
    double near = CONTACT * Math.max(1, Math.abs(value));
    boolean atLower = value - range.approximateLower() <= near;
    boolean atUpper = range.approximateUpper() - value <= near;
    if (atLower) return atUpper ? Contact.BOTH : Contact.LOWER;
    return atUpper ? Contact.UPPER : Contact.NONE;
  }
}
