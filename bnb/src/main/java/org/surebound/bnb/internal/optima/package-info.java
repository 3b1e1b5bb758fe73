/** The search for boxes that hold all optima, which follows that for the optimal value. */
@NullMarked
package org.surebound.bnb.internal.optima;

import org.jspecify.annotations.NullMarked;
