/**
 * Bounds from convex quadratics as such: the QP relaxation, and the Lagrangian at a local optimum.
 */
@NullMarked
package org.surebound.relaxations.internal.qp;

import org.jspecify.annotations.NullMarked;
