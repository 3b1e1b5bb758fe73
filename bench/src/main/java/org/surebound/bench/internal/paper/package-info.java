/** The experiments of Derkaoui and Lehireche, on problems of our own. */
@NullMarked
package org.surebound.bench.internal.paper;

import org.jspecify.annotations.NullMarked;
