package org.surebound.relaxations.internal.cuts;

import org.surebound.relaxations.internal.lifting.Products;

/**
 * Columns of which every product, squares included, has a column too.
 *
 * @param products the column of {@code z[members[i]] z[members[j]]}, at [i][j]
 */
record Clique(int[] members, int[][] products) {
  static Clique of(int[] members, Products all) {
    int[][] products = new int[members.length][members.length];
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = all.productOf(members[i], members[j]);
        products[j][i] = products[i][j];
      }
    }
    return new Clique(members, products);
  }
}
