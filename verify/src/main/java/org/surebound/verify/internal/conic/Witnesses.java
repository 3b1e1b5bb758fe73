package org.surebound.verify.internal.conic;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Factors;
import org.surebound.verify.internal.certificate.Transcript;

/** States the points and rays behind a {@link PrimalDualProof}, for a certificate. */
public final class Witnesses {
  /** Up to this order, a factor in long integers is quick to find and to check. */
  private static final int MODERATE_ORDER = 128;

  private final Transcript out;
  private final PrimalDualProof proof;
  private final EquationOracle oracle;

  /** The proof must be {@linkplain PrimalDualProof#witnessed witnessed}. */
  public Witnesses(Transcript out, PrimalDualProof proof, EquationOracle oracle) {
    this.out = out;
    this.proof = proof;
    this.oracle = oracle;
  }

  public void write() {
    if (proof.upper() < POSITIVE_INFINITY) write("point", proof.primal(), Role.PRIMAL);
    if (proof.isUnbounded()) write("ray", proof.primal().rays(), Role.PRIMAL_RAY);
    if (proof.best(Role.DUAL_RAY).isPresent()) {
      write("multipliers", proof.dual().rays(), Role.DUAL_RAY);
    } else if (proof.isInfeasible()) {
      // There are no costs, so the dual is homogeneous and its point is a ray.
      write("multipliers", proof.dual(), Role.DUAL);
    } else if (proof.primal().problem().costs().isEmpty()) {
      RationalVector zero =
          new RationalVector(RationalVector.zeros(proof.dual().dimension()), BigInteger.ONE);
      write("multipliers", proof.dual().problem(), zero, proof.dual().provenance());
    } else if (proof.lower() > NEGATIVE_INFINITY) {
      write("multipliers", proof.dual(), Role.DUAL);
    }
  }

  private void write(String keyword, Formulation whole, Role role) {
    FeasibleBox box = proof.best(role).orElseThrow();
    write(keyword, whole.problem(), box.exactPoint(oracle), box.formulation().provenance());
  }

  private void write(
      String keyword, ConicProblem problem, RationalVector point, Provenance reductions) {
    out.vector(keyword, point);
    writeProofs(problem.variables(), point, reductions.variableKernels());
    if (problem.rows().coordinatesIn(Cone.SEMIDEFINITE).isEmpty()) return;
    RationalVector rows = new ExactRows(LinearForm.rowsOf(problem)).values(point);
    writeProofs(problem.rows(), rows, reductions.rowKernels());
  }

  private void writeProofs(Layout layout, RationalVector vector, List<Kernel> kernels) {
    for (int b = 0; b < layout.count(); b++) {
      if (layout.block(b).cone() != Cone.SEMIDEFINITE) continue;
      int start = layout.start(b);
      int order = layout.block(b).size();
      BigInteger[] entries = new BigInteger[layout.block(b).dimension()];
      Arrays.setAll(entries, k -> vector.numerator(start + k));
      for (Kernel kernel : kernels) {
        if (layout.blockOf(kernel.pivot()) == b) dropPivot(kernel, start, order, entries);
      }
      writeProof(order, new RationalVector(entries, vector.denominator()));
      out.endLine();
    }
  }

  private void dropPivot(Kernel kernel, int start, int order, BigInteger[] entries) {
    int pivot = Layout.rowOf(kernel.pivot() - start);
    out.word("kernel").integer(pivot);
    for (int i = 0; i < order; i++) {
      out.number(kernel.entries().getOrDefault(start + Block.coordinate(i, i), BigFraction.ZERO));
      entries[Block.coordinate(i, pivot)] = BigInteger.ZERO;
    }
  }

  private void writeProof(int order, RationalVector entries) {
    double[][] matrix = new double[order][];
    Arrays.setAll(
        matrix,
        i ->
            IntStream.rangeClosed(0, i)
                .mapToDouble(j -> entries.approximate(Block.coordinate(i, j)))
                .toArray());
    Optional<FixedPointCholesky> wide =
        order <= MODERATE_ORDER && Factors.isTooNarrowFor(matrix)
            ? FixedPointCholesky.of(order, entries, Budget.unlimited())
            : Optional.empty();
    wide.ifPresentOrElse(factor -> factor.write(out), () -> Factors.writeProof(out, matrix));
  }
}
