/** Renegar's distances to infeasibility, and the norm of the data that they are measured in. */
@NullMarked
package org.surebound.verify.internal.conditioning;

import org.jspecify.annotations.NullMarked;
