package org.surebound.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surebound.checker.internal.Rational;
import org.surebound.model.internal.Monomial;

/**
 * A linear form that is at least a sum of convex forms x'M x, and so at least their tangents.
 *
 * @param rest that linear form
 */
record ConvexLemma(Form rest, List<Part> parts) {
  record Part(Matrix matrix, List<Integer> columns) {}

  /** Reads a nonnegative expression, and then matrices with their columns up to a semicolon. */
  static ConvexLemma read(CertificateTokens tokens, Expressions expressions, LiftedColumns lifted) {
    Form rest = expressions.read().proved().times(1);
    List<Part> parts = new ArrayList<>();
    while (!tokens.skip(";")) {
      Matrix matrix = Expressions.inScope(expressions.matrices.get(tokens.next()));
      List<Integer> x = new ArrayList<>();
      for (int i = 0; i < matrix.order(); i++) {
        x.add(tokens.column(lifted.count()));
        for (int j = 0; j <= i; j++) {
          rest.add(matrix.get(i, j).times(i == j ? 1 : 2), Monomial.of(x.get(j), x.get(i)));
        }
      }
      parts.add(new Part(matrix, x));
    }
    return new ConvexLemma(lifted.linearized(rest), parts);
  }

  /** Reads the nonzeros of p up to a semicolon, and takes each 2 p'M x - p'M p from the rest. */
  Form tangent(CertificateTokens tokens, int columns) {
    Map<Integer, Rational> p = new HashMap<>();
    while (!tokens.skip(";")) p.put(tokens.column(columns), tokens.number());
    Form plane = rest.times(1);
    for (Part part : parts) {
      List<Rational> own =
          part.columns.stream().map(j -> p.getOrDefault(j, Rational.ZERO)).toList();
      for (int i = 0; i < own.size(); i++) {
        Rational image = part.matrix.rowTimes(i, own);
        plane.add(image.times(-2), Monomial.of(part.columns.get(i)));
        plane.add(image.times(own.get(i)), Monomial.ONE);
      }
    }
    return plane;
  }
}
