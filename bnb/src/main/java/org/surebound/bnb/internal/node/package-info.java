/** All that is done to one box: propagation, relaxations, heuristics, and the choice of a split. */
@NullMarked
package org.surebound.bnb.internal.node;

import org.jspecify.annotations.NullMarked;
