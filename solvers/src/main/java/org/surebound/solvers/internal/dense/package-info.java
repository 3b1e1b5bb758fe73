/** Dense linear algebra on arrays of rows, with the same result for any number of threads. */
@NullMarked
package org.surebound.solvers.internal.dense;

import org.jspecify.annotations.NullMarked;
