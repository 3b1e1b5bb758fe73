package org.surebound.relaxations.internal.qp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.cuts.ConvexParts;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.relaxations.internal.propagation.PropagatorGraph;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.ConvexSplit;
import org.surebound.verify.internal.rules.Lagrangian;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.OnOffSquare;

/**
 * Recognises a {@link ConvexQp}, and chooses the diagonal that its perspectives get. A first choice
 * treats all switched squares alike. Later ones favour those whose perspectives have raised the
 * root's bound, at the cost of the many that stay at 0.
 */
public final class QpSetUp {
  /** With fewer products for each variable and row, the LP and its integer cuts do better. */
  private static final int DENSE = 2;

  /** A covariance that has been printed with few digits can be indefinite by this much. */
  private static final double INDEFINITE = 1e-5;

  /** With more products the LP is so slow that any finite bound from the QP is better. */
  private static final int MANY_PRODUCTS = 2000;

  private static final int MOST_ROUNDS = 3;

  /** What all rounds may cost, if each costs the cube of the number of switched squares. */
  private static final double WORK = 1.5e8;

  /** That of a square which gains nothing at the root, and yet may in the tree. */
  private static final double LEAST_WEIGHT = 0.03;

  private static final LpRelaxation.Effort EFFORT = new LpRelaxation.Effort(10, 3);
  private static final LpRelaxation.Effort ONE_SOLVE = new LpRelaxation.Effort(0, 1);

  private final Lifting lifting;
  private final Map<Integer, OnOffSquare> switches = new HashMap<>();
  private final double[] weights;
  private final Runnable poll;

  private QpSetUp(Lifting lifting, boolean perspectives, Runnable poll) {
    this.lifting = lifting;
    this.poll = poll;
    weights = new double[lifting.variables()];
    if (!perspectives) return;
    for (int i = 0; i < lifting.problem().rows().size(); i++) {
      for (OnOffSquare next : OnOffSquare.in(lifting, i)) {
        switches.putIfAbsent(next.square().left(), next);
      }
    }
    for (int j = 0; j < weights.length; j++) {
      if (switches.containsKey(j) || lifting.products().isBinary(j)) weights[j] = 1;
    }
  }

  /**
   * Empty unless the problem is of this kind, and a trial on its root succeeds. The caller may end
   * the work by throwing from {@code poll}.
   */
  public static Optional<ConvexQp> of(
      Lifting lifting, boolean perspectives, Gap gap, Runnable poll) {
    if (!hasShape(lifting)) return Optional.empty();
    QpSetUp setUp = new QpSetUp(lifting, perspectives, poll);
    return setUp.split().map(setUp::tuned).filter(qp -> setUp.provesRoot(qp, gap));
  }

  /** A form that is mostly in binaries is left to the LP and the SDP, whose bounds are stronger. */
  private static boolean hasShape(Lifting lifting) {
    Problem problem = lifting.problem();
    Products products = lifting.products();
    int size = lifting.variables() + lifting.rows().size();
    if (products.size() - lifting.variables() < DENSE * size) return false;
    return problem.calls().isEmpty()
        && problem.objective().degree() == 2
        && problem.rows().stream().allMatch(row -> row.body().degree() < 2)
        && ConvexParts.hasPositiveDiagonal(problem.objective())
        && 2 * products.factors().filter(products::isBinary).count() < products.factors().count();
  }

  private Optional<ConvexQp> split() {
    return new ConvexParts(lifting.products(), INDEFINITE, weights)
        .of(lifting.problem().objective(), poll)
        .map(forms -> new ConvexSplit(new Lagrangian(lifting), forms))
        .map(split -> new ConvexQp(lifting, split, switches));
  }

  /** The weights are the means of all rounds, which keeps them from swinging. */
  private ConvexQp tuned(ConvexQp first) {
    if (first.switched.isEmpty()) return first;
    double rounds = Math.min(MOST_ROUNDS, WORK / Math.pow(first.switched.size(), 3));
    ConvexQp qp = first;
    for (int round = 0; round + 1 <= rounds; round++) {
      double[] gains = gainsAtRoot(qp);
      double typical = Vectors.dot(gains, gains) / Vectors.sumNorm(gains);
      if (!(typical > 0 && Double.isFinite(typical))) break;
      for (int j : switches.keySet()) {
        weights[j] = (round * weights[j] + LEAST_WEIGHT + gains[j] / typical) / (round + 1);
      }
      qp = split().orElse(qp);
    }
    return qp;
  }

  /** It may not, for want of bounds to pay for errors on, or because the solver fails. */
  private boolean provesRoot(ConvexQp qp, Gap gap) {
    Domain root = new Domain(lifting, null);
    new Propagation(new PropagatorGraph(lifting, false), this::polled).tighten(root);
    if (root.isEmpty()) return false;
    RelaxationSolution guess = solve(qp, root, ONE_SOLVE);
    if (!guess.solved()) return root.isEmpty();
    double value = qp.objectiveAt(guess.point());
    double loss = value - root.bound();
    return Double.isFinite(loss)
        && (loss <= gap.allowedAt(value) / 2 || lifting.columns() > MANY_PRODUCTS);
  }

  private RelaxationSolution solve(ConvexQp qp, Domain domain, LpRelaxation.Effort effort) {
    return new QpRelaxation(qp, this::polled, new Statistics())
        .solve(domain, POSITIVE_INFINITY, effort);
  }

  /** A stop signal that throws. */
  private boolean polled() {
    poll.run();
    return false;
  }

  /** For each variable, by how much its perspective exceeds its square. */
  private double[] gainsAtRoot(ConvexQp qp) {
    double[] z = solve(qp, new Domain(lifting, null), EFFORT).point();
    double[] gains = new double[weights.length];
    for (SwitchedSquare next : qp.switched) {
      gains[next.x()] = next.d() * Math.max(0, next.onOff().square().excessAt(z));
    }
    return gains;
  }
}
