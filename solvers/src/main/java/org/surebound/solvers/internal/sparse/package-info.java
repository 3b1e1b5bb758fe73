/** Sparse symmetric matrices: their patterns, and orders that keep their factors sparse. */
@NullMarked
package org.surebound.solvers.internal.sparse;

import org.jspecify.annotations.NullMarked;
