package org.surebound.bnb.internal.points;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Polynomial;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.solvers.internal.tape.CallTerm;
import org.surebound.solvers.internal.tape.Tape;
import org.surebound.verify.internal.points.Condition;

/** Approximate gradients at a point of a face, by the chain rule through its derived columns. */
final class Linearization {
  /** Slopes this small beside the terms have cancelled, as those of a square do at its zero. */
  private static final double CANCELLED = 1e-10;

  private final Face face;
  private final double[] point;

  /** The gradient of each derived column by its operands, once it is needed. */
  private final Map<Integer, SparseVector> partials = new HashMap<>();

  Linearization(Face face, double[] point) {
    this.face = face;
    this.point = point;
  }

  /** By the variables in units of their scales, with largest entry 1 or 0. */
  SparseVector gradient(Condition condition) {
    Tape tape = Tape.of(condition.exact());
    SparseVector gradient = throughDerivedColumns(tape.jacobian(point).row(0));
    double[] scaled = gradient.values();
    double largest = 0;
    for (int k = 0; k < scaled.length; k++) {
      int j = gradient.indices()[k];
      scaled[k] *= face.scale(j, point[j]);
      largest = Math.max(largest, Math.abs(scaled[k]));
    }
    boolean curved = !face.hasCalls() && condition.exact().degree() > 1;
    double noise = curved ? CANCELLED * tape.largestTerm(0, point, 0) : 0;
    boolean usable = largest > noise && largest < POSITIVE_INFINITY;
    for (int k = 0; k < scaled.length; k++) scaled[k] = usable ? scaled[k] / largest : 0;
    return gradient;
  }

  private SparseVector throughDerivedColumns(SparseVector direct) {
    if (!face.hasCalls()) return direct;
    NavigableMap<Integer, Double> adjoints = new TreeMap<>();
    add(adjoints, 1, direct);
    for (Integer j = adjoints.lowerKey(point.length); j != null; j = adjoints.lowerKey(j)) {
      DerivedColumns.Step step = face.openStep(j);
      if (step == null) continue;
      add(
          adjoints,
          Objects.requireNonNull(adjoints.remove(j)),
          partials.computeIfAbsent(j, column -> partialsOf(step)));
    }
    SparseVector.Builder gradient = new SparseVector.Builder();
    adjoints.forEach(gradient::add);
    return gradient.build();
  }

  /** Fixed columns are left out, since a function may be infinitely steep in them. */
  private void add(Map<Integer, Double> sum, double factor, SparseVector gradient) {
    for (int k = 0; k < gradient.size(); k++) {
      int j = gradient.indices()[k];
      if (!face.isFixed(j)) sum.merge(j, factor * gradient.values()[k], Double::sum);
    }
  }

  private SparseVector partialsOf(DerivedColumns.Step step) {
    if (step instanceof DerivedColumns.Result call) {
      double slope = new CallTerm(1, call.function(), call.argument()).derivative(point);
      return new SparseVector(call.operands(), new double[] {slope});
    }
    return partialsOf(((DerivedColumns.Sum) step).terms());
  }

  private SparseVector partialsOf(Polynomial polynomial) {
    return Tape.of(polynomial).jacobian(point).row(0);
  }
}
