package org.surebound.relaxations.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.ChangedColumns;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.DualProof;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.domain.MutualBounds;
import org.surebound.verify.internal.domain.SafeBound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/** An LP solver loaded with one box, whose every answer goes through {@link SafeBound}. */
final class BoxLp {
  /** What the exact repair of one set of multipliers may cost. */
  private static final long REPAIR_WORK = 2_000_000;

  private static final double MARGIN = 0x1p-40;
  private static final double FARTHEST_CORNER = 10;

  private static final int WORK_PER_SOLVE = 2_000;
  private static final int WORK_PER_ROW = 60;

  private final Lifting lifting;
  private final LpSolver solver;
  private final LpRows rows;
  private final SafeBound safeBound;
  private final BarrierSchedule barrier;
  private final BooleanSupplier stop;
  private final Statistics.Meter loads;
  private final Statistics.Meter solves;
  private final Statistics.Meter proofs;
  private final double[] loadedLower;
  private final double[] loadedUpper;
  private @Nullable Domain loaded;
  private @Nullable ChangedColumns changed;

  /** The last solution that has proved a bound on the objective, or emptiness, since a load. */
  private @Nullable LpSolution proved;

  private long work;

  BoxLp(
      Lifting lifting,
      LpSolver solver,
      @Nullable KnownSolution known,
      BooleanSupplier stop,
      Predicate<String> techniques,
      Statistics statistics) {
    this.lifting = lifting;
    this.solver = solver;
    this.rows = new LpRows(lifting, solver, known);
    this.safeBound = new SafeBound(lifting);
    this.barrier = new BarrierSchedule(solver, stop, techniques, statistics);
    this.stop = stop;
    this.loads = statistics.meter("LP updates");
    this.solves = statistics.meter("LP solves");
    this.proofs = statistics.meter("safe bounds");
    this.loadedLower = new double[columns()];
    this.loadedUpper = new double[columns()];
    Arrays.fill(loadedLower, NEGATIVE_INFINITY);
    Arrays.fill(loadedUpper, POSITIVE_INFINITY);
  }

  int columns() {
    return lifting.products().size();
  }

  LpRows rows() {
    return rows;
  }

  long work() {
    return work + solver.work();
  }

  /** Hands the solver the bounds that have moved since the last time, so its basis stays. */
  void load(Domain domain) {
    if (changed == null || !domain.equals(loaded)) changed = domain.watch();
    loaded = domain;
    proved = null;
    ChangedColumns moved = changed;
    loads.measure(
        () -> {
          for (int column = moved.take(); column >= 0; column = moved.take()) {
            if (column < columns()) loadBounds(domain, column);
          }
          rows.moveTo(domain);
          return true;
        });
    work += (long) WORK_PER_ROW * rows.size();
  }

  void loadBounds(Box box, int column) {
    if (box.lower(column) == loadedLower[column] && box.upper(column) == loadedUpper[column]) {
      return;
    }
    loadedLower[column] = box.lower(column);
    loadedUpper[column] = box.upper(column);
    solver.setBounds(column, box.lower(column), box.upper(column));
  }

  void setCosts(double[] costs) {
    solver.setCosts(costs);
  }

  /** Runs something with the objective's row, capped by the box, as the solver's last row. */
  void withObjectiveCap(Box box, Runnable action) {
    // t - c'z = constant and t <= cap give -c'z >= constant - cap.
    Row row = lifting.objectiveRow();
    int terms = row.size() - 1;
    solver.addRow(
        new LpRow(
            Arrays.copyOf(row.columns(), terms),
            Arrays.copyOf(row.approximateCoefficients(), terms),
            row.lower() - box.upper(lifting.objectiveColumn()),
            POSITIVE_INFINITY));
    action.run();
    BitSet last = new BitSet();
    last.set(rows.size());
    solver.removeRows(last);
  }

  LpSolution solve(double cutoff) {
    return barrier.solve(
        columns() + rows.size(), wait -> metered(spent -> solver.solve(cutoff, spent), wait));
  }

  /** Without a limit, the interior-point method may take over. */
  LpSolution solve(double cutoff, long allowance) {
    if (allowance == Long.MAX_VALUE) return solve(cutoff);
    return metered(spent -> solver.solve(cutoff, spent), allowance);
  }

  /** The same for a look aside, which leaves the basis as it is. */
  LpSolution solveAndGoBack(double cutoff, long allowance) {
    return metered(spent -> solver.solveAndGoBack(cutoff, spent), allowance);
  }

  private LpSolution metered(Function<BooleanSupplier, LpSolution> solve, long allowance) {
    work += WORK_PER_SOLVE;
    long start = solver.work();
    return solves.measure(
        () -> solve.apply(() -> solver.work() - start > allowance || stop.getAsBoolean()),
        s -> s.status() != LpSolution.Status.FAILED);
  }

  /**
   * Narrows the box by what a solution's multipliers prove.
   *
   * @param target the column that was minimised or maximised
   */
  void prove(LpSolution solution, Domain domain, int target) {
    prove(solution, domain, target, repairBudget(1));
  }

  /** What so many costly repairs may take. */
  Budget repairBudget(int repairs) {
    return new Budget(repairs * REPAIR_WORK, stop);
  }

  void prove(LpSolution solution, Domain domain, int target, Budget repair) {
    if (solution.status() == LpSolution.Status.FAILED
        || solution.status() == LpSolution.Status.UNBOUNDED) {
      return;
    }
    boolean ray = solution.status() == LpSolution.Status.INFEASIBLE;
    double[] y = solution.multipliers();
    long spent = repair.spent();
    proved = target == lifting.objectiveColumn() ? solution : null;
    proofs.measure(
        () -> {
          takeRows(y);
          if (!ray && target == lifting.objectiveColumn()) {
            safeBound.add(lifting.objectiveRow(), 1 + marginOn(domain, solution.objective()));
          }
          safeBound.narrow(domain, ray ? SafeBound.NO_TARGET : target, repair);
          return domain.isEmpty();
        });
    work += repair.spent() - spent;
  }

  /** The last proof again, with each cut as it is on the root. */
  Optional<DualProof> proofOn(Domain root, BitSet wanted) {
    if (proved == null) return Optional.empty();
    double[] y = proved.multipliers();
    for (int i = 0; i < Math.min(y.length, rows.size()); i++) {
      Row row = y[i] == 0 ? null : rows.on(i, root);
      if (row != null) safeBound.add(row, y[i]);
    }
    if (proved.status() != LpSolution.Status.INFEASIBLE) safeBound.add(lifting.objectiveRow(), 1);
    return Optional.of(safeBound.keep(root, wanted));
  }

  /**
   * Until there is an incumbent, a column with a cost may have no bound on its costly side. A
   * little more weight on the objective keeps its reduced cost clear of zero, which saves an exact
   * repair. That is left out where the box's cheapest corner is so far below that the bound would
   * suffer.
   */
  private double marginOn(Domain domain, double objective) {
    if (domain.upper(lifting.objectiveColumn()) < POSITIVE_INFINITY) return 0;
    Row row = lifting.objectiveRow();
    boolean escapes = false;
    double cheapest = 0;
    for (int k = 0; k < row.size() - 1; k++) {
      int costlySide = row.low(k) < 0 ? -1 : 1;
      escapes |= Double.isInfinite(domain.end(row.column(k), costlySide));
      cheapest -= row.low(k) * domain.end(row.column(k), -costlySide);
    }
    return escapes && objective - cheapest <= FARTHEST_CORNER * Math.abs(objective) ? MARGIN : 0;
  }

  /** Hands over the sum that a solution's multipliers make of the rows, for one end of a column. */
  void offer(LpSolution solution, MutualBounds mutual, int column, int sign) {
    takeRows(solution.multipliers());
    mutual.add(column, sign, safeBound);
  }

  private void takeRows(double[] y) {
    for (int i = 0; i < y.length; i++) {
      if (y[i] != 0) safeBound.add(i < rows.size() ? rows.get(i) : lifting.objectiveRow(), y[i]);
    }
  }

  double[] tableauRow(int column) {
    return solver.tableauRow(column);
  }
}
