package org.surebound.verify.internal.vertices;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.surebound.model.conic.Cone;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * Encloses the point and the multipliers of a basis that is regular in every member of a family.
 */
public final class BasicSolution {
  private final BitSet basis;
  private final List<Cone> cones;
  private final IntervalVector values;
  private final IntervalVector multipliers;
  private final Interval objective;

  BasicSolution(
      BitSet basis,
      List<Cone> cones,
      IntervalVector values,
      IntervalVector multipliers,
      Interval objective) {
    this.basis = basis;
    this.cones = cones;
    this.values = values;
    this.multipliers = multipliers;
    this.objective = objective;
  }

  /** The variables, and then the rows. */
  public IntervalVector values() {
    return values;
  }

  /** The reduced costs of the variables, and then the multipliers of the rows. */
  public IntervalVector multipliers() {
    return multipliers;
  }

  public Interval objective() {
    return objective;
  }

  /** Whether the point is a vertex where it is feasible: no free variable is held at zero. */
  public boolean isVertex() {
    return basis.stream().noneMatch(k -> cones.get(k) == Cone.FREE);
  }

  /** Whether the basis is optimal in every member. */
  public boolean isOptimal() {
    return IntStream.range(0, cones.size())
        .allMatch(
            k ->
                isWithin(values.get(k), cones.get(k))
                    && isWithin(multipliers.get(k), cones.get(k).dual()));
  }

  /** Whether the point is the only optimum of every member: leaving any inequality costs. */
  public boolean isOnlyOptimum() {
    return isOptimal()
        && basis.stream().allMatch(k -> cones.get(k) == Cone.ZERO || multipliers.lower()[k] > 0);
  }

  /** Whether the basis is optimal in no member. */
  boolean isRuledOut() {
    return IntStream.range(0, cones.size())
        .anyMatch(
            k ->
                isOutside(values.get(k), cones.get(k))
                    || isOutside(multipliers.get(k), cones.get(k).dual()));
  }

  BitSet basis() {
    return basis;
  }

  private static boolean isWithin(Interval value, Cone cone) {
    return cone == Cone.FREE
        || (value.lower() >= 0 && (cone == Cone.NONNEGATIVE || value.upper() <= 0));
  }

  private static boolean isOutside(Interval value, Cone cone) {
    return cone != Cone.FREE && (value.upper() < 0 || (cone == Cone.ZERO && value.lower() > 0));
  }
}
