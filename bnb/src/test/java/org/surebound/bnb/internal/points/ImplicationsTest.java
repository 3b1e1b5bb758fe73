package org.surebound.bnb.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.checker.InvalidCertificateException;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Monomial;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.EquationBlock;
import org.surebound.verify.internal.points.ExistenceProof;
import org.surebound.verify.internal.points.Implication;
import org.surebound.verify.internal.points.PointVerifier;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.TightRow;

/** Equations that follow from others, and ones that only look so. */
class ImplicationsTest {
  private static final int NETWORKS = Integer.getInteger("points.systems", 12);

  @Test
  void anOverallBalanceFollowsUnlessItIsOffByAHair() throws Exception {
    for (int seed = 0; seed < NETWORKS; seed++) {
      int branches = seed == 0 ? 250 : 2 + seed % 30;
      double[] guess = new double[2 * branches + 2];
      Model exact = splitter(branches, seed, Expression.constant(0), guess);
      Model off = splitter(branches, seed, Proofs.tiny(20 + seed % 30), guess);

      ProvedPoint point =
          Proofs.confirmed(exact, Proofs.search(exact, guess, technique -> true).orElseThrow());

      assertThat(point.implications()).as("seed %d", seed).hasSize(1);
      assertThatThrownBy(() -> Proofs.check(off, Proofs.certificate(exact, point)))
          .isInstanceOf(InvalidCertificateException.class);
      if (seed == 0) continue;
      assertThat(Proofs.search(off, guess, technique -> true)).as("seed %d", seed).isEmpty();
      assertThat(
              Proofs.search(exact, guess, technique -> !technique.equals(FeasibilityProof.IMPLIED)))
          .isEmpty();
    }
  }

  /** A stream of irrational size and concentration is split, and its load is balanced once more. */
  private static Model splitter(int branches, int seed, Expression error, double[] guess) {
    Model model = new Model();
    Variable total = model.continuous("total", 0, 1e4);
    Variable concentration = model.continuous("concentration", 0, 9);
    Variable[] flow = Proofs.variables(model, "flow", branches, 0, 9);
    Variable[] load = Proofs.variables(model, "load", branches, 0, 99);
    Random random = new Random(seed);
    Expression flows = Expression.constant(0);
    Expression loads = Expression.constant(0);
    guess[0] = 0;
    guess[1] = Math.sqrt(3);
    model.add("quality", concentration.pow(2).eq(3));
    for (int k = 0; k < branches; k++) {
      int square = 4 * random.nextInt(10) + 2;
      model.add("size" + k, flow[k].pow(2).eq(square));
      model.add("load" + k, load[k].eq(flow[k].times(concentration)));
      flows = flows.plus(flow[k]);
      loads = loads.plus(load[k]);
      guess[2 + k] = Math.sqrt(square);
      guess[2 + branches + k] = guess[2 + k] * guess[1];
      guess[0] += guess[2 + k];
    }
    model.add("flows", flows.eq(total));
    model.add("overall", loads.eq(total.times(concentration).plus(error)));
    return model;
  }

  @Test
  void sharesSumToOneWhereTheirTotalIsNotZero() throws Exception {
    Model model = new Model();
    Variable[] flow = Proofs.variables(model, "flow", 2, 0, 9);
    Variable[] share = Proofs.variables(model, "share", 2, 0, 1);
    Variable total = model.continuous("total", 0, 9);
    for (int k = 0; k < 2; k++) {
      model.add("size" + k, flow[k].pow(2).eq(2 + k));
      model.add("share" + k, share[k].times(total).eq(flow[k]));
    }
    model.add("flows", flow[0].plus(flow[1]).eq(total));
    model.add("one", share[0].plus(share[1]).eq(1));
    double sum = Math.sqrt(2) + Math.sqrt(3);
    double[] guess = {Math.sqrt(2), Math.sqrt(3), Math.sqrt(2) / sum, Math.sqrt(3) / sum, sum};

    ProvedPoint point = Proofs.search(model, guess, technique -> true).orElseThrow();

    assertThat(Proofs.confirmed(model, point).implications()).hasSize(1);
  }

  /**
   * Row 0 is {@code x = 0}, row 1 is {@code y^2 = 2}, and row 2 is y^2 - 2 + x y less an error.
   * With an error the model is infeasible. A term is a coefficient, its factors and a row.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 1 2; -1 1; -1 1 0, true",
    "0, 1 1 2; -1 1 1; -1 1 1 0, true",
    "0, -1 2; 1 1; 1 1 0, false",
    "1, 1 2; -1 1; -1 1 0, false",
    "1, 1 2; -1 2, false",
    "1, 1 2; -1 3, false",
    "1, 1 2; -1 4, false",
    "1, 1 7 2, false",
    "1, 1 0 2; -1 0 1; -1 0 1 0; 1e-30 0, false"
  })
  void onlyAnIdentityAmongZerosWithANonzeroMultiplierCounts(int error, String terms, boolean valid)
      throws Exception {
    Model model = new Model();
    Variable[] x = Proofs.variables(model, "x", 2, -9, 9);
    Expression last =
        x[1].pow(2).minus(2).plus(x[0].times(x[1])).minus(Proofs.tiny(30).times(error));
    model.add("zero", x[0].eq(0));
    model.add("root", x[1].pow(2).eq(2));
    model.add("follows", last.eq(0));
    model.add("again", last.eq(0));
    List<Implication.Multiple> multiples = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (String term : terms.split("; ")) {
      String[] words = term.split(" ");
      int[] factors =
          Arrays.stream(words, 1, words.length - 1).mapToInt(Integer::parseInt).toArray();
      int row = Integer.parseInt(words[words.length - 1]);
      multiples.add(
          new Implication.Multiple(
              Fractions.of(new BigDecimal(words[0])), Monomial.of(factors), new TightRow(row, 1)));
      text.append(' ').append(words[0]).append(' ').append(factors.length);
      for (int j : factors) text.append(" x").append(j);
      text.append(" L").append(row);
    }
    List<Implication.Multiple> copy =
        List.of(
            new Implication.Multiple(BigFraction.ONE, Monomial.ONE, new TightRow(3, 1)),
            new Implication.Multiple(BigFraction.of(-1), Monomial.ONE, new TightRow(2, 1)));
    List<Implication> reasons =
        List.of(
            new Implication(new TightRow(2, 1), multiples),
            new Implication(new TightRow(3, 1), copy));
    PointVerifier verifier = new PointVerifier(model.snapshot());
    EquationBlock block =
        new EquationBlock(List.of(new TightRow(0, 1), new TightRow(1, 1)), List.of(0, 1), false);
    ExistenceProof solution =
        verifier
            .enclose(
                new BigFraction[2], List.of(block), new double[] {0, 1.4142}, Budget.unlimited())
            .orElseThrow();
    String certificate =
        "surebound-certificate 2 claim min -inf 0 point 0 1.4142 solve 2 x0 1e-3 L0 x1 1e-3 L1 1 0 0 0.35 implied L2 "
            + multiples.size()
            + text
            + " implied L3 2 1 0 L3 -1 0 L2 end";

    assertThat(verifier.proveEnclosed(solution, reasons, false, Budget.unlimited()).isPresent())
        .isEqualTo(valid);
    assertThat(
            new PointVerifier(model.snapshot().withStart(model.snapshot().start()))
                .proveEnclosed(solution, reasons, false, Budget.unlimited()))
        .isEmpty();
    if (valid) {
      Proofs.check(model, certificate);
    } else {
      assertThatThrownBy(() -> Proofs.check(model, certificate))
          .isInstanceOf(InvalidCertificateException.class);
    }
  }
}
