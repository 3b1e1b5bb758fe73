/** Small semidefinite systems in double-double arithmetic. */
@NullMarked
package org.surebound.solvers.internal.extended;

import org.jspecify.annotations.NullMarked;
