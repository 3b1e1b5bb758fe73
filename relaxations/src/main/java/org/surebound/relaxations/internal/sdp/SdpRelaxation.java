package org.surebound.relaxations.internal.sdp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.ConicSolver;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.KktPropagator;
import org.surebound.verify.internal.moments.Shor;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Lifting;

/** Bounds one worker's boxes by Shor's relaxation. */
public final class SdpRelaxation {
  /** The name of the technique that solves it by the sparse interior-point method. */
  public static final String SPARSE = "sparse SDP";

  /** Up to this many unknowns a conic solver is quicker than ADMM. */
  private static final int FEW_UNKNOWNS = 30;

  /** Up to this many it still gets the digits for which ADMM is too slow. */
  private static final int UNKNOWNS_FOR_DIGITS = 250;

  /** That may take this share of all work, and earns so many times its work by closing a box. */
  private static final double SHARE_FOR_DIGITS = 0.1;

  private static final int REWARD = 4;

  private static final long WORK_PER_UNKNOWN = 100;

  /**
   * What a solve leaves behind, beside a smaller box.
   *
   * @param bound its own, which the box may have had before
   * @param outdated whether it ended because the box had become much smaller
   * @param squares valid rows for the LP
   */
  public record Solution(
      RelaxationSolution guess,
      double bound,
      WarmStart start,
      boolean outdated,
      Supplier<List<Cut>> squares) {}

  private final Lifting lifting;
  private final Cliques cliques;
  private final KktPropagator kkt;
  private final ConicSolver conicSolver;
  private final BooleanSupplier stop;
  private final Statistics.Meter firstOrder;
  private final Statistics.Meter conic;
  private final Statistics.Meter sparse;

  /** Splits of integers end by themselves. */
  private final boolean needsDigits;

  private final boolean hasQuadraticRows;
  private long work;

  /** What the conic solver has spent on boxes that stayed open, less what it has earned. */
  private long debtForDigits;

  public SdpRelaxation(
      Lifting lifting,
      Cliques cliques,
      KktPropagator kkt,
      ConicSolver conicSolver,
      BooleanSupplier stop,
      Statistics statistics) {
    this.lifting = lifting;
    this.cliques = cliques;
    this.kkt = kkt;
    hasQuadraticRows = !lifting.problem().hasLinearRows();
    needsDigits = !lifting.products().hasOnlyIntegerFactors();
    this.conicSolver = conicSolver;
    this.stop = stop;
    this.firstOrder = statistics.meter("SDP by ADMM");
    this.conic = statistics.meter("SDP by conic solver");
    this.sparse = statistics.meter(SPARSE);
  }

  /**
   * Raises the box's bound, tightens it, or proves it empty.
   *
   * @param start from a box that holds this one
   * @return nothing if the relaxation has no bound here, or no solver had an answer
   */
  public Optional<Solution> solve(Domain domain, Cutoff cutoff, @Nullable WarmStart start) {
    Shor shor = relax(domain);
    if (!shor.canBound()) return Optional.empty();
    ShorSolve solve = new ShorSolve(shor, hasQuadraticRows, domain, kkt, cutoff, start, stop);
    if (cliques.areSparse()) {
      sparse.measure(solve::byInteriorPoint);
    } else {
      solveDense(solve, shor.moments().size());
    }
    work += solve.work();
    return solve.solution(lifting);
  }

  private void solveDense(ShorSolve solve, int unknowns) {
    if (unknowns <= FEW_UNKNOWNS) {
      if (!solve.isOver()) conic.measure(() -> solve.byConicSolver(conicSolver));
      return;
    }
    firstOrder.measure(solve::byAdmm);
    boolean lacksDigits = needsDigits && unknowns <= UNKNOWNS_FOR_DIGITS && solve.isRough();
    if (lacksDigits && debtForDigits <= SHARE_FOR_DIGITS * work && !solve.isOver()) {
      long before = solve.work();
      boolean closed = conic.measure(() -> solve.byConicSolver(conicSolver));
      debtForDigits += (closed ? -REWARD : 1) * (solve.work() - before);
    }
  }

  /**
   * The columns that {@link #tighten} may be worth its work for: those that share a sparse block.
   * Those come first whose square a guess misses by most.
   */
  public int[] worthTightening(RelaxationSolution guess) {
    if (!cliques.areSparse()) return new int[0];
    return cliques.all().stream()
        .filter(clique -> clique.length > 1)
        .flatMapToInt(Arrays::stream)
        .distinct()
        .boxed()
        .sorted(Comparator.comparingDouble(column -> -variance(column, guess)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double variance(int column, RelaxationSolution guess) {
    Products.Factoring square = lifting.products().factoringOf(column, column);
    return square == null ? 0 : Math.abs(square.excessAt(guess.point()));
  }

  /** OBBT on some columns, with the cuts of a solve on a box that holds this one. */
  public void tighten(Domain domain, int[] columns, WarmStart start) {
    Shor shor = relax(domain);
    if (shor.canBound()) work += new SdpObbt(shor, domain, start, stop).tighten(columns);
  }

  private Shor relax(Domain domain) {
    Shor shor = new Shor(lifting, cliques.all(), domain, domain.isRecorded());
    work += WORK_PER_UNKNOWN * (lifting.columns() + shor.moments().size());
    return shor;
  }

  /** A reproducible clock. */
  public long work() {
    return work;
  }
}
