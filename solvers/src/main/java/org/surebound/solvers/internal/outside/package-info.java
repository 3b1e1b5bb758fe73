/** Other people's solvers behind the interface of conic solvers. Not public API. */
@NullMarked
package org.surebound.solvers.internal.outside;

import org.jspecify.annotations.NullMarked;
