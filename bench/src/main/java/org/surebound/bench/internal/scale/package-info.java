/** Simulates a cluster on the recorded tree of a search. */
@NullMarked
package org.surebound.bench.internal.scale;

import org.jspecify.annotations.NullMarked;
