/** The immutable, exact form of a model, on which every proof is stated. Not public API. */
@NullMarked
package org.surebound.model.internal;

import org.jspecify.annotations.NullMarked;
