package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.addDown;
import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyDown;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;
import static org.surebound.verify.internal.arithmetic.Rounding.productDown;
import static org.surebound.verify.internal.arithmetic.Rounding.productUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractUp;

/**
 * Encloses a sum of products as if in twice the precision, so that cancellation costs nothing. The
 * sum is {@code head + tail}: the head is summed to nearest, and the exact error of each of its
 * operations goes into the tail, an interval. Overflow makes the bounds infinite.
 */
final class AccurateSum {
  /** From this magnitude up, the rounding error of a product is itself a double. */
  private static final double CLEAR_OF_UNDERFLOW = 0x1p-960;

  private double head;
  private double tailLower;
  private double tailUpper;

  void clear() {
    head = 0;
    tailLower = 0;
    tailUpper = 0;
  }

  /** Adds a x, for any a in [aLower, aUpper] and x in [xLower, xUpper]. */
  void addProduct(double aLower, double aUpper, double xLower, double xUpper) {
    if (xLower == 0 && xUpper == 0) return;
    double product = aLower * xLower;
    if (!(Math.abs(product) >= CLEAR_OF_UNDERFLOW && Math.abs(product) <= Double.MAX_VALUE)) {
      addToTail(
          productDown(aLower, aUpper, xLower, xUpper), productUp(aLower, aUpper, xLower, xUpper));
      return;
    }
    double sum = head + product;
    double partOfProduct = sum - head;
    double errorOfSum = (head - (sum - partOfProduct)) + (product - partOfProduct);
    double errorOfProduct = Math.fma(aLower, xLower, -product);
    head = sum;
    if (errorOfSum != 0) addToTail(errorOfSum, errorOfSum);
    if (errorOfProduct != 0) addToTail(errorOfProduct, errorOfProduct);
    // a x = aLower xLower + (a - aLower) x + aLower (x - xLower)
    if (aLower != aUpper) addSpread(subtractUp(aUpper, aLower), xLower, xUpper);
    if (xLower != xUpper) addSpread(subtractUp(xUpper, xLower), aLower, aLower);
  }

  double lower() {
    return addDown(head, tailLower);
  }

  double upper() {
    return addUp(head, tailUpper);
  }

  /** Adds [0, width] times [lower, upper]. */
  private void addSpread(double width, double lower, double upper) {
    addToTail(lower < 0 ? multiplyDown(width, lower) : 0, upper > 0 ? multiplyUp(width, upper) : 0);
  }

  private void addToTail(double lower, double upper) {
    tailLower = addDown(tailLower, lower);
    tailUpper = addUp(tailUpper, upper);
  }
}
