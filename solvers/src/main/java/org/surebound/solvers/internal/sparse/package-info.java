/** Sparse symmetric matrices: their patterns, their factors, and orders that keep those sparse. */
@NullMarked
package org.surebound.solvers.internal.sparse;

import org.jspecify.annotations.NullMarked;
