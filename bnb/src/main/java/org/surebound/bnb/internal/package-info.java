/** The parallel search. Its choices may be poor; its bookkeeping of bounds is part of the proof. */
@NullMarked
package org.surebound.bnb.internal;

import org.jspecify.annotations.NullMarked;
