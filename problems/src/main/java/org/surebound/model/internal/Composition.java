package org.surebound.model.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Puts polynomials in the place of variables. It keeps each monomial's image, for one thread. */
public final class Composition {
  private final IntFunction<Polynomial> values;
  private final Map<Monomial, Polynomial> images = new HashMap<>();

  public Composition(IntFunction<Polynomial> values) {
    this.values = values;
    images.put(Monomial.ONE, Polynomial.constant(BigFraction.ONE));
  }

  public Polynomial of(Polynomial polynomial) {
    Polynomial.Builder sum = new Polynomial.Builder();
    for (Polynomial.Term term : polynomial.terms()) {
      sum.add(image(term.monomial()).times(term.coefficient()));
    }
    return sum.build();
  }

  private Polynomial image(Monomial monomial) {
    Polynomial image = images.get(monomial);
    if (image == null) {
      int last = monomial.degree() - 1;
      Monomial rest = Monomial.ofSorted(Arrays.copyOf(monomial.sortedFactors(), last));
      image = image(rest).times(values.apply(monomial.factor(last)));
      images.put(monomial, image);
    }
    return image;
  }
}
