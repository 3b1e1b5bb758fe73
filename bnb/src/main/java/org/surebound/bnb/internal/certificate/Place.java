package org.surebound.bnb.internal.certificate;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.storage.Shelf;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.certificate.Derivation;
import org.surebound.verify.internal.certificate.Facts;
import org.surebound.verify.internal.certificate.UncertifiableException;

/** A node of the tree that a certificate will show. One worker fills it in, if any comes to it. */
public final class Place {
  /** That of each node of a search which writes no certificate. */
  public static final Place NOWHERE = new Place(null);

  private final @Nullable ProofTree tree;
  private @Nullable Derivation derivation;

  // As the search has left it.
  Shelf.Item steps = Spool.NOTHING;
  double bound = NEGATIVE_INFINITY;
  @Nullable BitSet contradiction;
  int column;
  double at;
  @Nullable Place below;
  @Nullable Place above;

  /** Which claims of its steps some leaf uses, once the tree is trimmed. */
  final BitSet usedClaims = new BitSet(0);

  Place(@Nullable ProofTree tree) {
    this.tree = tree;
  }

  /** Starts to record the steps on its box. */
  public void begin(Box box) {
    if (tree == null || tree.spool.hasFailed()) return;
    derivation = new Derivation(tree.facts);
    box.recordIn(derivation);
  }

  /** The box goes no further. */
  public void close(Box box) {
    if (derivation == null) return;
    if (!derivation.contradiction().isEmpty()) contradiction = derivation.contradiction();
    store(box, closingFacts(box.objectiveColumn()));
  }

  /** The box is split. Which of its facts the halves will need is not known yet. */
  public void split(Box box, int variable, double value) {
    if (derivation == null) return;
    column = variable;
    at = value;
    below = new Place(tree);
    above = new Place(tree);
    BitSet all = new BitSet();
    derivation.entries().forEach(entry -> entry.claims().forEach(claim -> all.set(claim.fact())));
    store(box, all);
  }

  public Place half(boolean upper) {
    return Objects.requireNonNullElse(upper ? above : below, NOWHERE);
  }

  /** What shows, at a leaf, that no better point is left. */
  BitSet closingFacts(int objective) {
    BitSet facts = new BitSet();
    if (contradiction == null) {
      facts.set(Facts.end(objective, 1));
    } else {
      facts.or(contradiction);
    }
    return facts;
  }

  private void store(Box box, BitSet needed) {
    ProofTree owner = Objects.requireNonNull(tree);
    bound = box.bound().value();
    try {
      List<WrittenStep> kept =
          WrittenStep.leadingTo(needed, Objects.requireNonNull(derivation), owner.facts);
      steps = owner.spool.append(WrittenStep.encode(kept));
    } catch (UncertifiableException obstacle) {
      owner.spool.fail(new IOException(obstacle.getMessage(), obstacle));
    }
    derivation = null;
    box.recordIn(null);
  }
}
