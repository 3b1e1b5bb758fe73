package org.surebound.verify.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a property of one seed that fails on a false claim, and never on a weak one. {@link
 * RoundingDirectionsTest} runs it with ever worse arithmetic.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface TruthOnly {}
