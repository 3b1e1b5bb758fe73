/** A search as bytes: the boxes that the heap cannot hold, checkpoints, and what tasks exchange. */
@NullMarked
package org.surebound.bnb.internal.storage;

import org.jspecify.annotations.NullMarked;
