package org.surebound.verify.internal.points;

import java.util.List;

/**
 * Some equations, and the unknowns to solve them for. Any order of blocks is sound, and one in
 * which each reads only earlier unknowns is likely to succeed.
 *
 * @param sparse whether to use {@link PseudoinverseMap}, which takes any number of unknowns and
 *     eliminates the equations in their order, and not {@link Krawczyk}, which takes one for each
 */
public record EquationBlock(List<TightRow> equations, List<Integer> unknowns, boolean sparse) {
  public EquationBlock {
    equations = List.copyOf(equations);
    unknowns = List.copyOf(unknowns);
  }

  boolean isWellShaped() {
    int spare = unknowns.size() - equations.size();
    return !equations.isEmpty() && (sparse ? spare >= 0 : spare == 0);
  }
}
