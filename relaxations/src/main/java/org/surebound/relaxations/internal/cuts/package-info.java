/** Rows that tie product columns to their factors, and the separators that choose them. */
@NullMarked
package org.surebound.relaxations.internal.cuts;

import org.jspecify.annotations.NullMarked;
