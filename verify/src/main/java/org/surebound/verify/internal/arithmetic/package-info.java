/** Directed rounding, intervals and exact linear algebra. */
@NullMarked
package org.surebound.verify.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
