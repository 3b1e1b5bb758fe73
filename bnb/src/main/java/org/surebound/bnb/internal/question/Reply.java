package org.surebound.bnb.internal.question;

import org.jspecify.annotations.Nullable;
import org.surebound.BoundAnswer;

/**
 * What the final bounds say.
 *
 * @param answer null unless there was a bound to prove
 * @param statement what was to be proved, in words
 */
public record Reply(PrintedBounds bounds, @Nullable BoundAnswer answer, String statement) {}
