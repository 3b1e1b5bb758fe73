/** Readers of the solution files that other solvers write. Not public API. */
@NullMarked
package org.surebound.model.internal.solutions;

import org.jspecify.annotations.NullMarked;
