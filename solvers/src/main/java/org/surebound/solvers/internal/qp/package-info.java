/** A warm-started solver for convex quadratic programs, and multipliers by least squares. */
@NullMarked
package org.surebound.solvers.internal.qp;

import org.jspecify.annotations.NullMarked;
