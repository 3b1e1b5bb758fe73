package org.surebound.bnb.internal.node;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.sos.Ansatz;
import org.surebound.relaxations.internal.sos.AnsatzLadder;
import org.surebound.relaxations.internal.sos.PolynomialProgram;
import org.surebound.relaxations.internal.sos.SecondOrderProof;
import org.surebound.relaxations.internal.sos.SosSearch;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.IdentityBound;
import org.surebound.verify.internal.identities.PolynomialIdentity;

/**
 * Decides when to seek a sum of squares. One that holds on the whole problem closes every box, so
 * that comes first. Then single boxes are tried, above all those round a zero, which no splitting
 * would close.
 */
final class SosBounding {
  private static final double GLOBAL_SHARE = 0.25;
  private static final double LOCAL_SHARE = 0.05;

  /** Work that may be spent ahead of the share, round a zero or on a box that is to be given up. */
  private static final double ALLOWANCE = 1e9;

  /** A relative gap that splitting is not going to close soon. */
  private static final double HOPELESS = 1e6;

  private static final int LOCAL_RUNGS = 2;
  private static final int RUNGS_ROUND_A_ZERO = 4;

  private final PolynomialProgram program;
  private final SosGoal goal;
  private final NodePropagator propagator;
  private final WorkAccount global;
  private final WorkAccount local;
  private final BooleanSupplier stop;
  private final Statistics.Meter attempts;
  private final Statistics.@Nullable Meter cubes;

  /** Those that hold on the whole problem, or on a cube round a zero. */
  private final List<PolynomialIdentity> known = new ArrayList<>();

  private final Set<List<BigFraction>> zerosTried = new HashSet<>();
  private @Nullable AnsatzLadder ladder;
  private @Nullable Ansatz next;

  /** The estimate for the last box that was looked at. */
  private double localWork;

  SosBounding(
      PolynomialProgram program,
      SosGoal goal,
      NodePropagator propagator,
      DoubleSupplier searchWork,
      Settings settings,
      BooleanSupplier stop,
      Statistics statistics) {
    this.program = program;
    this.goal = goal;
    this.propagator = propagator;
    this.stop = stop;
    global = new WorkAccount(GLOBAL_SHARE, searchWork);
    local = new WorkAccount(LOCAL_SHARE, searchWork);
    attempts = statistics.meter(SosSearch.NAME);
    cubes = settings.uses(SecondOrderProof.NAME) ? statistics.meter(SecondOrderProof.NAME) : null;
  }

  boolean closesByKnownIdentity(Domain domain) {
    for (PolynomialIdentity identity : known) {
      if (IdentityBound.narrow(domain, identity) && propagator.isClosed(domain)) return true;
    }
    return false;
  }

  boolean closes(Domain domain, RelaxationSolution guess, int depth) {
    boolean isHopeless =
        propagator.upper() - domain.bound() > HOPELESS * Math.max(1, Math.abs(propagator.upper()));
    if (closesGlobally(domain, isHopeless ? ALLOWANCE / 50 : 0)) return true;
    // A box is tried again only when each variable may have been split since.
    if (depth == 0 || depth % Math.max(1, program.dimension()) != 0) return false;
    BigFraction[] zero = goal.zeroIn(domain, guess);
    return closesInCube(domain, zero) || closesLocally(domain, zero, zero == null ? 0 : ALLOWANCE);
  }

  /** Each zero is tried once. */
  private boolean closesInCube(Domain domain, BigFraction @Nullable [] zero) {
    if (zero == null || cubes == null || !zerosTried.add(List.of(zero))) return false;
    cubes
        .measure(() -> SecondOrderProof.at(program, zero, stop), Optional::isPresent)
        .ifPresent(known::add);
    return closesByKnownIdentity(domain);
  }

  boolean closesAsLastResort(Domain domain, RelaxationSolution guess) {
    if (closesGlobally(domain, ALLOWANCE)) return true;
    BigFraction[] zero = goal.zeroIn(domain, guess);
    return closesInCube(domain, zero) || closesLocally(domain, zero, ALLOWANCE);
  }

  private boolean closesGlobally(Domain domain, double allowance) {
    while (!stop.getAsBoolean()) {
      if (goal.update(domain) || ladder == null) {
        ladder =
            new AnsatzLadder(program, program.problem()::ownRange, goal.anchor(), goal.hasZeros());
        next = ladder.next();
      }
      if (propagator.isClosed(domain)) return true;
      if (goal.hasZeros() && closesInCube(domain, goal.anchor())) return true;
      Ansatz ansatz = next;
      // Round a zero, small boxes succeed where high degrees would only take long.
      double ahead = Math.max(allowance, goal.hasZeros() ? ALLOWANCE / 20 : 0);
      if (ansatz == null || !global.affords(ansatz.work(), ahead)) break;
      PolynomialIdentity found = seek(ansatz, domain, global);
      next = found == null ? ladder.next() : null;
      if (found != null) known.add(found);
      if (closesByKnownIdentity(domain)) return true;
    }
    return false;
  }

  private boolean closesLocally(Domain domain, BigFraction @Nullable [] zero, double allowance) {
    if (!local.affords(localWork, allowance)) return false;
    BigFraction[] point = zero == null ? goal.anchor() : zero;
    AnsatzLadder rungs =
        new AnsatzLadder(program, j -> program.problem().rangeIn(domain, j), point, zero != null)
            .local();
    for (int rung = 0; rung < (zero == null ? LOCAL_RUNGS : RUNGS_ROUND_A_ZERO); rung++) {
      Ansatz ansatz = rungs.next();
      if (rung == 0) localWork = ansatz == null ? POSITIVE_INFINITY : ansatz.work();
      if (ansatz == null || !local.affords(ansatz.work(), allowance)) break;
      PolynomialIdentity found = seek(ansatz, domain, local);
      if (found == null) continue;
      IdentityBound.narrow(domain, found);
      break;
    }
    return propagator.isClosed(domain);
  }

  private @Nullable PolynomialIdentity seek(Ansatz ansatz, Domain domain, WorkAccount account) {
    SosSearch search = new SosSearch(ansatz, stop);
    Optional<PolynomialIdentity> found =
        attempts.measure(() -> search.prove(program.problem(), goal.bound()), Optional::isPresent);
    // Boxes that close in this way would not all have been hard otherwise, so success costs too.
    account.charge(ansatz.work() * (found.isPresent() ? 0.3 : 0.3 + search.solves()));
    double[] mean = search.mean();
    if (found.isEmpty() && mean != null) goal.propose(mean, domain);
    return found.orElse(null);
  }
}
