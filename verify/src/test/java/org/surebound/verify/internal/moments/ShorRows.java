package org.surebound.verify.internal.moments;

import static org.surebound.verify.internal.Exactly.exact;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/** Shor's relaxation of a small problem, with its rows turned back into polynomials. */
final class ShorRows {
  private ShorRows() {}

  /** On the problem's own bounds. With no cliques given, all columns share one. */
  static Shor shorOf(Problem problem, int[]... cliques) {
    return shorOf(new Domain(new Lifting(problem), null), false, cliques);
  }

  static Shor shorOf(Domain box, boolean recorded, int[]... cliques) {
    int[] all = IntStream.range(0, box.objectiveColumn()).toArray();
    return new Shor(
        box.lifting(), cliques.length == 0 ? List.<int[]>of(all) : List.of(cliques), box, recorded);
  }

  /** The slack of a side in the columns, for a row whose numbers are all doubles. */
  static Polynomial slackOf(MomentRow row, int sign) {
    Moments moments = row.moments;
    Polynomial[] unknowns = new Polynomial[moments.size()];
    for (int s = 0; s < moments.linear(); s++) {
      for (int t = 0; t <= s; t++) {
        int product = moments.product(s, t);
        if (product != Moments.NONE) {
          unknowns[product] = scaled(moments, s).times(scaled(moments, t));
        }
      }
    }
    Polynomial sum = Polynomial.constant(exact(-row.side(sign)));
    for (int k = 0; k < row.size(); k++) {
      sum = sum.plus(unknowns[row.column(k)].times(row.exactCoefficient(k)));
    }
    return sum.times(BigFraction.of(sign));
  }

  /** What a certificate says for a side. */
  static String reasonOf(MomentRow row, int sign) {
    Transcript out = new Transcript();
    row.reason().write(out, sign);
    return out.toString().replaceAll("\\s+", " ");
  }

  private static Polynomial scaled(Moments moments, int s) {
    if (s == Moments.ONE) return Polynomial.constant(BigFraction.ONE);
    return Polynomial.variable(moments.column(s))
        .plus(Polynomial.constant(exact(-moments.centre(s))))
        .times(exact(moments.radius(s)).reciprocal());
  }
}
