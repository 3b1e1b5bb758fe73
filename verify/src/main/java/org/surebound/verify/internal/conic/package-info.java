/**
 * Proofs about conic problems: feasible points, rays, exact reductions and the bounds they give.
 */
@NullMarked
package org.surebound.verify.internal.conic;

import org.jspecify.annotations.NullMarked;
