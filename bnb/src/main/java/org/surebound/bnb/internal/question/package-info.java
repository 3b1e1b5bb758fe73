/** The question whether a given bound holds for the objective, and how its answer is printed. */
@NullMarked
package org.surebound.bnb.internal.question;

import org.jspecify.annotations.NullMarked;
