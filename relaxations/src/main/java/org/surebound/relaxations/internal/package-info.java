/** Lifts a problem to linear rows and links, and shrinks boxes by propagation and by LP. */
@NullMarked
package org.surebound.relaxations.internal;

import org.jspecify.annotations.NullMarked;
