package org.surebound.bnb.internal.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.surebound.bnb.internal.guards.Solvers;
import org.surebound.checker.Checker;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.StoredPoint;

/** Proves points of a model, and has them stored and checked. */
final class Proofs {
  private Proofs() {}

  static Optional<ProvedPoint> search(Model model, double[] guess, Predicate<String> uses) {
    Budget budget = Budget.unlimited();
    return new FeasibilityProof(model.snapshot(), uses)
        .prove(guess, 1e-8, new LpOracle(Solvers.own(), budget, () -> false), budget);
  }

  /** The point, once it has come back from its bytes and the checker has accepted it. */
  static ProvedPoint confirmed(Model model, ProvedPoint point) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StoredPoint.write(new DataOutputStream(bytes), point);
    DataInputStream stored = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    assertThat(StoredPoint.read(stored, model.snapshot()).orElseThrow().objective())
        .isEqualTo(point.objective());
    assertThat(stored.available()).isZero();
    check(model, certificate(model, point));
    return point;
  }

  static String certificate(Model model, ProvedPoint point) {
    Transcript text = new Transcript().word("surebound-certificate 2 claim min -inf");
    text.word(new BigDecimal(point.objective().upper()).toPlainString());
    model.graph().view().nodes().forEach(node -> text.word("node").integer(node));
    point.write(text);
    return text.word("end").toString();
  }

  static void check(Model model, String certificate) throws Exception {
    Checker.check(model, new ByteArrayInputStream(certificate.getBytes(UTF_8)));
  }

  static Variable[] variables(Model model, String name, int count, double lower, double upper) {
    Variable[] x = new Variable[count];
    Arrays.setAll(x, j -> model.continuous(name + j, lower, upper));
    return x;
  }

  /** The exact number 10^-digits. */
  static Expression tiny(int digits) {
    return Expression.constant(BigDecimal.ONE.scaleByPowerOfTen(-digits));
  }
}
