package org.surebound.solvers;

import java.nio.file.Path;
import org.surebound.solvers.internal.conic.InteriorPointSolver;
import org.surebound.solvers.internal.outside.CsdpDialect;
import org.surebound.solvers.internal.outside.OjAlgoAdapter;
import org.surebound.solvers.internal.outside.OutsideSolver;
import org.surebound.solvers.internal.outside.SdpaDialect;

/**
 * The conic solvers that come with Surebound.
 *
 * <p>CSDP and SDPA are outside programs. Each solve runs one in a private temporary folder, and
 * leaves no process or file behind. A program that is missing or crashes gives a {@link
 * SolverException}; one that is told to stop is killed, and gives no answer.
 */
public final class ConicSolvers {
  private static final ConicSolver INTERIOR_POINT = new InteriorPointSolver();

  private ConicSolvers() {}

  /** Surebound's own primal-dual interior-point method, which is the default. */
  public static ConicSolver interiorPoint() {
    return INTERIOR_POINT;
  }

  /** The program {@code csdp} on the search path. */
  public static ConicSolver csdp() {
    return new OutsideSolver(new CsdpDialect(), "csdp");
  }

  /** CSDP, from this file. */
  public static ConicSolver csdp(Path executable) {
    return new OutsideSolver(new CsdpDialect(), executable.toAbsolutePath().toString());
  }

  /** The program {@code sdpa} on the search path. */
  public static ConicSolver sdpa() {
    return new OutsideSolver(new SdpaDialect(), "sdpa");
  }

  /** SDPA, from this file. */
  public static ConicSolver sdpa(Path executable) {
    return new OutsideSolver(new SdpaDialect(), executable.toAbsolutePath().toString());
  }

  /** ojAlgo's simplex method, which takes linear programs only. */
  public static ConicSolver ojAlgo() {
    return new OjAlgoAdapter();
  }
}
