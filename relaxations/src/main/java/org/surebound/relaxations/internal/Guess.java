package org.surebound.relaxations.internal;

/**
 * What the LP believes about a box. It steers heuristics and branching, and proves nothing.
 *
 * @param point a finite value inside the box for each variable and product
 * @param prices for each column, its coefficient in the Lagrangian of the model's own rows: about
 *     how much the bound would move if that column were off by one
 * @param solved false if the LP gave no optimum, and the point is only some point of the box
 */
public record Guess(double[] point, double[] prices, boolean solved) {}
