/** Approximate solvers for semidefinite relaxations in moment form. */
@NullMarked
package org.surebound.solvers.internal.moments;

import org.jspecify.annotations.NullMarked;
