/** Bounds from exact identities of polynomials: sums of squares and Bernstein forms. */
@NullMarked
package org.surebound.verify.internal.identities;

import org.jspecify.annotations.NullMarked;
