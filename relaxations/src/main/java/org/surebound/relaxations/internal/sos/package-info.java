/** The search for sums of squares, and for the multipliers of Bernstein forms. */
@NullMarked
package org.surebound.relaxations.internal.sos;

import org.jspecify.annotations.NullMarked;
