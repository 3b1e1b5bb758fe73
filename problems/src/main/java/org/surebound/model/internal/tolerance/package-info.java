/** Models whose rows are loosened by a feasibility tolerance. */
@NullMarked
package org.surebound.model.internal.tolerance;

import org.jspecify.annotations.NullMarked;
