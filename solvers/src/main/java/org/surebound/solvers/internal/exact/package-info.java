/**
 * Finds exact solutions of linear programs: a basis in doubles, its vertex by p-adic lifting, and a
 * better basis by refinement or by exact pivots. Nothing here is believed until it is checked.
 */
@NullMarked
package org.surebound.solvers.internal.exact;

import org.jspecify.annotations.NullMarked;
