package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.KnownSolution;

class HarmonicRowTest {
  private static final String QUEUE = "x0 x1 - x1 x2 - x0 x2 >= 0";

  /** Signs, sides and bounds are often those of a row that is no cone. */
  @Property(seed = "1", tries = 300)
  void planesKeepEveryFeasiblePoint(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        problem(
            (random.nextInt(6) == 0 ? "-2..2" : "0..2")
                + (random.nextInt(6) == 0 ? " -2..2" : " 0..2")
                + " -2..2",
            "x0",
            term(random, "", "x0 x1")
                + term(random, "-", "x1 x2")
                + term(random, "-", "x0 x2")
                + side(random),
            term(random, "", "x1") + term(random, "-", "x2") + side(random));
    Lifting lifting = new Lifting(problem);
    for (HarmonicRow row : HarmonicRow.allOf(lifting)) {
      List<BigFraction[]> feasible = feasibleOnGrid(problem);
      for (double s : new double[] {0, 0.5, 1, 2, -1, 1e-300, random.nextDouble(3)}) {
        Row plane = new Inference(lifting).apply(row.tangent(s), new Domain(lifting, null));
        feasible.forEach(point -> new KnownSolution(lifting.extend(point)).checkRow(plane));
      }
    }
  }

  @Test
  void aPlaneTouchesTheCone() {
    Lifting lifting = new Lifting(problem("0.. 0..1 0..", "x0", QUEUE, "2 x2 - x1 <= 0"));
    HarmonicRow row = HarmonicRow.allOf(lifting).get(0);
    Row plane = new Inference(lifting).apply(row.tangent(2), new Domain(lifting, null));
    assertThat(plane.activityAt(new double[] {1, 1, 0.5})).isEqualTo(plane.lower());
    assertThat(plane.activityAt(new double[] {1, 1, 0.6})).isLessThan(plane.lower());
    assertThatIllegalArgumentException().isThrownBy(() -> row.tangent(Double.NaN));
  }

  @Test
  void aLinkThatIsTooLooseMakesNoCone() {
    for (String link : List.of("x2 - 1.001 x1 <= 0", "x2 - x1 <= 0.001", "x2 - x1 >= 0")) {
      assertThat(HarmonicRow.allOf(new Lifting(problem("0.. 0.. 0..", "x0", QUEUE, link))))
          .isEmpty();
    }
  }

  private static String term(Random random, String usualSign, String monomial) {
    boolean negative = usualSign.equals("-") != (random.nextInt(8) == 0);
    return (negative ? "- " : "+ ") + random.nextInt(1, 4) + " " + monomial + " ";
  }

  private static String side(Random random) {
    return List.of("<= 0", ">= -1", ">= 0").get(Math.min(2, random.nextInt(16)));
  }

  private static List<BigFraction[]> feasibleOnGrid(Problem problem) {
    List<BigFraction[]> points = new ArrayList<>();
    for (int k = 0; k < 9 * 9 * 9; k++) {
      BigFraction[] z =
          Written.numbers((k % 9 - 4) + "/2 " + (k / 9 % 9 - 4) + "/2 " + (k / 81 - 4) + "/2");
      if (problem.columns().get(0).bounds().contains(z[0])
          && problem.columns().get(1).bounds().contains(z[1])
          && problem.rows().stream().allMatch(row -> row.range().contains(row.body().valueAt(z)))) {
        points.add(z);
      }
    }
    return points;
  }
}
