/** Builds and reads models. Every number in a model is exact. */
@NullMarked
package org.surebound.model;

import org.jspecify.annotations.NullMarked;
