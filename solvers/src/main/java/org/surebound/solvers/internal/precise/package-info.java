/** An interior-point method in multiple precision, for small problems that defeat doubles. */
@NullMarked
package org.surebound.solvers.internal.precise;

import org.jspecify.annotations.NullMarked;
