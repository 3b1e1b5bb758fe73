/** Keeps a solver that throws, or answers out of shape, from ending a search. */
@NullMarked
package org.surebound.bnb.internal.guards;

import org.jspecify.annotations.NullMarked;
