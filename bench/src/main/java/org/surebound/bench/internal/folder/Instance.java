package org.surebound.bench.internal.folder;

import java.nio.file.Path;

/**
 * A model to run, with what its reference says.
 *
 * @param integer whether it has integer variables
 */
record Instance(String name, Path file, boolean integer, String referenceStatus, Claim reference) {}
