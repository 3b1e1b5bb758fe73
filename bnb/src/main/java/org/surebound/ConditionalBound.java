package org.surebound;

/**
 * A bound that holds only if something that the user asserts is true. It never enters a result's
 * {@linkplain Conclusion#optimum optimum} or status.
 *
 * @param bound in the model's own sense, with one side infinite
 * @param ofDual whether it bounds the dual's optimum, which is the model's unless there is a
 *     duality gap
 * @param assumption what was assumed, in plain words
 */
public record ConditionalBound(Enclosure bound, boolean ofDual, String assumption) {}
