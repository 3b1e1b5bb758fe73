package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Exactly.factorShifted;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.TruthOnly;

class IntervalMatrixTest {
  private static final IntervalMatrix A =
      IntervalMatrix.of(new DMatrixRMaj(new double[][] {{1, 0, -2}, {3, 4, 5}}));

  @TruthOnly
  @Property(seed = "1", tries = 50)
  void theNormBoundsEveryImage(@ForAll long seed) {
    Random random = new Random(seed);
    DMatrixRMaj m = DMatrixRMaj.wrap(2, 3, random.doubles(6, -2, 2).toArray());
    BigFraction[] entries = exact(m.data);
    BigFraction[] gram =
        Exactly.triangle(
            2,
            (i, j) ->
                Exactly.sum(3, k -> entries[3 * i + k].multiply(entries[3 * j + k])).negate());

    assertThat(factorShifted(gram, exact(IntervalMatrix.of(m).norm()).pow(2).negate())).isPresent();
  }

  @Test
  void productsOfSmallIntegersAreExact() {
    assertTightAround(A.times(IntervalVector.of(new double[] {1, 2, 3})), "-5 26");
    assertTightAround(IntervalMatrix.identity(2).congruence(A).triangle(), "10 12 16 13 20 29");
    assertThat(A.plus(A).minus(A).midpoint().data).containsExactly(1, 0, -2, 3, 4, 5);
    assertThat(new double[] {A.norm(), A.transposed().norm()}).containsOnly(12);
  }
}
