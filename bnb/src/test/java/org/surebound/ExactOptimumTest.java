package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.model.Model;

/**
 * Random models against enumeration, under each relaxation and in the mode that keeps an optimum.
 * Each solve writes a certificate, which is checked.
 */
class ExactOptimumTest {
  @Property(seed = "1", tries = 100)
  void quadraticsOverDegeneratePolytopesClose(@ForAll long seed) {
    Model model = new RandomModels(seed).quadraticOverPolytope();
    assertSolved(model, Enumeration.overFaces(model.snapshot()), seed);
  }

  @Property(seed = "2", tries = 130)
  void integerQcqpsClose(@ForAll long seed) {
    Model model = new RandomModels(seed).integerQcqp();
    assertSolved(model, Enumeration.overIntegers(model.snapshot()), seed);
  }

  @Property(seed = "5", tries = 70)
  void quadraticsOverBoxesClose(@ForAll long seed) {
    Model model = new RandomModels(seed).quadraticOverBox();
    assertSolved(model, Enumeration.overFaces(model.snapshot()), seed);
  }

  @Property(seed = "8", tries = 40)
  void convexModelsClose(@ForAll long seed) {
    Model model = new RandomModels(seed).convexIntegers();
    assertSolved(model, Enumeration.overIntegers(model.snapshot()), seed);
  }

  @Property(seed = "9", tries = 30)
  void switchedAmountsClose(@ForAll long seed) {
    Model model = new RandomModels(seed).switchedAmounts();
    assertSolved(model, Enumeration.overIntegers(model.snapshot()), seed);
  }

  @Property(seed = "10", tries = 30)
  void queuesClose(@ForAll long seed) {
    Model model = new RandomModels(seed).queues();
    assertSolved(model, Enumeration.overIntegers(model.snapshot()), seed);
  }

  /** These are large enough for ADMM. */
  @Property(seed = "6", tries = 20)
  void twoValuedPolynomialsClose(@ForAll long seed) {
    Model model = new RandomModels(seed).twoValued(10);
    assertSolved(model, Enumeration.overIntegers(model.snapshot()), seed);
  }

  @Property(seed = "3", tries = 70)
  void lyingSolversCostOnlyTime(@ForAll long seed, @ForAll Relaxation relaxation) {
    Model model = new RandomModels(seed).integerQcqp();
    Settings settings =
        Proofs.ONE_THREAD
            .withRelaxation(relaxation)
            .settings()
            .withSolvers(Lies.ofAllSolvers(seed));

    assertSolved(model, Enumeration.overIntegers(model.snapshot()), settings);
  }

  @Property(seed = "4", tries = 80)
  void boundsHoldWhereverTheSearchStops(@ForAll long seed, @ForAll Relaxation relaxation) {
    Model model = new RandomModels(seed).quadraticOverPolytope();
    Optional<BigFraction[]> optimum = Enumeration.overFaces(model.snapshot());
    Options options = Proofs.ONE_THREAD.withNodeLimit(Math.floorMod(seed, 30));
    Settings settings =
        options.withRelaxation(relaxation).settings().withSolvers(Lies.ofAllSolvers(seed));
    Result result =
        Certified.search(model, options, optimum.map(settings::keeping).orElse(settings));

    if (optimum.isEmpty()) {
      assertThat(result.pointProved()).isFalse();
    } else {
      Proofs.assertEncloses(result, model.snapshot().objective().valueAt(optimum.get()));
    }
  }

  /** A result has no certificate here, since a liar's lemmas need not hold at the root. */
  @Property(seed = "7", tries = 80)
  void lyingPluginsCannotSpoilAnEnclosure(@ForAll long seed) {
    RandomModels models = new RandomModels(seed);
    boolean continuous = seed % 3 == 0;
    Model model =
        continuous
            ? models.quadraticOverPolytope()
            : seed % 2 == 0 ? models.integerQcqp() : models.switchedAmounts();
    Optional<BigFraction[]> optimum =
        continuous
            ? Enumeration.overFaces(model.snapshot())
            : Enumeration.overIntegers(model.snapshot());
    Options options = Proofs.ONE_THREAD.withNodeLimit(30).withRelaxation(Relaxation.LP);
    Settings settings = options.settings().withPlugins(LyingPlugins.of(seed));

    Result result =
        Surebound.search(model, options, optimum.map(settings::keeping).orElse(settings));

    if (optimum.isEmpty()) {
      assertThat(result.pointProved()).isFalse();
    } else {
      Proofs.assertEncloses(result, model.snapshot().objective().valueAt(optimum.get()));
    }
  }

  private static void assertSolved(Model model, Optional<BigFraction[]> optimum, long seed) {
    Options options = Proofs.ONE_THREAD.withThreads(seed % 4 == 0 ? 3 : 1);
    for (Relaxation relaxation : Relaxation.values()) {
      assertSolved(model, optimum, options.withRelaxation(relaxation).settings());
    }
  }

  private static void assertSolved(
      Model model, Optional<BigFraction[]> optimum, Settings settings) {
    Settings keeping = optimum.map(settings::keeping).orElse(settings);
    List<Result> results =
        new ArrayList<>(List.of(Certified.search(model, Proofs.ONE_THREAD, keeping)));
    // A certificate switches some of the SDP's steps off.
    if (settings.relaxation() == Relaxation.SDP) {
      results.add(Surebound.search(model, Proofs.ONE_THREAD, keeping));
    }
    for (Result result : results) {
      if (optimum.isEmpty()) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      } else {
        Proofs.assertOptimum(result, model.snapshot().objective().valueAt(optimum.get()));
      }
    }
  }
}
