package org.surebound.solvers.internal.extended;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/** The equations {@code (A_i, X) = 0} on a symmetric X of diagonal blocks. They are independent. */
public final class HomogeneousSystem {
  private record Entry(int row, int column, DD value) {}

  /** The part of one A_i in one block, with the entries of both triangles. */
  private record Part(int equation, List<Entry> entries) {}

  final int[] orders;
  final int equations;
  private final List<Map<Integer, Part>> blocks = new ArrayList<>();

  public HomogeneousSystem(int[] orders, int equations) {
    this.orders = orders;
    this.equations = equations;
    for (int k = 0; k < orders.length; k++) blocks.add(new TreeMap<>());
  }

  /** Sets an entry of one A_i, and its mirror image. */
  public void set(int equation, int block, int row, int column, BigFraction value) {
    DD entry = nearest(value.getNumerator()).divide(nearest(value.getDenominator()));
    Part part = blocks.get(block).computeIfAbsent(equation, i -> new Part(i, new ArrayList<>()));
    part.entries.add(new Entry(row, column, entry));
    if (row != column) part.entries.add(new Entry(/* row= */ column, /* column= */ row, entry));
  }

  private static DD nearest(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? DD.of(value.longValue())
        : DD.from(new BigDecimal(value));
  }

  /** The products (A_i, X). */
  DD[] apply(DD[][][] x) {
    DD[] image = new DD[equations];
    Arrays.fill(image, DD.ZERO);
    for (int k = 0; k < orders.length; k++) addProducts(k, x[k], image);
    return image;
  }

  /** For as many equations as there are sums. */
  private void addProducts(int block, DD[][] x, DD[] sums) {
    for (Part part : blocks.get(block).values()) {
      if (part.equation >= sums.length) return;
      DD sum = sums[part.equation];
      for (Entry entry : part.entries) {
        sum = sum.add(entry.value.multiply(x[entry.row][entry.column]));
      }
      sums[part.equation] = sum;
    }
  }

  /** One block of the sum of y_i A_i. */
  DD[][] combine(int block, DD[] y) {
    DD[][] sum = DdMatrices.diagonal(orders[block], DD.ZERO);
    for (Part part : blocks.get(block).values()) {
      for (Entry entry : part.entries) {
        DD[] row = sum[entry.row];
        row[entry.column] = row[entry.column].add(entry.value.multiply(y[part.equation]));
      }
    }
    return sum;
  }

  /** The lower triangle of the products (A_i, X A_j Z), for symmetric X and Z. */
  DD[][] schurComplement(DD[][][] x, DD[][][] z) {
    DD[][] schur = new DD[equations][];
    for (int i = 0; i < equations; i++) {
      schur[i] = new DD[i + 1];
      Arrays.fill(schur[i], DD.ZERO);
    }
    for (int k = 0; k < orders.length; k++) {
      for (Part part : blocks.get(k).values()) {
        addProducts(k, between(x[k], part, z[k]), schur[part.equation]);
      }
    }
    return schur;
  }

  /** The product X A Z, in a time that grows with the rows of A that are not zero. */
  private static DD[][] between(DD[][] x, Part a, DD[][] z) {
    int[] place = new int[x.length];
    Arrays.fill(place, -1);
    int rows = 0;
    for (Entry entry : a.entries) {
      if (place[entry.row] < 0) place[entry.row] = rows++;
    }
    DD[][] left = new DD[x.length][rows];
    DD[][] right = new DD[x.length][rows];
    for (int i = 0; i < x.length; i++) {
      Arrays.fill(right[i], DD.ZERO);
      for (Entry entry : a.entries) {
        int at = place[entry.row];
        left[i][at] = x[i][entry.row];
        right[i][at] = right[i][at].add(entry.value.multiply(z[i][entry.column]));
      }
    }
    return DdMatrices.product(left, right);
  }
}
