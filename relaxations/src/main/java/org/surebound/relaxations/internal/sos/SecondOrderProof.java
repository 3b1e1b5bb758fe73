package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Composition;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.identities.PolynomialIdentity;
import org.surebound.verify.internal.identities.Slack;
import org.surebound.verify.internal.identities.Summand;

/**
 * Proves, with no SDP, that a rational KKT point is the minimiser in a cube round it. It needs the
 * second-order sufficient conditions. With exact multipliers y of the active slacks g, the
 * augmented Lagrangian {@code f - f(z) - sum of (y - r g) g} has no term below degree 2 and a
 * definite quadratic form. On a small cube that form outweighs the higher terms, and each y
 * outweighs r g.
 */
public final class SecondOrderProof {
  public static final String NAME = "second-order proofs";

  private static final int MOST_HALVINGS = 24;

  /** The penalties r that are tried, as powers of two beside the size of the Lagrangian. */
  private static final int[] PENALTIES = {1, 5, 10};

  private final PolynomialProgram program;
  private final BigFraction[] z;
  private final Frame shifted;
  private final Map<Slack, BigFraction> multipliers = new LinkedHashMap<>();

  private SecondOrderProof(PolynomialProgram program, BigFraction[] z) {
    this.program = program;
    this.z = z;
    shifted = Frame.at(z, List.of());
  }

  /** On the largest cube that allows it, among some that halve. The point is feasible. */
  public static Optional<PolynomialIdentity> at(
      PolynomialProgram program, BigFraction[] z, BooleanSupplier stop) {
    SecondOrderProof proof = new SecondOrderProof(program, z);
    if (!proof.findMultipliers()) return Optional.empty();
    int[] natural = program.scalesIn(proof.shifted);
    for (int halvings = 0; halvings < MOST_HALVINGS && !stop.getAsBoolean(); halvings++) {
      BigFraction[] radii = new BigFraction[z.length];
      for (int j : program.variables) radii[j] = proof.radius(j, natural[j] + 2 - halvings);
      for (int k = 0; k < (proof.multipliers.isEmpty() ? 1 : PENALTIES.length); k++) {
        List<Summand> summands = proof.new Cube(radii).summands(PENALTIES[k]);
        if (summands != null) {
          return Optional.of(PolynomialIdentity.ofObjective(program.problem, summands));
        }
      }
    }
    return Optional.empty();
  }

  /** A power of two, or less if that reaches both of the variable's own bounds. */
  private BigFraction radius(int j, int exponent) {
    Range own = program.problem.ownRange(j);
    BigFraction power = Frame.twoTo(exponent);
    if (own.lower() == null || own.upper() == null || own.isPoint()) return power;
    List<BigFraction> distances = List.of(z[j].subtract(own.lower()), own.upper().subtract(z[j]));
    return Collections.min(List.of(power, Collections.max(distances)));
  }

  private boolean findMultipliers() {
    List<Slack> slacks = new ArrayList<>(program.equations);
    slacks.addAll(program.inequalities);
    for (int j : program.variables) {
      Range own = program.problem.ownRange(j);
      if (own.lower() != null) slacks.add(program.problem.bound(j, 1, own.lower()));
      if (own.upper() != null) slacks.add(program.problem.bound(j, -1, own.upper()));
    }
    slacks.removeIf(slack -> !slack.polynomial().valueAt(z).isZero());
    Polynomial gradient = linearPart(program.objective);
    // Where the active gradients are dependent, another choice among them may have the right signs.
    while (true) {
      Echelon<Slack> span = Echelon.byDegree();
      for (Slack slack : slacks) span.add(slack, linearPart(slack.polynomial()));
      if (span.remainder(gradient).size() > 0) return false;
      Map<Slack, BigFraction> y = span.express(gradient);
      if (slacks.removeIf(g -> !g.isZero() && y.getOrDefault(g, BigFraction.ZERO).signum() < 0)) {
        continue;
      }
      for (Slack equation : program.equations) multipliers.put(equation, BigFraction.ZERO);
      multipliers.putAll(y);
      return true;
    }
  }

  private Polynomial linearPart(Polynomial polynomial) {
    Polynomial local = shifted.local(polynomial);
    Polynomial.Builder linear = new Polynomial.Builder();
    for (int term = local.firstOfDegree(1); term < local.firstOfDegree(2); term++) {
      linear.add(local, term);
    }
    return linear.build();
  }

  /** The sum of the coefficients' sizes, which bounds a polynomial on the unit cube. */
  private static BigFraction norm(Polynomial polynomial) {
    BigFraction sum = BigFraction.ZERO;
    for (Polynomial.Term term : polynomial.terms()) sum = sum.add(term.coefficient().abs());
    return sum;
  }

  /** The points {@code z + radius u} with {@code |u_j| <= 1}. */
  private final class Cube {
    private final BigFraction[] radii;
    private final Composition toUnit;
    private final Composition fromUnit;

    Cube(BigFraction[] radii) {
      this.radii = radii;
      toUnit =
          new Composition(
              j -> Polynomial.variable(j).times(radii[j]).plus(Polynomial.constant(z[j])));
      fromUnit =
          new Composition(
              j ->
                  Polynomial.variable(j)
                      .plus(Polynomial.constant(z[j].negate()))
                      .times(radii[j].reciprocal()));
    }

    @Nullable List<Summand> summands(int penalty) {
      Polynomial f = toUnit.of(program.objective);
      Polynomial lagrangian = f.plus(Polynomial.constant(f.constantTerm().negate()));
      for (Map.Entry<Slack, BigFraction> y : multipliers.entrySet()) {
        lagrangian =
            lagrangian.plus(toUnit.of(y.getKey().polynomial()).times(y.getValue().negate()));
      }
      BigFraction weight = norm(lagrangian).multiply(Frame.twoTo(penalty));
      Map<Slack, Polynomial> factors = new LinkedHashMap<>();
      for (Map.Entry<Slack, BigFraction> y : multipliers.entrySet()) {
        Polynomial g = toUnit.of(y.getKey().polynomial());
        BigFraction most = weight.divide(norm(g));
        if (!y.getKey().isZero()) most = Collections.min(List.of(most, y.getValue()));
        // A power of two keeps the numbers short.
        BigFraction r = most.isZero() ? most : Frame.twoTo(Frame.order(most.divide(norm(g))) - 1);
        factors.put(y.getKey(), Polynomial.constant(y.getValue()).plus(g.times(r.negate())));
        lagrangian = lagrangian.plus(g.times(g).times(r));
      }
      Absorption main = Absorption.intoQuadratic(lagrangian, program.variables);
      if (main == null) return null;
      List<Summand> summands = times(program.problem.one(), main);
      factors.forEach(
          (g, factor) ->
              summands.addAll(
                  g.isZero()
                      ? List.of(Summand.multiple(g, fromUnit.of(factor)))
                      : times(g, Absorption.intoConstant(factor))));
      return summands;
    }

    private List<Summand> times(Slack slack, Absorption sum) {
      List<Summand> summands = new ArrayList<>();
      sum.squares.forEach(
          (j, squares) -> {
            boolean isPlain = j == Absorption.PLAIN;
            BigFraction scale = isPlain ? BigFraction.ONE : radii[j].pow(-2);
            List<Summand.WeightedSquare> global = new ArrayList<>();
            for (Summand.WeightedSquare square : squares) {
              global.add(
                  new Summand.WeightedSquare(
                      square.weight().multiply(scale), fromUnit.of(square.base())));
            }
            summands.add(Summand.squares(isPlain ? slack : slack.times(inside(j)), global));
          });
      return summands;
    }

    /** The slack {@code radius^2 (1 - u_j^2)}. */
    private Slack inside(int j) {
      return program
          .problem
          .bound(j, 1, z[j].subtract(radii[j]))
          .times(program.problem.bound(j, -1, z[j].add(radii[j])));
    }
  }
}
