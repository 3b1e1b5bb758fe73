package org.surebound.relaxations.internal.cuts;

import org.surebound.relaxations.internal.lifting.Products;

/**
 * Columns of which every product, squares included, has a column too.
 *
 * @param products the column of {@code z[members[i]] z[members[j]]}, at [i][j]
 */
record Clique(int[] members, int[][] products) {
  static Clique of(int[] members, Products all) {
    return new Clique(members, all.productsOf(members));
  }
}
