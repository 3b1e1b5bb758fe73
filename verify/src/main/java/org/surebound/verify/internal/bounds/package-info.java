/**
 * Proves lower bounds and emptiness, by shrinking boxes.
 *
 * <p>A box has one column for each variable, for each product, and for the objective. So a bound on
 * the objective, a tightened variable and a proof of emptiness are all the same step: a row or a
 * link narrows a box. Only this package can take that step.
 */
@NullMarked
package org.surebound.verify.internal.bounds;

import org.jspecify.annotations.NullMarked;
