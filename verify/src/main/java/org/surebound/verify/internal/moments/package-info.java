/** Shor's relaxation of a box, and the bounds that any guess at its dual proves. */
@NullMarked
package org.surebound.verify.internal.moments;

import org.jspecify.annotations.NullMarked;
