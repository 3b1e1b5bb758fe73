/** Local search on polynomial programs. Its points only look feasible until they are proved so. */
@NullMarked
package org.surebound.solvers.internal.nlp;

import org.jspecify.annotations.NullMarked;
