/** Conic problems as exact, immutable data. */
@NullMarked
package org.surebound.model.internal.conic;

import org.jspecify.annotations.NullMarked;
