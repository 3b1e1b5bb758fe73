/** Whether an exact answer hinges on rounded data. */
@NullMarked
package org.surebound.bnb.internal.rounding;

import org.jspecify.annotations.NullMarked;
