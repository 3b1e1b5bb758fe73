package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.Proofs.ONE_THREAD;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConstraintBlock;

class OptimalVerticesTest {
  private final ConicModel model = new ConicModel();
  private final Affine[] x = model.nonnegative("x", 2);
  private final ConstraintBlock first = model.add("first", x[0].plus(x[1].times(2)).le(4));
  private final ConstraintBlock second = model.add("second", x[0].times(3).plus(x[1]).le(6));

  private OptimalVertices maximizing(Affine objective) {
    model.maximize(objective);
    return OptimalVertices.of(model, ONE_THREAD);
  }

  private List<Double> abscissas(OptimalVertices found) {
    return found.vertices().stream()
        .map(v -> Math.rint(1000 * v.enclosure(x[0]).lower()) / 1000)
        .toList();
  }

  @Test
  void strictSignsProveTheOptimumUnique() {
    OptimalVertices found = maximizing(x[0].times(Affine.interval(0.9, 1.1)).plus(x[1]));
    assertThat(found.unique()).isTrue();
    OptimalVertices.Vertex vertex = found.vertices().get(0);
    assertThat(vertex.enclosure(x[0].times(5)).contains(8)).isTrue();
    assertThat(vertex.multipliers(first).get(0).contains(0.4)).isTrue();
    assertThat(vertex.multipliers(second).get(0).lower()).isPositive();
    assertThat(found.optimum().lower()).isBetween(2.6, 1.6 * 0.9 + 1.2 + 1e-12);
    assertThat(found.optimum().upper()).isBetween(1.6 * 1.1 + 1.2 - 1e-12, 3.0);
  }

  @Test
  void anOptimalEdgeHasBothItsEnds() {
    OptimalVertices found = maximizing(x[0].plus(x[1].times(2)));
    assertThat(found.unique()).isFalse();
    assertThat(found.complete()).isTrue();
    assertThat(abscissas(found)).containsExactlyInAnyOrder(0.0, 1.6);
    assertThat(found.vertices()).allMatch(OptimalVertices.Vertex::provedOptimal);
  }

  @Test
  void aWideIntervalReachesTheNeighbours() {
    OptimalVertices found = maximizing(x[0].times(Affine.interval(0.1, 4)).plus(x[1]));
    assertThat(found.complete()).isTrue();
    assertThat(abscissas(found)).containsExactlyInAnyOrder(0.0, 1.6, 2.0);
    assertThat(found.vertices()).noneMatch(OptimalVertices.Vertex::provedOptimal);
    assertThat(List.of(2.0, 8.0)).allMatch(found.optimum()::contains);
  }

  @Test
  void onlyALinearModelHasVertices() {
    model.secondOrder("cone", 3);
    assertThatIllegalArgumentException().isThrownBy(() -> maximizing(x[0]));
  }

  /** Members of a random family are solved exactly, and must be among what the search has found. */
  @Property(tries = 80, seed = "1")
  void aCompleteSearchHoldsTheOptimumOfEveryMember(@ForAll long seed) {
    double radius = 1.0 / 64;
    ConicModel family = random(seed, centre -> Affine.interval(centre - radius, centre + radius));
    OptimalVertices found = OptimalVertices.of(family, ONE_THREAD);
    Assume.that(found.complete());
    Random corner = new Random(seed);
    for (int k = 0; k < 10; k++) {
      ConicModel member =
          random(seed, centre -> Affine.constant(centre + radius * corner.nextInt(-1, 2)));
      OptimalVertices exact = OptimalVertices.of(member, ONE_THREAD);
      assertThat(holds(found.optimum(), exact.optimum())).isTrue();
      assertThat(exact.vertices())
          .isNotEmpty()
          .allMatch(
              vertex ->
                  found.vertices().stream()
                      .anyMatch(
                          box ->
                              IntStream.range(0, 3)
                                  .allMatch(
                                      j ->
                                          holds(
                                              box.enclosure(family.variable("x").get(j)),
                                              vertex.enclosure(member.variable("x").get(j))))));
    }
  }

  private static boolean holds(Enclosure outer, Enclosure inner) {
    return outer.contains(inner.lower()) && outer.contains(inner.upper());
  }

  private static ConicModel random(long seed, DoubleFunction<Affine> datum) {
    Random random = new Random(seed);
    Supplier<Affine> next = () -> datum.apply(random.nextInt(1, 8));
    ConicModel lp = new ConicModel();
    Affine[] variables = lp.nonnegative("x", 3);
    Supplier<Affine> form =
        () -> Affine.sum(Arrays.stream(variables).map(v -> v.times(next.get())).toList());
    for (int i = 0; i < 3; i++) lp.add("row" + i, form.get().le(next.get()));
    lp.maximize(form.get());
    return lp;
  }
}
