package org.surebound.bnb.internal.lp;

import java.util.List;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.internal.lp.Side;
import org.surebound.verify.internal.lp.LpProof;

/**
 * The end of an exact solve.
 *
 * @param proof complete, unless the solve was stopped
 * @param sides where the last exact vertex holds each column and then each row; empty for none
 */
public record LpOutcome(LpProof proof, List<Side> sides, Statistics statistics) {}
