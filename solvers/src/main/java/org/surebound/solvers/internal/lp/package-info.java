/** Approximate linear programming. Nothing returned from here is believed without a proof. */
@NullMarked
package org.surebound.solvers.internal.lp;

import org.jspecify.annotations.NullMarked;
