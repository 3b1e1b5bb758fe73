package org.surebound.verify.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.FractionBytes;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * Equations outside the system. Row 0 is solved, and is f = x0^2 - 2. Rows 1 and 2 are x0 f and
 * x0^2 f.
 */
class ConsequencesTest {
  private static final String ROOT = "x0 x0 = 2";
  private static final Problem CUBIC = problem("..", "0", ROOT, "x0 x0 x0 - 2 x0 = 0");
  private static final Problem QUARTIC =
      problem("..", "0", ROOT, "x0 x0 x0 - 2 x0 = 0", "x0 x0 x0 x0 - 2 x0 x0 = 0");

  /** The multipliers are those of rows 0, 1 and so on. */
  @ParameterizedTest
  @CsvSource({
    "1, -x0; 1, true",
    "1, -x0 x0; x0, true",
    "1, -0.999 x0; 0.999, false",
    "1, x0; -1, false",
    "1, -x0; 1.001, false",
    "1, -x0 - x0 x1; 1 + x1, false",
    "1, -x0; 1; 1, false",
    "2, -x0; 1, false"
  })
  void anIdentityShowsARowIfItsOwnMultiplierIsAtLeastOne(
      int row, String multipliers, boolean shown) {
    ExistenceProof solution = enclose(new PointVerifier(CUBIC), 1);
    Consequences tight = new Consequences(CUBIC, solution, false, Budget.unlimited());

    assertThat(tight.add(implication(row, multipliers), solution.box())).isEqualTo(shown);
    assertThat(prove(CUBIC, true, implication(row, multipliers)).isPresent()).isEqualTo(shown);
  }

  @Test
  void anImplicationMayUseOnlyEarlierOnes() {
    Implication first = implication(1, "-x0; 1");
    Implication second = implication(2, "0; -x0; 1");

    assertThat(prove(QUARTIC, true, first, second).orElseThrow().implications())
        .containsExactly(first, second);
    assertThat(prove(QUARTIC, true, second, first)).isEmpty();
    assertThat(prove(QUARTIC, true, first)).isEmpty();
  }

  @Test
  void aCertificateListsTheTermsOfEach() {
    Transcript out = new Transcript();
    prove(CUBIC, true, implication(1, "-x0 x0; x0")).orElseThrow().write(out);

    assertThat(out.toString()).endsWith("\nimplied L1 2 -1 2 x0 x0 L0 1 1 x0 L1\n");
  }

  @Test
  void anImplicationCostsWork() {
    Budget none = new Budget(0, () -> false);
    ExistenceProof solution = enclose(new PointVerifier(CUBIC), 1);

    assertThat(
            new Consequences(CUBIC, solution, false, none)
                .add(implication(1, "-x0; 1"), solution.box()))
        .isFalse();
  }

  @Test
  void aMultipleOfAnEquationIsFoundOnlyOnRequest() {
    Problem twice = problem("..", "0", ROOT, "2 x0 x0 = 4");

    assertThat(prove(twice, true)).isPresent();
    assertThat(prove(twice, false)).isEmpty();
  }

  @Test
  void theRowOfADerivedSumMayBeUsed() {
    Problem problem = withLogOfSum();
    ProvedPoint point = prove(problem, false, implication(2, "-1; -1; 1")).orElseThrow();
    Transcript out = new Transcript();
    point.write(out);

    assertThat(out.toString()).matches("(?s)point \\S+ \\* \\*\nsolve 1\n.*");
    assertThat(prove(problem, true)).isPresent();
    assertThat(prove(problem, false)).isEmpty();
  }

  /** The square root of 2 is 1.41421356237309504880... */
  @ParameterizedTest
  @CsvSource({"1.41421356237309505.., x0 x0 >= 2, 1", "..1.41421356237309504, x0 x0 <= 2, -1"})
  void aTightRowSaysNothingOfTheBoundWithItsIndex(String column, String row, int side) {
    assertThat(Points.prove(problem("..", "0", row), "?", "0 " + side + " 0")).isPresent();
    assertThat(Points.prove(problem(column, "0", row), "?", "0 " + side + " 0")).isEmpty();
  }

  @Test
  void aSolutionServesOnlyItsOwnProblem() {
    ExistenceProof solution = enclose(new PointVerifier(problem("..", "0", ROOT)), 1);
    PointVerifier other = new PointVerifier(problem("..", "0", "x0 x0 = 3"));

    assertThat(other.proveEnclosed(solution, List.of(), true, Budget.unlimited())).isEmpty();
  }

  @Test
  void conditionsAreSortedByKindAndKnowTheirSides() {
    List<Condition> conditions = Condition.allOf(problem("0..1", "0", "x0 in 0..1", "x0 = 1"));

    assertThat(conditions)
        .extracting(TightRow::of)
        .containsExactly(
            new TightRow(0, 1),
            new TightRow(0, -1),
            new TightRow(1, 1),
            new TightRow(0, 1),
            new TightRow(0, -1));
    assertThat(conditions)
        .extracting(Condition::isOfRow)
        .containsExactly(false, false, true, true, true);
    assertThat(new TightRow(0, 1))
        .isNotEqualTo(new TightRow(0, -1))
        .isNotEqualTo(new TightRow(1, 1));
    assertThat(new TightRow(0, 1)).doesNotHaveSameHashCodeAs(new TightRow(1, 1));
  }

  @Test
  void aStoredPointKeepsItsImplications() throws IOException {
    ProvedPoint point =
        prove(QUARTIC, false, implication(1, "-x0 x0; x0"), implication(2, "0; -x0; 1"))
            .orElseThrow();
    ProvedPoint again = read(bytesOf(point), QUARTIC).orElseThrow();

    assertThat(again.implications()).isEqualTo(point.implications()).hasSize(2);
    assertThat(again.enclosure(0)).isEqualTo(point.enclosure(0));
    assertThat(read(bytesOf(point), problem("..", "0", ROOT, "x0 x0 x0 - 2 x0 = 1e-30", ROOT)))
        .isEmpty();
  }

  @Test
  void aStoredPointDerivesItsColumnsAgain() throws IOException {
    Problem problem = withLogOfSum();
    Problem logarithm =
        problem(".. ..", "x1").withCalls(List.of(new Problem.Call(Univariate.LOG, 0, 1)));
    ProvedPoint enclosed = prove(problem, true).orElseThrow();
    ProvedPoint exact = Points.prove(logarithm, "1 ?", "").orElseThrow();

    assertTightAround(read(bytesOf(enclosed), problem).orElseThrow().enclosure(1), "3");
    assertThat(read(bytesOf(exact), logarithm).orElseThrow().exact(1)).isEqualTo(BigFraction.ZERO);
  }

  /** It has no values here, and then each unknown, its guess, a row and that row's side. */
  @Test
  void aPointOfVersionOneIsStillRead() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (int j = 0; j < 2; j++) FractionBytes.write(out, null);
    for (int row = 0; row < 2; row++) {
      out.writeInt(1 - row);
      out.writeDouble(3 - row);
      out.writeInt(row);
      out.writeByte(1);
    }
    ProvedPoint point =
        read(bytes.toByteArray(), problem(".. ..", "0", "x0 x1 = 6", "x0 x0 = 4")).orElseThrow();

    assertTightAround(point.enclosure(0), "2");
    assertTightAround(point.enclosure(1), "3");
  }

  /** Row 1 defines x1 = x0^2 + 1, row 2 says that this is 3, and x2 is its logarithm. */
  private static Problem withLogOfSum() {
    Model model = new Model();
    Variable x = model.continuous("x", 0, 5);
    model.add("root", x.pow(2).eq(2));
    model.minimize(x.pow(2).plus(1).log());
    Problem problem = model.snapshot();
    List<Problem.Row> rows = new ArrayList<>(problem.rows());
    rows.add(Written.row("x1 = 3"));
    return problem.with(rows, problem.objective());
  }

  private static Implication implication(int row, String multipliers) {
    List<Implication.Multiple> terms = new ArrayList<>();
    String[] each = multipliers.split("; ", -1);
    for (int i = 0; i < each.length; i++) {
      for (Polynomial.Term term : polynomial(each[i]).terms()) {
        terms.add(
            new Implication.Multiple(term.coefficient(), term.monomial(), new TightRow(i, 1)));
      }
    }
    return new Implication(new TightRow(row, 1), terms);
  }

  private static ExistenceProof enclose(PointVerifier verifier, int columns) {
    double[] guess = new double[columns];
    guess[0] = 1.4142;
    return verifier
        .enclose(new BigFraction[columns], Points.system("0 1 0"), guess, Budget.unlimited())
        .orElseThrow();
  }

  private static Optional<ProvedPoint> prove(
      Problem problem, boolean withCombinations, Implication... implications) {
    PointVerifier verifier = new PointVerifier(problem);
    return verifier.proveEnclosed(
        enclose(verifier, problem.columns().size()),
        List.of(implications),
        withCombinations,
        Budget.unlimited());
  }

  private static byte[] bytesOf(ProvedPoint point) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StoredPoint.write(new DataOutputStream(bytes), point);
    return bytes.toByteArray();
  }

  private static Optional<ProvedPoint> read(byte[] bytes, Problem problem) throws IOException {
    return StoredPoint.read(new DataInputStream(new ByteArrayInputStream(bytes)), problem);
  }
}
