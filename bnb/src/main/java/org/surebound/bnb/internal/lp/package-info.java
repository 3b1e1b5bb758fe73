/** Solves linear programs exactly: the solvers propose vectors, and the verifier judges them. */
@NullMarked
package org.surebound.bnb.internal.lp;

import org.jspecify.annotations.NullMarked;
