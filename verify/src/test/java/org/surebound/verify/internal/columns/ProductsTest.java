package org.surebound.verify.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.problem;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Monomial;

class ProductsTest {
  /** Over x0, x1 and x2. Each factoring is its result and then its two factors. */
  @ParameterizedTest
  @CsvSource({
    "x0 x0 x0 x0, 3=0*0 4=3*3",
    "x0 x0 x1 x1, 3=0*1 4=3*3",
    "x1 x1 x2 x2, 3=1*2 4=3*3",
    "x1 x1 x1, 3=1*1 4=1*3",
    "x0 x1 x2, 3=1*2 4=0*3",
    "x0 x2 + x0 x1 x2, 3=0*2 4=1*3",
    "x0 x1 + x0 x2 + x1 x2 + x0 x1 x2, 3=0*1 4=0*2 5=1*2 6=0*5 6=1*4 6=2*3",
    "x0 x0 x1 x1 x1, 3=0*0 4=1*1 5=1*4 6=3*5",
    "x0 x0 x0 + x0 x0 x0 x0, 3=0*0 4=0*3 5=3*3 5=0*4"
  })
  void aMonomialIsAChainThroughTheColumnsThatThereAre(String objective, String chains) {
    Products products = productsOf(".. .. ..", objective);
    assertThat(
            products.factorings().stream().map(f -> f.result() + "=" + f.left() + "*" + f.right()))
        .containsExactly(chains.split(" "));
    Set<Integer> factors = new TreeSet<>();
    for (Products.Factoring f : products.factorings()) {
      assertThat(products.monomial(f.left()).times(products.monomial(f.right())))
          .isEqualTo(products.monomial(f.result()));
      Collections.addAll(factors, f.left(), f.right());
    }
    assertThat(products.factors()).containsExactlyElementsOf(factors);
    for (int j = 0; j < products.size(); j++) {
      assertThat(products.isFactor(j)).isEqualTo(factors.contains(j));
    }
  }

  @Test
  void onlyABinaryIsItsOwnSquare() {
    Products products = productsOf("0..1i 0..2i 0..1", "x0 x0 + x0 x0 x1");
    assertThat(products.size()).isEqualTo(4);
    assertThat(products.productOf(0, 0)).isZero();
    assertThat(products.productOf(0, 3)).isEqualTo(3);
    assertThat(products.reduced(Monomial.of(0, 0, 0, 1, 1, 2, 2)))
        .isEqualTo(Monomial.of(0, 1, 1, 2, 2));
  }

  @Test
  void aProductOfIntegersIsAnInteger() {
    Products integral = productsOf("0..5i 0..5i ..", "x0 x0 x1 + x2");
    assertThat(integral.hasOnlyIntegerFactors()).isTrue();
    assertThat(integral.isIntegerValued(integral.size() - 1)).isTrue();
    assertThat(integral.isIntegerValued(integral.size())).as("the objective").isFalse();
    assertThat(productsOf("0..5i ..", "x0 x1").hasOnlyIntegerFactors()).isFalse();
  }

  @Test
  void aFactoringBelongsToItsOwnColumns() {
    String objective = "x0 x0 + x0 x1 + x1 x1";
    Products products = productsOf(".. ..", objective);
    Products.Factoring mixed = products.factoringOf(0, 1);
    assertThat(mixed)
        .isEqualTo(products.factoringOf(1, 0))
        .hasSameHashCodeAs(products.factoringOf(1, 0))
        .doesNotHaveSameHashCodeAs(products.factoringOf(0, 0))
        .isNotEqualTo(products.factoringOf(0, 0))
        .isNotEqualTo(products.factoringOf(1, 1))
        .isNotEqualTo(productsOf(".. ..", objective).factoringOf(0, 1));
    assertThat(mixed.excessAt(new double[] {2, 3, 0, 10, 0})).isEqualTo(4);
  }

  @Test
  void theWorkCanBeEndedAtEachPolynomialLongMonomialAndLinkOfAChain() {
    AtomicInteger polls = new AtomicInteger();
    new Products(problem(".. .. ..", "x0 x1 x2", "x0 x0 >= 1"), polls::incrementAndGet);
    assertThat(polls).hasValue(2 + 1 + 2);
  }

  private static Products productsOf(String columns, String objective) {
    return new Products(problem(columns, objective), () -> {});
  }
}
