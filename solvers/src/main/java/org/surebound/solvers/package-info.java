/** Approximate conic solvers. Nothing that they return is believed until it is proved. */
@NullMarked
package org.surebound.solvers;

import org.jspecify.annotations.NullMarked;
