/** Linear programs and vectors in integers, on which exact arithmetic needs no gcd. */
@NullMarked
package org.surebound.model.internal.linear;

import org.jspecify.annotations.NullMarked;
