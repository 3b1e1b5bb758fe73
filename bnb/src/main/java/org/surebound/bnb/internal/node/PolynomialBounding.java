package org.surebound.bnb.internal.node;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.sos.BernsteinBounds;
import org.surebound.relaxations.internal.sos.NumbersTooLong;
import org.surebound.relaxations.internal.sos.PolynomialProgram;
import org.surebound.relaxations.internal.sos.SosSearch;
import org.surebound.verify.internal.domain.Domain;

/**
 * Bounds the boxes of a small polynomial problem by exact identities. Each kind gets a share of the
 * search's work, so a problem that closes quickly never sets them up.
 */
final class PolynomialBounding {
  /** The work of a node, and of a nonzero that the search touches, in double-double products. */
  private static final double NODE_WORK = 50_000;

  private static final double NONZERO_WORK = 3;

  /** For each variable and each row, the search's work before anything is set up. */
  private static final double SET_UP_WORK = 500_000;

  /** Most quadratic problems close in less time than a cold JVM needs for the first identity. */
  private static final double DELAY_IF_QUADRATIC = 30_000_000;

  private static final double BERNSTEIN_SHARE = 0.05;

  /** A box that closes pays for so many that do not. */
  private static final double BERNSTEIN_REWARD = 6;

  private static final int LEAST_IDLE = 3;
  private static final int MOST_SKIPS = 50;

  private final PreparedProblem shared;
  private final NodePropagator propagator;
  private final PrimalSearch primal;
  private final LongSupplier boundingWork;
  private final BooleanSupplier stop;
  private final Statistics statistics;
  private final WorkAccount bernsteinAccount = new WorkAccount(BERNSTEIN_SHARE, this::searchWork);
  private final boolean quadratic;
  private boolean pending;
  private boolean abandoned;
  private @Nullable BernsteinBounds bernstein;
  private @Nullable SosBounding squares;
  private long nodes;

  /** The bound to which Bernstein forms have raised this box, or NaN if they have not. */
  private double raisedTo = Double.NaN;

  /**
   * How many relaxations in a row have not beaten that, and how many boxes may still go without.
   */
  private int idleRelaxations;

  private int skips;

  PolynomialBounding(
      PreparedProblem shared,
      NodePropagator propagator,
      PrimalSearch primal,
      LongSupplier boundingWork,
      BooleanSupplier stop,
      Statistics statistics) {
    this.shared = shared;
    this.propagator = propagator;
    this.primal = primal;
    this.boundingWork = boundingWork;
    this.stop = stop;
    this.statistics = statistics;
    pending = PolynomialProgram.suits(shared.lifting);
    Problem problem = shared.lifting.problem();
    quadratic =
        problem.objective().degree() <= 2
            && problem.rows().stream().allMatch(row -> row.body().degree() <= 2);
  }

  /** Tries what is cheaper than a relaxation. */
  boolean closesAtOnce(Domain domain) {
    nodes++;
    if (squares != null && squares.closesByKnownIdentity(domain)) return true;
    BernsteinBounds forms = bernstein;
    raisedTo = Double.NaN;
    if (forms == null || forms.work() == 0) return false;
    if (idleRelaxations < LEAST_IDLE && !bernsteinAccount.affords(forms.work(), 0)) return false;
    double before = domain.bound();
    boolean closed =
        statistics
            .meter(BernsteinBounds.NAME)
            .measure(() -> forms.close(domain, propagator::isClosed));
    bernsteinAccount.charge(closed ? -BERNSTEIN_REWARD * forms.work() : forms.work());
    if (domain.bound() > before) raisedTo = domain.bound();
    return closed;
  }

  /** Where Bernstein forms keep beating the relaxation, most boxes are bisected without one. */
  Optional<Split> splitWithoutRelaxation(Domain domain) {
    int j =
        bernstein == null || skips == 0 || Double.isNaN(raisedTo) ? -1 : bernstein.widest(domain);
    if (j < 0) return Optional.empty();
    skips--;
    return Optional.of(new Split(j, domain.lower(j) / 2 + domain.upper(j) / 2, false, 0));
  }

  void noteRelaxation(Domain domain) {
    if (Double.isNaN(raisedTo)) return;
    boolean isIdle = domain.bound() <= raisedTo && !propagator.isClosed(domain);
    idleRelaxations = isIdle ? idleRelaxations + 1 : idleRelaxations / 2;
    skips = idleRelaxations < LEAST_IDLE ? 0 : Math.min(MOST_SKIPS, 2 * idleRelaxations);
  }

  /** For a box that its relaxation has left open. */
  boolean closesBySquares(Node node, Domain domain, RelaxationSolution guess) {
    if (pending && (shared.settings.gap().isExact() || searchWork() > setUpWork())) setUp();
    return closesBy(sos -> sos.closes(domain, guess, node.depth()));
  }

  /** For a box that would otherwise be given up. */
  boolean closesAsLastResort(Domain domain, RelaxationSolution guess) {
    if (pending) setUp();
    return closesBy(sos -> sos.closesAsLastResort(domain, guess));
  }

  private boolean closesBy(Predicate<SosBounding> search) {
    try {
      return squares != null && !abandoned && search.test(squares);
    } catch (NumbersTooLong everywhere) {
      abandoned = true;
      return false;
    }
  }

  private double setUpWork() {
    double work = SET_UP_WORK * (shared.lifting.variables() + shared.lifting.rows().size());
    return quadratic ? work + DELAY_IF_QUADRATIC : work;
  }

  private void setUp() {
    pending = false;
    Settings settings = shared.settings;
    if (!settings.uses(BernsteinBounds.NAME) && !settings.uses(SosSearch.NAME)) return;
    PolynomialProgram program = new PolynomialProgram(shared.lifting);
    if (settings.uses(BernsteinBounds.NAME)) bernstein = new BernsteinBounds(program);
    // A sum of squares cannot rise above the incumbent, as it would have to where ties are kept.
    if (settings.uses(SosSearch.NAME)
        && program.isCheapToShift()
        && !shared.lifting.presolve().keepsTies()) {
      SosGoal goal = new SosGoal(program, settings.gap(), propagator, primal);
      squares =
          new SosBounding(program, goal, propagator, this::searchWork, settings, stop, statistics);
    }
  }

  private double searchWork() {
    return NONZERO_WORK * boundingWork.getAsLong() + NODE_WORK * nodes;
  }
}
