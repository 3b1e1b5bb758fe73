package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.solvers.internal.extended.MaxRankPath;
import org.surebound.verify.internal.identities.PolynomialIdentity;
import org.surebound.verify.internal.identities.Slack;
import org.surebound.verify.internal.identities.SubstitutedProblem;
import org.surebound.verify.internal.identities.Summand;

/**
 * One attempt to write a polynomial in the form of an {@link Ansatz}, exactly. Only definite Gram
 * matrices survive rounding. Zeros of the polynomial, at infinity too, leave none, so facial
 * reduction shrinks the bases until there are some.
 */
public final class SosSearch {
  public static final String NAME = "sums of squares";

  private static final int MOST_SOLVES = 7;

  private final Ansatz ansatz;
  private final Frame frame;
  private final EquationIdeal ideal;
  private final BooleanSupplier stop;
  private double @Nullable [] mean;
  private int solves;

  public SosSearch(Ansatz ansatz, BooleanSupplier stop) {
    this.ansatz = ansatz;
    this.stop = stop;
    frame = ansatz.frame();
    ideal = new EquationIdeal(ansatz);
  }

  /** Seeks a proof that the objective is at least a number, or for null that no point is left. */
  public Optional<PolynomialIdentity> prove(
      SubstitutedProblem problem, @Nullable BigFraction bound) {
    if (bound == null) {
      return summandsOf(problem, Polynomial.constant(BigFraction.of(-1)))
          .map(summands -> PolynomialIdentity.ofEmptiness(problem, summands));
    }
    return summandsOf(problem, problem.objective().plus(Polynomial.constant(bound.negate())))
        .map(summands -> PolynomialIdentity.ofObjective(problem, summands));
  }

  /** How many SDPs it has solved. */
  public int solves() {
    return solves;
  }

  /** The mean of the dual's pseudo-distribution. After a failure, better points may be near it. */
  public double @Nullable [] mean() {
    return mean;
  }

  private Optional<List<Summand>> summandsOf(SubstitutedProblem problem, Polynomial target) {
    GramBlock own = block(problem.one(), target.negate(), List.of(Monomial.ONE));
    List<GramBlock> blocks = new ArrayList<>(List.of(own));
    for (Slack slack : ansatz.slacks()) {
      blocks.add(block(slack, slack.polynomial(), ideal.standard(ansatz.basisFor(slack))));
    }
    boolean mayRaise = target.degree() > 0;
    while (solves < MOST_SOLVES && !stop.getAsBoolean()) {
      blocks = new ArrayList<>(DiagonalReduction.of(blocks));
      if (blocks.get(0).order() == 0) break;
      blocks.removeIf(block -> block.order() == 0);
      GramSystem system = new GramSystem(blocks);
      if (blocks.size() == 1 || !system.isConsistent()) break;
      MaxRankPath path = new MaxRankPath(system.equations());
      MaxRankPath.Ending ending = path.follow(stop);
      if (solves++ == 0) mean = meanOf(path, blocks.get(1).basis);
      if (ending == MaxRankPath.Ending.ONLY_ZERO) break;
      if (ending == MaxRankPath.Ending.DEFINITE && blocks.get(0).equals(own)) {
        List<GramBlock> last = blocks;
        return path.factors(0).flatMap(system::round).map(squares -> summands(last, squares));
      }
      if (mayRaise && blocks.get(1).basis.get(0).degree() == 0) {
        // Where a polynomial is nearly 0, it blurs its zeros at infinity. Those stay as they are
        // when
        // a constant is added, so they are sought on that sum first.
        Polynomial raised = target.plus(Polynomial.constant(own.scale.reciprocal()));
        blocks.set(0, block(problem.one(), raised.negate(), List.of(Monomial.ONE)));
        mayRaise = false;
      } else if (ending == MaxRankPath.Ending.DEFINITE) {
        blocks.set(0, own);
      } else if (!shrinks(blocks, path)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Replaces each block whose limit has a range that is recognised. */
  private static boolean shrinks(List<GramBlock> blocks, MaxRankPath path) {
    List<GramBlock> before = List.copyOf(blocks);
    for (int k = 1; k < blocks.size(); k++) blocks.set(k, blocks.get(k).within(path.ranges(k)));
    return !blocks.equals(before);
  }

  private GramBlock block(Slack slack, Polynomial weight, List<Monomial> basis) {
    return GramBlock.of(slack, frame.local(weight), basis, frame, ideal::normalForm);
  }

  /** Undoes the scales and the frame. What the squares leave is a multiple of the equations. */
  private List<Summand> summands(List<GramBlock> blocks, List<List<Summand.WeightedSquare>> found) {
    BigFraction unit = blocks.get(0).scale.reciprocal();
    List<Summand> summands = new ArrayList<>();
    Polynomial.Builder sum = new Polynomial.Builder().add(blocks.get(0).weight);
    for (int k = 1; k < blocks.size(); k++) {
      GramBlock block = blocks.get(k);
      List<Summand.WeightedSquare> squares = new ArrayList<>();
      for (Summand.WeightedSquare square : found.get(k)) {
        BigFraction weight = square.weight().multiply(block.scale).multiply(unit);
        squares.add(new Summand.WeightedSquare(weight, frame.global(square.base())));
        if (ansatz.equations().isEmpty()) continue;
        sum.add(square.base().times(square.base()).times(block.weight.times(square.weight())));
      }
      summands.add(Summand.squares(block.slack, squares));
    }
    summands.addAll(ideal.express(sum.build().times(unit.negate())));
    return summands;
  }

  private double @Nullable [] meanOf(MaxRankPath path, List<Polynomial> basis) {
    if (basis.get(0).degree() > 0) return null;
    double[] point = new double[frame.variables()];
    for (int j = 0; j < point.length; j++) {
      int i = basis.indexOf(Polynomial.variable(j));
      point[j] = i < 0 ? 0 : path.dual(1, 0, i) / path.dual(1, 0, 0);
    }
    return Arrays.stream(point).allMatch(Double::isFinite) ? frame.global(point) : null;
  }
}
