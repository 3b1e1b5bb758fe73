package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.relaxations.internal.lifting.Products;
import org.surebound.verify.internal.bounds.Row;

/**
 * A row of the model beside a variable that multiplies some of its columns elsewhere.
 *
 * @param products for each column of the row, the column of its product with the variable, or
 *     {@link Products#NONE}
 */
record Multiplication(Row row, int variable, int[] products) {
  /** Estimating more missing products than this leaves a cut too weak to pay. */
  private static final int MOST_MISSING = 4;

  /** The most terms to look at, which bounds both the set-up and each separation. */
  private static final int MOST_TERMS = 200_000;

  static List<Multiplication> allOf(Lifting lifting) {
    Products all = lifting.products();
    Map<Integer, BitSet> cofactors = new HashMap<>();
    for (Products.Factoring f : all.factorings()) {
      cofactors.computeIfAbsent(f.left(), column -> new BitSet()).set(f.right());
      cofactors.computeIfAbsent(f.right(), column -> new BitSet()).set(f.left());
    }
    List<Multiplication> found = new ArrayList<>();
    int terms = 0;
    for (Row row : lifting.rows()) {
      if (row.columns().length < 2) continue;
      BitSet variables = new BitSet();
      for (int column : row.columns()) variables.or(cofactors.getOrDefault(column, new BitSet()));
      for (int variable : variables.get(0, lifting.variables()).stream().toArray()) {
        terms += row.columns().length;
        if (terms > MOST_TERMS) return found;
        int[] products =
            Arrays.stream(row.columns()).map(c -> all.productOf(c, variable)).toArray();
        Multiplication candidate = new Multiplication(row, variable, products);
        if (candidate.missing() <= MOST_MISSING) {
          found.add(candidate);
        }
      }
    }
    return found;
  }

  int missing() {
    int missing = 0;
    for (int product : products) missing += product == Products.NONE ? 1 : 0;
    return missing;
  }
}
