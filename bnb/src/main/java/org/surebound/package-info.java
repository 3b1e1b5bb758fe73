/** The library's entry point: {@link org.surebound.Surebound#solve} and what it takes and gives. */
@NullMarked
package org.surebound;

import org.jspecify.annotations.NullMarked;
