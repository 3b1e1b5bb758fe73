package org.surebound.solvers.internal.moments;

import java.util.List;
import org.surebound.solvers.internal.lp.LpRow;

/**
 * Minimise c'u subject to linear rows, and to matrices of unknowns being positive semidefinite.
 * Unknown 0 is the number 1, and is in no row.
 *
 * @param minors for each matrix, the unknown at each of its places
 */
public record MomentProgram(double[] costs, List<int[][]> minors, List<LpRow> rows) {}
