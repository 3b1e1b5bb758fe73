package org.surebound.bnb.internal.results;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.conic.ConicIterates;
import org.surebound.bnb.internal.tree.PrimalBounds;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.conic.FeasibleBox;
import org.surebound.verify.internal.conic.PrimalDualProof;
import org.surebound.verify.internal.conic.Role;
import org.surebound.verify.internal.lp.LpProof;
import org.surebound.verify.internal.lp.Quotients;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.ProvedRay;

/**
 * The point that a result shows. Nobody changes the arrays afterwards.
 *
 * @param enclosures hold an exactly feasible point, or null if none is proved
 * @param violation by how much an unproved point misses its worst row
 * @param direction the ray from the point that proves the model unbounded
 * @param exact a coordinate of the proved point, or null if only its enclosure is known
 */
public record Solution(
    double[] values,
    @Nullable IntervalVector enclosures,
    double violation,
    double @Nullable [] direction,
    IntFunction<@Nullable BigFraction> exact) {

  /** One with no exact coordinates but those that its enclosures show. */
  public Solution(
      double[] values,
      @Nullable IntervalVector enclosures,
      double violation,
      double @Nullable [] direction) {
    this(
        values,
        enclosures,
        violation,
        direction,
        j ->
            enclosures == null || enclosures.get(j).lower() < enclosures.get(j).upper()
                ? null
                : BigFraction.from(enclosures.get(j).lower()));
  }

  /** The proved point of a search, or else its candidate. */
  public static @Nullable Solution of(PrimalBounds primal) {
    ProvedPoint point = primal.point();
    if (point == null) {
      LocalPoint candidate = primal.candidate();
      return candidate == null
          ? null
          : new Solution(candidate.values(), null, candidate.violation(), null);
    }
    double[] values = point.approximation();
    ProvedRay ray = primal.ray();
    return new Solution(
        values,
        IntervalVector.of(values.length, point::enclosure),
        0,
        ray == null ? null : doubles(values.length, j -> ray.direction(j).doubleValue()),
        point::exact);
  }

  public static @Nullable Solution of(LpProof proof) {
    RationalVector x = proof.point().orElse(null);
    if (x == null) return null;
    return new Solution(
        doubles(x.length(), x::approximate),
        Quotients.enclose(x),
        0,
        proof.ray().map(ray -> doubles(ray.length(), ray::approximate)).orElse(null),
        x::get);
  }

  /** The proved point of a conic problem, or else the solver's answer. */
  public static @Nullable Solution of(PrimalDualProof proof, ConicIterates iterates) {
    Optional<FeasibleBox> point = proof.best(Role.PRIMAL);
    if (point.isPresent()) {
      return of(
          point.get().box(), proof.best(Role.PRIMAL_RAY).map(FeasibleBox::centre).orElse(null));
    }
    if (iterates.primal().isEmpty() || iterates.primalInfeasible()) return null;
    double[] answer = ConicIterates.answer(iterates.primal()).clone();
    if (!Arrays.stream(answer).allMatch(Double::isFinite)) return null;
    return new Solution(answer, null, proof.primal().violation(answer), null);
  }

  public static Solution of(IntervalVector provedPoint, double @Nullable [] ray) {
    return new Solution(provedPoint.midpoints(), provedPoint, 0, ray);
  }

  private static double[] doubles(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }
}
