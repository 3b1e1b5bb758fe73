/** Chooses where to split a box. Any choice is sound. */
@NullMarked
package org.surebound.bnb.internal.branching;

import org.jspecify.annotations.NullMarked;
