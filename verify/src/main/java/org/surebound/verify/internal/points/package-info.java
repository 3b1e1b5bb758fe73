/**
 * Proves upper bounds: that a feasible point exists next to a guess, or that a ray is feasible.
 *
 * <p>Most of this package chooses what to try, and may be wrong. The proofs are {@code PointCheck},
 * {@code ExistenceProof} with {@code Krawczyk}, and {@code ProvedRay}.
 */
@NullMarked
package org.surebound.verify.internal.points;

import org.jspecify.annotations.NullMarked;
