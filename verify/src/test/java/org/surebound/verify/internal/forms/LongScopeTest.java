package org.surebound.verify.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.certificate.Reason;

/** A constraint with a long scope remembers an outer box that meets it. */
class LongScopeTest {
  private static final int COLUMNS = 5;

  private final LinearConstraint row =
      new ConstraintBuilder(COLUMNS)
          .nonnegative(
              Reason.ofModelRow(0),
              IntStream.range(0, COLUMNS).mapToObj(j -> new Bound(j, 1, 0)).toList());

  @Test
  void aBoxWithNoOuterOneIsTestedItself() {
    assertThat(row.holdsOn(boxFrom(0))).isTrue();
    assertThat(row.holdsOn(boxFrom(-1))).isFalse();
  }

  @Test
  void whatHoldsWithinOneOuterBoxIsNotAssumedWithinAnother() {
    Box box = boxFrom(0);
    Box meets = boxFrom(0);
    box.setAll(meets);
    assertThat(box.outer()).isSameAs(meets);
    assertThat(row.holdsOn(box)).isTrue();
    box.setAll(boxFrom(-1));
    assertThat(row.holdsOn(box)).isFalse();
    box.setEnd(COLUMNS - 1, 1, 0);
    assertThat(row.holdsOn(box)).isTrue();
    box.setAll(box.outer());
    assertThat(row.holdsOn(box)).isFalse();
  }

  /** The last column has this lower bound, and the others have 0. */
  private static Box boxFrom(double last) {
    Box box = new Box(COLUMNS, new BitSet(), 0);
    for (int j = 0; j < COLUMNS; j++) box.setEnd(j, 1, j < COLUMNS - 1 ? 0 : last);
    return box;
  }
}
