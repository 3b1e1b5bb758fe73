/**
 * Verified linear algebra: each result holds for every matrix and vector in the given intervals.
 */
@NullMarked
package org.surebound.verify.internal.algebra;

import org.jspecify.annotations.NullMarked;
