package org.surebound.verify.internal.conic;

import java.util.List;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.linear.RationalVector;

/** Guesses which equations are combinations of others. A wrong guess costs only time. */
@FunctionalInterface
public interface DependencyOracle {
  /** Weights of these linear polynomials under which their variables may cancel. */
  List<RationalVector> guess(List<Polynomial> equations, int variables);
}
