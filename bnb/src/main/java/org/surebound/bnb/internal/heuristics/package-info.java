/** Finds points that look feasible. None counts until the feasibility ladder has proved it. */
@NullMarked
package org.surebound.bnb.internal.heuristics;

import org.jspecify.annotations.NullMarked;
