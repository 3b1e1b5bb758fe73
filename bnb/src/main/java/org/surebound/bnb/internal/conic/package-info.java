/** Steers approximate conic solves towards proofs. A mistake here can only widen the bounds. */
@NullMarked
package org.surebound.bnb.internal.conic;

import org.jspecify.annotations.NullMarked;
