/** Proofs about linear programs. Vectors come from anywhere, and are checked here. */
@NullMarked
package org.surebound.verify.internal.lp;

import org.jspecify.annotations.NullMarked;
