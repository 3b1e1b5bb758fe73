package org.surebound.verify.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Fixtures;

class PentagonTest {
  private static final List<Integer> COLUMNS = List.of(0, 1, 2, 3, 4);
  private static final List<Integer> WITH_ONE = List.of(Moments.NONE, 0, 1, 2, 3);

  private final Domain box = Fixtures.box(-1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -9, 9);
  private final Shor shor = shor(new int[] {0, 1, 2, 3, 4});

  @Test
  void eachHoldsAtAllCornersAndIsMetAtSome() {
    for (int negated = 0; negated < 32; negated++) {
      for (List<Integer> columns : List.of(COLUMNS, WITH_ONE)) {
        Pentagon cut = new Pentagon(columns, negated);
        assertThat(IntStream.range(0, 32).mapToDouble(corner -> slack(cut, corner)).min())
            .hasValue(0);
      }
    }
  }

  @Test
  void aFixedColumnBecomesTheNumberOne() {
    for (int negated = 0; negated < 32; negated++) {
      Pentagon cut = new Pentagon(COLUMNS, negated);
      assertThat(cut.after(column -> 0)).isEqualTo(cut);
      for (int corner = 0; corner < 32; corner++) {
        int fixed = (negated + corner) % 5;
        int end = valueAt(corner, fixed);
        Pentagon after = cut.after(column -> column == fixed ? end : 0);
        assertThat(after.columns()).doesNotContain(fixed);
        assertThat(slack(after, corner)).isEqualTo(slack(cut, corner));
      }
    }
  }

  @Test
  void itIsWrittenAsAMeanOverTheCornersThatDoNotMeetIt() {
    Transcript out = new Transcript();
    shor.apply(new Pentagon(WITH_ONE, 0b00010)).reason().write(out, 1);
    assertThat(out.toString().replaceAll("\\s+", " ").replaceAll(" 1 \\[ x\\d (.)= -?1 ]", "$1"))
        .isEqualTo("1p-4 ( 4>>>> + 12<>>> + 4<<>> + 4<><> + 4<>>< + 4><<< )");
  }

  @Test
  void itNeedsFiveDifferentColumnsOfOneClique() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Pentagon(List.of(0, 1, 1, 2, 3), 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new Pentagon(List.of(0, 1, 2, 3), 0));
    assertThat(shor(new int[] {0, 1, 2, 3}).apply(new Pentagon(COLUMNS, 0))).isNull();
    assertThat(shor.apply(new Pentagon(List.of(0, 1, 2, 3, box.size() - 1), 0))).isNull();
  }

  private Shor shor(int[] clique) {
    return new Shor(box.lifting(), List.<int[]>of(clique), box, false);
  }

  private double slack(Pentagon cut, int corner) {
    Moments moments = shor.moments();
    double[] u = new double[moments.size()];
    for (int i : COLUMNS) {
      u[moments.unknown(i)] = valueAt(corner, i);
      for (int j : COLUMNS) {
        u[moments.product(moments.unknown(i), moments.unknown(j))] =
            valueAt(corner, i) * valueAt(corner, j);
      }
    }
    MomentRow row = shor.apply(cut);
    return row.activityAt(u) - row.lower();
  }

  private static int valueAt(int corner, int column) {
    return 1 - 2 * (corner >> column & 1);
  }
}
