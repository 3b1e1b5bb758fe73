/** Wolkowicz's explicit solution of semidefinite programs of the form {@code L <= A(x) <= U}. */
@NullMarked
package org.surebound.verify.internal.explicit;

import org.jspecify.annotations.NullMarked;
