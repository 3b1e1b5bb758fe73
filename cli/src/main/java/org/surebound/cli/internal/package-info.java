/** What the command line shares with the benchmarks: output, exit codes, and finding a model. */
@NullMarked
package org.surebound.cli.internal;

import org.jspecify.annotations.NullMarked;
