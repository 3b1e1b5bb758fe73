package org.surebound.bnb.internal;

import org.surebound.bnb.internal.branching.Split;
import org.surebound.verify.internal.bounds.ProvedBound;

/** What became of a box. */
sealed interface Outcome {
  /** It holds nothing that matters. */
  record Pruned(ProvedBound bound) implements Outcome {}

  /** It is to be split. */
  record Divided(Split split) implements Outcome {}

  /** It can be neither closed nor split. */
  record Undecided(Impasse impasse) implements Outcome {}
}
