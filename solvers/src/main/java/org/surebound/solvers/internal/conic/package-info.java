/** A primal-dual interior-point method for linear, second-order and semidefinite programs. */
@NullMarked
package org.surebound.solvers.internal.conic;

import org.jspecify.annotations.NullMarked;
