package org.surebound.verify.internal.moments;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * For a, b and c in [-1, 1],
 *
 * <pre>  2 (1 + a b + a c + b c) = (1 + a)(1 + b)(1 + c) + (1 - a)(1 - b)(1 - c) >= 0.  </pre>
 *
 * Each is the s of a column, with a sign. With a = 1 this is a product of two bounds.
 *
 * @param first the least of the three columns, or {@link Moments#NONE} for the number 1
 */
public record Triangle(int first, int second, int secondSign, int third, int thirdSign)
    implements MomentCut {
  public Triangle {
    Bound.requireSigns(secondSign, thirdSign);
  }

  @Override
  public @Nullable LinearConstraint on(Shor shor, ConstraintBuilder form) {
    Moments moments = shor.moments();
    int a = first == Moments.NONE ? Moments.ONE : moments.unknown(first);
    int b = moments.unknown(second);
    int c = moments.unknown(third);
    if (a == Moments.NONE || b == Moments.NONE || c == Moments.NONE) return null;
    int ab = moments.product(a, b);
    int ac = moments.product(a, c);
    int bc = moments.product(b, c);
    if (ab == Moments.NONE || ac == Moments.NONE || bc == Moments.NONE) return null;
    return form.add(ab, secondSign)
        .add(ac, thirdSign)
        .add(bc, secondSign * thirdSign)
        .addConstant(Interval.ONE)
        .nonnegative((out, sign) -> write(out, moments, a, b, c), List.of());
  }

  // Written out, since a cold JVM is slow to link and to run those of a record.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Triangle cut
        && first == cut.first
        && second == cut.second
        && third == cut.third
        && secondSign == cut.secondSign
        && thirdSign == cut.thirdSign;
  }

  @Override
  public int hashCode() {
    return ((first * 1009 + second) * 1009 + third) * 8 + 2 * secondSign + thirdSign;
  }

  private void write(Transcript out, Moments moments, int a, int b, int c) {
    if (a == Moments.ONE) {
      moments.writeBound(moments.writeBound(out, b, secondSign), c, thirdSign);
      return;
    }
    out.number(0.5).open();
    for (int sign = -1; sign <= 1; sign += 2) {
      moments.writeBound(out.term(), a, sign);
      moments.writeBound(moments.writeBound(out, b, sign * secondSign), c, sign * thirdSign);
    }
    out.close();
  }

  @Override
  public Triangle after(IntUnaryOperator end) {
    if (first == Moments.NONE) return this;
    int a = end.applyAsInt(first);
    if (a != 0) return new Triangle(Moments.NONE, second, a * secondSign, third, a * thirdSign);
    int b = end.applyAsInt(second) * secondSign;
    if (b != 0) return new Triangle(Moments.NONE, first, b, third, b * thirdSign);
    int c = end.applyAsInt(third) * thirdSign;
    return c == 0 ? this : new Triangle(Moments.NONE, first, c, second, c * secondSign);
  }
}
