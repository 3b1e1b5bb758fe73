package org.surebound;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.conic.Footprint;
import org.surebound.bnb.internal.conic.GivenSide;
import org.surebound.bnb.internal.results.ConicNames;
import org.surebound.bnb.internal.results.ConicOutcome;
import org.surebound.bnb.internal.results.Enclosures;
import org.surebound.bnb.internal.solve.ConicRun;
import org.surebound.bnb.internal.solve.Run;
import org.surebound.model.Sense;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.solutions.VariableNames;
import org.surebound.model.internal.solutions.WrittenPoint;
import org.surebound.model.internal.solutions.sdp.SdpSolution;
import org.surebound.model.internal.tolerance.LoosenedConic;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.conic.Formulation;

/**
 * What can be proved from another solver's answer to a conic model. The answer only steers: the
 * bounds hold whatever it is. Immutable.
 */
public final class ConicAudit {
  /**
   * One side of the answer, as it was given.
   *
   * @param objective bounds on its objective value, in the model's own sense
   * @param violation an upper bound on how far it misses its worst equation or cone
   */
  public record Side(Enclosure objective, double violation) {}

  private final ConicResult result;
  private final int furtherSolves;
  private final Side primal;
  private final @Nullable Side dual;

  private ConicAudit(
      ConicModel model,
      List<BigDecimal> point,
      @Nullable List<BigDecimal> multipliers,
      Options options) {
    LoosenedConic solved = options.tolerance().loosen(model.snapshot());
    ConicProblem problem = solved.problem();
    Run run = options.startRun(problem.sense());
    ConicRun proofs = new ConicRun(problem, run);
    Formulation given = Formulation.of(problem);
    GivenSide x = GivenSide.of(given, solved.pointOf(point), run::poll);
    GivenSide y =
        multipliers == null
            ? null
            : GivenSide.of(given.dual(), solved.multipliersOf(multipliers), run::poll);
    ConicOutcome outcome = proofs.prove(x, y);
    result = new ConicResult(new ConicNames(model, solved), outcome);
    furtherSolves = outcome.furtherSolves();
    primal = side(x.objective(), x.violation(), problem.sense());
    dual = y == null ? null : side(y.objective().negate(), y.violation(), problem.sense());
  }

  /**
   * Audits a point and its multipliers, whose signs are those of {@link ConicResult}.
   *
   * @param x a finite value for each coordinate of the variables
   * @param y a finite value for each row of the constraints
   */
  public static ConicAudit of(ConicModel model, double[] x, double[] y, Options options) {
    require(x, model.dimension(), "variables");
    require(y, model.snapshot().rows().dimension(), "rows");
    return new ConicAudit(model, decimals(x), decimals(y), options);
  }

  /**
   * Audits a solution file of CSDP, a result file of SDPA, or a point in a file that {@link
   * PointAudit} reads. The first two answer a model in SDPA's form: free variables, and only
   * inequalities.
   *
   * @throws org.surebound.model.ModelFormatException if the file is malformed or does not fit
   */
  public static ConicAudit of(ConicModel model, Path solution, Options options) throws IOException {
    if (SdpSolution.isIn(solution)) {
      ConicProblem problem = model.snapshot();
      options.forRun().requireMemory(Footprint.bytes(problem));
      SdpSolution answer = SdpSolution.read(solution, problem);
      return new ConicAudit(model, answer.writtenX(), answer.writtenDual(), options);
    }
    return of(model, WrittenPoint.read(solution, VariableNames.of(model)), options);
  }

  /**
   * Audits a point that has been read.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public static ConicAudit of(ConicModel model, WrittenPoint point, Options options) {
    options.forRun().requireMemory(Footprint.bytes(model.snapshot()));
    List<BigDecimal> x = new ArrayList<>(Collections.nCopies(model.dimension(), BigDecimal.ZERO));
    point.values().forEach(x::set);
    return new ConicAudit(model, x, null, options);
  }

  /** The proved bounds, and all else that a solve would give. */
  public ConicResult result() {
    return result;
  }

  /** How often the proofs had to solve a changed problem. With 0, they rest on the answer alone. */
  public int furtherSolves() {
    return furtherSolves;
  }

  /** The given point, exactly as it was written. */
  public Side primal() {
    return primal;
  }

  /** The given multipliers, if there were any. */
  public Optional<Side> dual() {
    return Optional.ofNullable(dual);
  }

  private static Side side(Interval objective, double violation, Sense sense) {
    return new Side(Enclosures.ofMinimum(objective.lower(), objective.upper(), sense), violation);
  }

  private static List<BigDecimal> decimals(double[] values) {
    return Arrays.stream(values).mapToObj(BigDecimal::new).toList();
  }

  private static void require(double[] values, int length, String things) {
    if (values.length != length || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the model has " + length + " " + things + ", and needs a finite value for each");
    }
  }
}
