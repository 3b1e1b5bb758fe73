/** Enclosures of the optimal vertices of a linear program, or of a family of them. */
@NullMarked
package org.surebound.verify.internal.vertices;

import org.jspecify.annotations.NullMarked;
