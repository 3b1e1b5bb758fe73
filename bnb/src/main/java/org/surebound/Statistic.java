package org.surebound;

import java.time.Duration;

/**
 * The work of one technique, summed over all threads. Names are for people, and may change.
 *
 * @param name the technique
 * @param calls how often it ran
 * @param successes how often it achieved something
 * @param time how long it ran, including any technique that it called
 */
public record Statistic(String name, long calls, long successes, Duration time) {}
