package org.surebound.solvers.internal.exact;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.lp.Side;

/**
 * The simplex method in exact arithmetic, from any basis. Dual pivots find a feasible vertex, for
 * costs that make the first basis dual feasible, and primal pivots then an optimal one.
 *
 * <p>A pivot mends the largest error, unless the last one gained nothing: then it follows Bland's
 * rule of least indices. A cycle would consist of such pivots alone, and Bland's rule has none.
 */
public final class ExactSimplex {
  private static final int NONE = -1;

  /** How many leading bits of the largest multiplier the stand-in costs keep. */
  private static final int KEPT_BITS = 96;

  private final IntegerLp lp;
  private Vertex vertex;

  /** The costs for the dual pivots, or null once the model's own are in force. */
  private BigInteger @Nullable [] standInCosts;

  private boolean stalled;
  private boolean finished;

  public ExactSimplex(Vertex start) {
    lp = start.lp;
    vertex = start;
    if (any(start::violation) && any(start::descent)) {
      standInCosts = dualFeasibleCosts(start);
      vertex = new Vertex(start.basis, standInCosts);
    }
  }

  /** The sum of w_k g_k, where w_k has the size of the multiplier and the sign of the side. */
  private static BigInteger[] dualFeasibleCosts(Vertex start) {
    RationalVector y = start.multipliers;
    int bits = IntStream.range(0, y.length()).map(k -> y.numerator(k).bitLength()).max().orElse(0);
    BigInteger[] costs = RationalVector.zeros(start.lp.columns());
    for (int k = 0; k < y.length(); k++) {
      BigInteger size = y.numerator(k).abs().shiftRight(bits - KEPT_BITS).add(BigInteger.ONE);
      BigInteger sign = BigInteger.valueOf(start.basis.side(k).sign());
      start.lp.normal(k).addTo(costs, size.multiply(sign));
    }
    return costs;
  }

  /** Whether the last step found the program solved, infeasible or unbounded. */
  public boolean isFinished() {
    return finished;
  }

  public Vertex vertex() {
    return vertex;
  }

  /** Takes one step, and returns what it has found. */
  public List<Candidate> step() {
    int violated = choose(vertex::violation, vertex::primalError);
    if (violated != NONE) return activate(violated);
    if (standInCosts != null) {
      standInCosts = null;
      return moveTo(vertex.basis, false);
    }
    int wrong = choose(vertex::descent, vertex::dualError);
    if (wrong != NONE) return release(wrong);
    finished = true;
    return vertex.candidates();
  }

  private boolean any(IntUnaryOperator sign) {
    return IntStream.range(0, lp.constraints()).anyMatch(k -> sign.applyAsInt(k) != 0);
  }

  private int choose(IntUnaryOperator sign, IntToDoubleFunction error) {
    IntStream faulty = IntStream.range(0, lp.constraints()).filter(k -> sign.applyAsInt(k) != 0);
    if (stalled) return faulty.findFirst().orElse(NONE);
    return faulty.boxed().max(Comparator.comparingDouble(error::applyAsDouble)).orElse(NONE);
  }

  /** A dual pivot: the multipliers move along the dependence until one of them reaches zero. */
  private List<Candidate> activate(int r) {
    ExactBasis basis = vertex.basis;
    int sign = vertex.violation(r);
    RationalVector rate = basis.dependence(r, sign);
    LeastRatio first = new LeastRatio();
    for (int k = 0; k < lp.constraints(); k++) {
      if (basis.mayMove(k, -rate.numerator(k).signum())) {
        first.offer(k, vertex.multipliers.numerator(k), rate.numerator(k));
      }
    }
    if (first.index == NONE) return finish(Candidate.Kind.FARKAS_RAY, basis.onRows(rate));
    return moveTo(basis.exchange(first.index, r, Side.of(sign)), first.isZero());
  }

  /** A primal pivot: the point moves along an edge until a constraint blocks it. */
  private List<Candidate> release(int q) {
    RationalVector edge = vertex.basis.edge(q, vertex.descent(q));
    LeastRatio first = new LeastRatio();
    for (int k = 0; k < lp.constraints(); k++) {
      BigInteger rate = lp.normal(k).dot(edge);
      BigInteger room = rate.signum() == 0 ? null : vertex.distance(k, -rate.signum());
      if (room != null) first.offer(k, room, rate);
    }
    if (first.index == NONE) return finish(Candidate.Kind.RAY, edge);
    Side side = Side.of(-first.rate.signum());
    return moveTo(vertex.basis.exchange(q, first.index, side), first.isZero());
  }

  private List<Candidate> moveTo(ExactBasis basis, boolean gainedNothing) {
    vertex = standInCosts == null ? new Vertex(basis) : new Vertex(basis, standInCosts);
    stalled = gainedNothing;
    return vertex.candidates();
  }

  private List<Candidate> finish(Candidate.Kind kind, RationalVector ray) {
    finished = true;
    return List.of(new Candidate(Candidate.Kind.POINT, vertex.point), new Candidate(kind, ray));
  }

  /** The first index with the least |room / rate|. */
  private static final class LeastRatio {
    int index = NONE;
    BigInteger room = BigInteger.ONE;
    BigInteger rate = BigInteger.ZERO;

    void offer(int k, BigInteger otherRoom, BigInteger otherRate) {
      if (otherRoom.multiply(rate).abs().compareTo(room.multiply(otherRate).abs()) < 0) {
        index = k;
        room = otherRoom;
        rate = otherRate;
      }
    }

    boolean isZero() {
      return room.signum() == 0;
    }
  }
}
