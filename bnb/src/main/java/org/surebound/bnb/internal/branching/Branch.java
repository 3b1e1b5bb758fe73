package org.surebound.bnb.internal.branching;

/**
 * One half of a split, as the pseudocosts see it.
 *
 * @param distance how far an integer has to move from the LP's value; 0 for a spatial split
 */
public record Branch(int variable, boolean above, float distance) {}
