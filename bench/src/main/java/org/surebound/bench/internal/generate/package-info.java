/** Seeded models for a benchmark that needs no outside data. */
@NullMarked
package org.surebound.bench.internal.generate;

import org.jspecify.annotations.NullMarked;
