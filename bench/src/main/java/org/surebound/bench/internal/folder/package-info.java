/** Runs a folder of instances against its reference values, with SCIP beside us. */
@NullMarked
package org.surebound.bench.internal.folder;

import org.jspecify.annotations.NullMarked;
