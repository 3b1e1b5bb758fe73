/** Measures single figures: the warm re-solve, the gain from threads, and the size of a box. */
@NullMarked
package org.surebound.bench.internal.figures;

import org.jspecify.annotations.NullMarked;
