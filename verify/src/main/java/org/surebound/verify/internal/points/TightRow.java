package org.surebound.verify.internal.points;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * A side of a row that is to hold with equality.
 *
 * @param side 1 for the row's lower side or an equation, and -1 for its upper side
 */
public record TightRow(int row, int side) {
  public static TightRow of(Condition condition) {
    return new TightRow(condition.index(), condition.side());
  }

  /** Nothing, unless the problem has this side. */
  Optional<Condition> in(Problem problem) {
    if (row < 0 || row >= problem.rows().size()) return Optional.empty();
    for (Condition condition : Condition.ofRow(problem, row)) {
      if (condition.side() == side) return Optional.of(condition);
    }
    return Optional.empty();
  }

  void write(Transcript out) {
    Reason.ofModelRow(row).write(out, side);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TightRow that && row == that.row && side == that.side;
  }

  @Override
  public int hashCode() {
    return 31 * row + side;
  }
}
