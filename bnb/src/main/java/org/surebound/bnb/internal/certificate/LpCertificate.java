package org.surebound.bnb.internal.certificate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.lp.LpProof;

/** The proof of an exact linear program, for a certificate. */
public final class LpCertificate {
  private LpCertificate() {}

  /** Its tree is one leaf. */
  public static Transcript of(LpProof proof, Problem problem) {
    Transcript out = new Transcript();
    // A point whose value is above the largest double gives no claim.
    if (proof.upper() < POSITIVE_INFINITY) proof.point().ifPresent(x -> out.vector("point", x));
    proof.ray().ifPresent(ray -> out.vector("ray", ray));
    if (proof.lower() == NEGATIVE_INFINITY) return out;
    int objective = problem.columns().size();
    RationalVector y = proof.farkasRay().or(proof::multipliers).orElseThrow();
    out.word("objective").endLine().word("sum").open();
    boolean infeasible = proof.farkasRay().isPresent();
    if (!infeasible) {
      Reason.ofDefinition(objective).write(out.number(y.denominator(), BigInteger.ONE), 1);
    }
    for (int i = 0; i < y.length(); i++) {
      Reason row = Reason.ofModelRow(i);
      if (y.numerator(i).signum() != 0) {
        row.write(out.term().number(y.numerator(i).abs(), BigInteger.ONE), y.numerator(i).signum());
      }
      if (!problem.rows().get(i).range().isEmpty()) continue;
      row.write(out.term(), 1);
      row.write(out.term(), -1);
    }
    out.close();
    if (infeasible) {
      out.word("none");
    } else {
      out.relation(objective, 1).number(proof.lower());
    }
    return out.word(";").endLine().word("leaf").endLine();
  }
}
