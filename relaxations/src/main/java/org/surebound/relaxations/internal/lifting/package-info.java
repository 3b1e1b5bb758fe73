/** Rewrites a polynomial problem, exactly, as linear rows over variables and their products. */
@NullMarked
package org.surebound.relaxations.internal.lifting;

import org.jspecify.annotations.NullMarked;
