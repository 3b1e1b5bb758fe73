package org.surebound.verify.internal.points;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.FractionBytes;

/**
 * A proved point as bytes: not the proof, but what it was found from. Reading runs the proof again,
 * so no bytes can make an infeasible point pass.
 */
public final class StoredPoint {
  private final List<Condition> conditions;
  private final Budget budget = Budget.unlimited();
  private final PointCheck check;
  private final @Nullable BigFraction[] exact;

  private StoredPoint(Problem problem) {
    conditions = Condition.allOf(problem);
    check = new PointCheck(problem, conditions, budget);
    exact = new BigFraction[problem.columns().size()];
  }

  public static void write(DataOutput out, ProvedPoint point) throws IOException {
    for (int j = 0; j < point.size(); j++) FractionBytes.write(out, point.exact(j));
    Krawczyk existence = point.existence();
    if (existence == null) return;
    int[] unknowns = existence.system.unknowns();
    for (int k = 0; k < unknowns.length; k++) {
      Condition equation = existence.system.equations().get(k);
      out.writeInt(unknowns[k]);
      out.writeDouble(existence.guess[unknowns[k]]);
      out.writeInt(equation.index());
      out.writeByte(equation.side());
    }
  }

  /** The point, if it can be proved feasible for this minimisation problem. */
  public static Optional<ProvedPoint> read(DataInput in, Problem problem) throws IOException {
    return new StoredPoint(problem).prove(in);
  }

  private Optional<ProvedPoint> prove(DataInput in) throws IOException {
    BitSet free = new BitSet();
    for (int j = 0; j < exact.length; j++) {
      exact[j] = FractionBytes.read(in);
      free.set(j, exact[j] == null);
    }
    if (free.isEmpty()) {
      return check.check(
          Arrays.stream(exact).map(Objects::requireNonNull).toArray(BigFraction[]::new));
    }
    int[] unknowns = new int[free.cardinality()];
    double[] guess = new double[exact.length];
    List<Condition> equations = new ArrayList<>();
    for (int k = 0; k < unknowns.length; k++) {
      unknowns[k] = in.readInt();
      guess[unknowns[k]] = in.readDouble();
      free.clear(unknowns[k]);
      equations.add(sideOfRow(in.readInt(), in.readByte()).substitute(exact, budget));
    }
    if (!free.isEmpty() || !Arrays.stream(guess).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    SquareSystem system = new SquareSystem(equations, unknowns);
    // Showing that other equations follow is costly, and seldom needed.
    return ExistenceProof.enclose(system, exact, guess, false, check, budget)
        .or(() -> ExistenceProof.enclose(system, exact, guess, true, check, budget));
  }

  private Condition sideOfRow(int row, int side) {
    return conditions.stream()
        .filter(c -> c.kind() != Condition.Kind.BOUND && c.index() == row && c.side() == side)
        .findFirst()
        .orElseThrow();
  }
}
