package org.surebound.verify.internal.rules;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.certificate.Transcript;

/** That a binary variable has one of its two values. As a number it is x, or 1 - x. */
public record Literal(int column, boolean value) {
  public double valueAt(double[] point) {
    return value ? point[column] : 1 - point[column];
  }

  Transcript write(Transcript out) {
    return out.column(column).integer(value ? 1 : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Literal that && column == that.column && value == that.value;
  }

  @Override
  public int hashCode() {
    return 31 * column + Boolean.hashCode(value);
  }
}
