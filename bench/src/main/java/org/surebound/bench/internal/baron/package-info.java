/** Reads BARON's results: published tables, GAMS trace files, and its own listings. */
@NullMarked
package org.surebound.bench.internal.baron;

import org.jspecify.annotations.NullMarked;
