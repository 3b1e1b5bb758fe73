package org.surebound;

/**
 * What bounds the boxes of a search. The choice affects the time that a proof takes, and nothing
 * else.
 */
public enum Relaxation {
  /** Each of the two where it gains more for its work. A model too large for SDP stays on LP. */
  AUTO,
  /** Linear programs with cuts: cheap, and good on sparse models. */
  LP,
  /**
   * Semidefinite programs: costly, and strong on dense models. LP serves where they give no bound.
   */
  SDP
}
