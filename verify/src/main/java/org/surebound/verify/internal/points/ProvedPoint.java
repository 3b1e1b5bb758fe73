package org.surebound.verify.internal.points;

import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;

/** A feasible point, known exactly or to lie in a tiny box. */
public final class ProvedPoint {
  private final Problem problem;
  private final DerivedValues values;
  private final @Nullable BigFraction[] exact;
  private final Interval[] enclosure;
  private final Interval objective;
  private final @Nullable ExistenceProof existence;
  private final List<Implication> implications;

  ProvedPoint(Problem problem, DerivedValues values, Interval[] enclosure, Interval objective) {
    this(problem, values, enclosure, objective, null, List.of());
  }

  private ProvedPoint(
      Problem problem,
      DerivedValues values,
      Interval[] enclosure,
      Interval objective,
      @Nullable ExistenceProof existence,
      List<Implication> implications) {
    this.implications = implications;
    this.problem = problem;
    this.existence = existence;
    this.values = values;
    this.exact = values.exact;
    this.enclosure = enclosure.clone();
    this.objective = objective;
  }

  ProvedPoint enclosedBy(ExistenceProof proof, List<Implication> reasons) {
    return new ProvedPoint(problem, values, enclosure, objective, proof, reasons);
  }

  /** Whether it was proved on this very problem. An equal one does not count. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isFor(Problem problem) {
    return this.problem == problem;
  }

  /** The one that it was proved on. */
  public Problem problem() {
    return problem;
  }

  public int size() {
    return exact.length;
  }

  /** Whether the column is evaluated from earlier ones, exactly or not. */
  boolean isDerived(int column) {
    return values.isDerived(column);
  }

  boolean hasCalls() {
    return !problem.calls().isEmpty();
  }

  /** The proof for the unknowns of a system, if there are any. */
  @Nullable ExistenceProof existence() {
    return existence;
  }

  /** Why rows outside that system are tight. */
  public List<Implication> implications() {
    return implications;
  }

  /** Whether its unknowns were enclosed in several blocks, or by the sparse test. */
  public boolean isEnclosedInBlocks() {
    return existence != null && !existence.isDense();
  }

  /** States the point, and why it exists, for a certificate. */
  public void write(Transcript out) {
    out.word("point");
    for (int j = 0; j < exact.length; j++) {
      BigFraction value = exact[j];
      if (isDerived(j)) {
        out.word("*");
      } else {
        out.number(
            value == null ? BigFraction.from(Objects.requireNonNull(existence).centre(j)) : value);
      }
    }
    out.endLine();
    if (existence != null) existence.write(out);
    for (Implication implication : implications) implication.write(out);
  }

  /** Holds the objective's value at the point. */
  public Interval objective() {
    return objective;
  }

  public Interval enclosure(int variable) {
    return enclosure[variable];
  }

  /** The value of a variable, or null if only its enclosure is known. */
  public @Nullable BigFraction exact(int variable) {
    return exact[variable];
  }

  /** The doubles nearest to the point, which themselves need not be feasible. */
  public double[] approximation() {
    double[] values = new double[exact.length];
    for (int j = 0; j < values.length; j++) {
      BigFraction value = exact[j];
      values[j] = value == null ? enclosure[j].midpoint() : value.doubleValue();
    }
    return values;
  }
}
