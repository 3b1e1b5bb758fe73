package org.surebound.verify.internal.points;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.FractionBytes;

/**
 * A proved point as bytes: not the proof, but what it was found from. Reading runs the proof again,
 * so no bytes can make an infeasible point pass. A derived column has no value, so a problem with
 * calls states the number of unknowns.
 */
public final class StoredPoint {
  /** Stands where the first unknown of one dense block would, if blocks and implications follow. */
  private static final int BLOCKS = -1;

  private StoredPoint() {}

  public static void write(DataOutput out, ProvedPoint point) throws IOException {
    for (int j = 0; j < point.size(); j++) {
      FractionBytes.write(out, point.isDerived(j) ? null : point.exact(j));
    }
    ExistenceProof existence = point.existence();
    if (point.hasCalls()) out.writeInt(existence == null ? 0 : existence.equations.size());
    if (existence == null) return;
    out.writeInt(BLOCKS);
    out.writeInt(existence.blocks.size());
    for (EquationBlock block : existence.blocks) write(out, block, existence.guess);
    out.writeInt(point.implications().size());
    for (Implication implication : point.implications()) write(out, implication);
  }

  private static void write(DataOutput out, EquationBlock block, double[] guess)
      throws IOException {
    out.writeInt(block.equations().size());
    for (TightRow row : block.equations()) write(out, row);
    out.writeInt(block.unknowns().size());
    for (int j : block.unknowns()) {
      out.writeInt(j);
      out.writeDouble(guess[j]);
    }
    out.writeBoolean(block.sparse());
  }

  private static void write(DataOutput out, Implication implication) throws IOException {
    write(out, implication.row());
    out.writeInt(implication.terms().size());
    for (Implication.Multiple term : implication.terms()) {
      out.writeByte(term.monomial().degree());
      for (int j : term.monomial().factors()) out.writeInt(j);
      FractionBytes.write(out, term.coefficient());
      write(out, term.of());
    }
  }

  private static void write(DataOutput out, TightRow row) throws IOException {
    out.writeInt(row.row());
    out.writeByte(row.side());
  }

  /** The point, if it can be proved feasible for this minimisation problem. */
  public static Optional<ProvedPoint> read(DataInput in, Problem problem) throws IOException {
    PointVerifier verifier = new PointVerifier(problem);
    Budget budget = Budget.unlimited();
    @Nullable BigFraction[] exact = new BigFraction[problem.columns().size()];
    for (int j = 0; j < exact.length; j++) exact[j] = FractionBytes.read(in);
    long unknowns =
        problem.calls().isEmpty()
            ? Arrays.stream(exact).filter(Objects::isNull).count()
            : in.readInt();
    if (unknowns == 0) return verifier.proveExact(exact, budget);
    double[] guess = new double[exact.length];
    List<EquationBlock> blocks = new ArrayList<>();
    List<Implication> implications = new ArrayList<>();
    int first = in.readInt();
    if (first == BLOCKS) {
      for (int k = in.readInt(); k > 0; k--) blocks.add(readBlock(in, guess));
      for (int k = in.readInt(); k > 0; k--) implications.add(readImplication(in));
    } else {
      blocks.add(readPivots(in, first, unknowns, guess));
    }
    return verifier
        .enclose(exact, blocks, guess, budget)
        .flatMap(solution -> verifier.proveEnclosed(solution, implications, true, budget));
  }

  private static EquationBlock readBlock(DataInput in, double[] guess) throws IOException {
    List<TightRow> equations = new ArrayList<>();
    List<Integer> unknowns = new ArrayList<>();
    for (int k = in.readInt(); k > 0; k--) equations.add(readRow(in));
    for (int k = in.readInt(); k > 0; k--) {
      int unknown = in.readInt();
      guess[unknown] = in.readDouble();
      unknowns.add(unknown);
    }
    return new EquationBlock(equations, unknowns, in.readBoolean());
  }

  /** The one dense block of a file of version 1, in which unknowns and equations alternate. */
  private static EquationBlock readPivots(DataInput in, int first, long size, double[] guess)
      throws IOException {
    List<TightRow> equations = new ArrayList<>();
    List<Integer> unknowns = new ArrayList<>();
    for (long k = 0; k < size; k++) {
      int unknown = k == 0 ? first : in.readInt();
      guess[unknown] = in.readDouble();
      unknowns.add(unknown);
      equations.add(readRow(in));
    }
    return new EquationBlock(equations, unknowns, false);
  }

  private static Implication readImplication(DataInput in) throws IOException {
    TightRow row = readRow(in);
    List<Implication.Multiple> terms = new ArrayList<>();
    for (int k = in.readInt(); k > 0; k--) {
      int[] factors = new int[in.readUnsignedByte()];
      for (int f = 0; f < factors.length; f++) factors[f] = in.readInt();
      BigFraction coefficient =
          Objects.requireNonNullElse(FractionBytes.read(in), BigFraction.ZERO);
      terms.add(new Implication.Multiple(coefficient, Monomial.of(factors), readRow(in)));
    }
    return new Implication(row, terms);
  }

  private static TightRow readRow(DataInput in) throws IOException {
    return new TightRow(in.readInt(), in.readByte());
  }
}
