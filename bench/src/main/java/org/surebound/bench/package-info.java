/** The benchmarks' command, which {@code bench/run} starts. */
@NullMarked
package org.surebound.bench;

import org.jspecify.annotations.NullMarked;
