/** What the benchmarks' commands share. */
@NullMarked
package org.surebound.bench.internal;

import org.jspecify.annotations.NullMarked;
