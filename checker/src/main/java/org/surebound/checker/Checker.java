package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Rejection;
import org.surebound.checker.internal.StepTooLarge;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.ConicForm;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.PolynomialForm;
import org.surebound.model.internal.tolerance.Tolerance;

/**
 * Checks that a certificate proves its claim for a model, in one pass over the certificate. Nothing
 * in the certificate is trusted.
 */
public final class Checker {

  private static final Set<String> VERSIONS = Set.of("1", "2");

  private final CertificateTokens tokens;
  private final Tolerance tolerance;
  private String version = "";

  private Checker(InputStream certificate, BigDecimal tolerance)
      throws IOException, InvalidCertificateException {
    this.tolerance = new Tolerance(tolerance);
    tokens = new CertificateTokens(certificate);
  }

  /**
   * The claim that a certificate, gzipped or not, proves. The stream stays open.
   *
   * @throws InvalidCertificateException if it proves none, or is about a loosened model
   * @throws CheckerLimitException if the checker cannot finish, which says nothing of the
   *     certificate
   */
  public static Claim check(Model model, InputStream certificate)
      throws IOException, InvalidCertificateException {
    return check(model, BigDecimal.ZERO, certificate);
  }

  /**
   * {@linkplain #check(Model, InputStream) The same} for the model loosened by a feasibility
   * tolerance. The certificate must have been made under just that one.
   */
  public static Claim check(Model model, BigDecimal tolerance, InputStream certificate)
      throws IOException, InvalidCertificateException {
    Checker checker = new Checker(certificate, tolerance);
    return checker.run(model.sense(), goal -> checker.prove(model, goal));
  }

  /** {@linkplain #check(Model, InputStream) The same} for a conic model with exact data. */
  public static Claim check(ConicModel model, InputStream certificate)
      throws IOException, InvalidCertificateException {
    return check(model, BigDecimal.ZERO, certificate);
  }

  /** {@linkplain #check(Model, BigDecimal, InputStream) The same} for a loosened conic model. */
  public static Claim check(ConicModel model, BigDecimal tolerance, InputStream certificate)
      throws IOException, InvalidCertificateException {
    Supplier<ConicProblem> earlier = model.earlierSnapshot().orElse(null);
    if (earlier == null || tolerance.signum() != 0) {
      return check(model.sense(), model::snapshot, tolerance, certificate);
    }
    // Both statements have the same optimum, and a certificate does not say which it is about.
    byte[] bytes = certificate.readAllBytes();
    try {
      return check(model.sense(), model::snapshot, tolerance, new ByteArrayInputStream(bytes));
    } catch (InvalidCertificateException first) {
      try {
        return check(model.sense(), earlier, tolerance, new ByteArrayInputStream(bytes));
      } catch (InvalidCertificateException second) {
        first.addSuppressed(second);
        throw first;
      }
    }
  }

  /** The feasibility tolerance that a certificate states, or 0. It reads only the first lines. */
  public static BigDecimal toleranceOf(InputStream certificate)
      throws IOException, InvalidCertificateException {
    Checker checker = new Checker(certificate, BigDecimal.ZERO);
    return checker.guard(checker::readHead).value();
  }

  private static Claim check(
      Sense sense, Supplier<ConicProblem> exact, BigDecimal tolerance, InputStream certificate)
      throws IOException, InvalidCertificateException {
    Checker checker = new Checker(certificate, tolerance);
    Supplier<ConicProblem> problem = () -> checker.tolerance.loosen(exact.get()).problem();
    return checker.run(sense, goal -> checker.prove(() -> linear(problem.get()), problem, goal));
  }

  private static Problem linear(ConicProblem problem) {
    require(problem.isLinear(), "a model with cones needs a conic proof");
    return PolynomialForm.of(problem);
  }

  private void prove(Model model, Goal goal) {
    Problem problem =
        version.equals("1")
            ? model.problemOfVersion1()
            : NodeColumns.read(tolerance.loosen(model.graph()), tokens);
    prove(() -> problem, () -> ConicForm.of(problem).problem(), goal);
  }

  private void prove(Supplier<Problem> polynomial, Supplier<ConicProblem> conic, Goal claimed) {
    boolean shifted = !version.equals("1") && tokens.skipStep("shift");
    Rational amount = shifted ? tokens.number() : Rational.ZERO;
    if (tokens.skip("conic")) {
      // Its points do not depend on the objective's constant.
      new ConicProof(conic.get(), tokens).check(claimed);
      return;
    }
    Problem given = polynomial.get();
    Minimization problem = new Minimization(given);
    Rational shift = amount.times(given.sense() == Sense.MINIMIZE ? 1 : -1);
    if (shifted) problem.objective = problem.objective.minus(Form.constant(shift));
    Goal goal = claimed.less(shift);
    if (goal.needsPoint()) new PointProof(problem, tokens).check(goal, version.equals("1"));
    if (goal.needsBound()) TreeProof.check(problem, tokens, goal, version.equals("1"));
  }

  private Claim run(Sense sense, Consumer<Goal> proof)
      throws IOException, InvalidCertificateException {
    return guard(
        () -> {
          Tolerance stated = readHead();
          require(
              stated.equals(tolerance),
              "it is about the model with a feasibility tolerance of "
                  + stated
                  + ", and not of "
                  + tolerance);
          tokens.expect("claim");
          tokens.expect(sense == Sense.MINIMIZE ? "min" : "max");
          Claim claim = new Claim(sense, tokens.next(), tokens.next());
          proof.accept(Goal.of(claim));

          tokens.beginStep();
          tokens.expect("end");
          require(tokens.peek().isEmpty(), "there is more after the end");
          return claim;
        });
  }

  private Tolerance readHead() {
    require(tokens.next().equals("surebound-certificate"), "this is not a certificate");
    version = tokens.next();
    require(VERSIONS.contains(version), "only versions 1 and 2 of the format are known");
    tokens.version1 = version.equals("1");
    tokens.beginStep();
    if (version.equals("1") || !tokens.skip("tolerance")) return Tolerance.NONE;
    return new Tolerance(new BigDecimal(tokens.next()));
  }

  /** Turns each way in which reading can fail into the exception that stands for it. */
  private <T> T guard(Supplier<T> reading) throws IOException, InvalidCertificateException {
    try {
      return reading.get();
    } catch (Rejection | IllegalArgumentException fault) {
      throw new InvalidCertificateException(
          String.format("%s: %.200s", tokens.place(), fault.getMessage()));
    } catch (StepTooLarge excess) {
      throw unfinished(excess.getMessage() + " for the checker");
    } catch (OutOfMemoryError exhausted) {
      throw unfinished("the checker has run out of memory; give Java a larger heap with -Xmx");
    } catch (StackOverflowError exhausted) {
      throw unfinished("the checker has run out of stack; give Java a larger one with -Xss");
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private CheckerLimitException unfinished(String cause) {
    return new CheckerLimitException(tokens.place() + ": " + cause);
  }
}
