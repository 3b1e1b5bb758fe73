/** A run as text, as one web page, and as CSV. */
@NullMarked
package org.surebound.bench.internal.report;

import org.jspecify.annotations.NullMarked;
