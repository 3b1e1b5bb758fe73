package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.domain.Fixtures.with;
import static org.surebound.verify.internal.rules.RowAssert.assertThatRow;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.certificate.UncertifiableException;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.ConstraintBuilder;

/** The bounds on which a row rests stay with it, in later cuts and in its bytes. */
class RowScopeTest {
  private static final Bound LOWER = new Bound(1, 1, -2);
  private static final Bound UPPER = new Bound(2, -1, 7);

  private final Lifting lifting = new Lifting(problem("0..9i -2..1 0..7", "0", "x0 >= 1/2"));
  private final ConstraintBuilder builder = new ConstraintBuilder(lifting.columns());
  private final Domain box = new Domain(lifting, null);

  @Test
  void aScopeKeepsTheTightestBoundOfEachEnd() {
    ScopeBuilder scope = new ScopeBuilder(3);
    scope.addAll(List.of(new Bound(2, 1, 2), new Bound(2, -1, 8), new Bound(0, 1, 1)));
    scope.addAll(List.of(new Bound(2, 1, 3), new Bound(2, -1, 9), new Bound(0, 1, 0.5), UPPER));
    assertThat(scope.bounds()).containsExactly(new Bound(2, 1, 3), UPPER, new Bound(0, 1, 1));
    scope.clear();
    scope.addAll(List.of(new Bound(2, -1, 9), new Bound(2, 1, 1)));
    assertThat(scope.bounds()).containsExactly(new Bound(2, -1, 9), new Bound(2, 1, 1));
  }

  @Test
  void aRowIsACutOnlyWithinItsScope() {
    Row row = scoped(builder.add(0, 1), UPPER);
    assertThat(row.followsBox()).isFalse();
    assertThat(row.on(box, builder)).isSameAs(row);
    assertThat(row.on(with(box, 2, -1, 8), builder)).isNull();
  }

  @Test
  void aRoundedRowTakesTheScopeOfItsSourceAndOfNoEarlierOne() {
    MirCut rounding = new MirCut(lifting);
    double[] point = {0.5, 0, 0};
    rounding.add(scoped(builder.add(0, 1).addConstant(Interval.of(-0.5)), UPPER), 1, 1);
    assertThatRow(rounding.round(box, point).orElseThrow())
        .says("1/2 x0 - 1/2")
        .hasScope(UPPER, new Bound(0, 1, 0));
    rounding.add(lifting.rows().get(0), 1, 1);
    assertThatRow(rounding.round(box, point).orElseThrow()).hasScope(new Bound(0, 1, 0));
  }

  @Test
  void aRoundedRowPaysForNegligibleAndFixedTermsOnTheBox() {
    Lifting wide =
        new Lifting(problem("0..1 0..1 0..1", "0", "1024 x0 + 1/4096 x1 + 1e12 x2 >= 1/2"));
    MirCut rounding = new MirCut(wide);
    rounding.add(wide.rows().get(0), 1, 1);
    Domain fixed = with(new Domain(wide, null), 2, -1, 0);
    assertThatRow(rounding.round(fixed, new double[3]).orElseThrow())
        .says("1024 x0 + 1/4096 - 1/2");
  }

  @Test
  void aStoredRowComesBackWholeButWithNoProof() throws IOException {
    builder.add(2, new Interval(3, 4)).add(1, -5).addConstant(Interval.of(6));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StoredRows.write(new DataOutputStream(bytes), scoped(builder, LOWER, UPPER));
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    Row read = StoredRows.read(in, lifting, builder.add(0, 1));
    assertThat(in.available()).isZero();
    assertThat(read.columns()).containsExactly(2, 1);
    assertThat(read.coefficient(0)).isEqualTo(new Interval(3, 4));
    assertThat(read.coefficient(1)).isEqualTo(Interval.of(-5));
    assertThat(read.lower()).isEqualTo(-6);
    assertThat(read.scope()).containsExactly(LOWER, UPPER);
    assertThatThrownBy(() -> read.reason().write(new Transcript(), 1))
        .isInstanceOf(UncertifiableException.class);
  }

  private Row scoped(ConstraintBuilder form, Bound... scope) {
    return new Row(lifting.products(), form.nonnegative(Reason.ofModelRow(0), List.of(scope)));
  }
}
