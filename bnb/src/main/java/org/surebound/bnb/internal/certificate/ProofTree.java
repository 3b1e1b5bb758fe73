package org.surebound.bnb.internal.certificate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.surebound.verify.internal.certificate.Derivation;
import org.surebound.verify.internal.certificate.Facts;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * The tree of a search, with each node's steps on disk. A certificate wants the nodes in preorder,
 * and only the steps that some leaf uses. So one pass goes up from the leaves, to find what each
 * node is needed for, and a second goes down and writes.
 */
public final class ProofTree implements AutoCloseable {
  final Facts facts = new Facts();
  final Spool spool;
  private final Place root = new Place(this);

  public ProofTree(CertificateFile file) {
    spool = new Spool(file.folder());
  }

  public Place root() {
    return root;
  }

  /** Writes the proof that the objective's column is nowhere below the floor. Only once. */
  public void writeTo(OutputStream out, int objective, double floor) throws IOException {
    spool.requireWhole();
    // What the root still needs is the model's own bounds, and lemmas that hold everywhere.
    for (int fact : trim(objective, floor).stream().filter(fact -> !Facts.isEnd(fact)).toArray()) {
      Transcript lemma = new Transcript(facts);
      facts.proofOf(fact).write(lemma);
      out.write(lemma.endLine().bytes());
    }
    Deque<Place> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      writeSteps(out, place);
      if (place.above != null) pending.push(place.above);
      if (place.below != null) pending.push(place.below);
      if (place.below == null && place.above == null) {
        out.write(new Transcript().word("leaf").endLine().bytes());
      } else if (place.below != null && place.above != null) {
        out.write(
            new Transcript().word("split").column(place.column).number(place.at).endLine().bytes());
      }
    }
  }

  /** Returns what the root needs. */
  private BitSet trim(int objective, double floor) throws IOException {
    Deque<Place> downward = new ArrayDeque<>(List.of(root));
    Deque<Place> upward = new ArrayDeque<>();
    while (!downward.isEmpty()) {
      Place place = downward.pop();
      upward.push(place);
      // A better point may have come since the box was split.
      if (place.bound >= floor) {
        place.below = null;
        place.above = null;
      }
      if (place.below != null) downward.push(place.below);
      if (place.above != null) downward.push(place.above);
    }
    Deque<BitSet> needs = new ArrayDeque<>();
    for (Place place : upward) {
      BitSet needed =
          place.below == null
              ? place.closingFacts(objective)
              : join(place, needs.pop(), needs.pop());
      markUsedClaims(place, needed);
      needs.push(needed);
    }
    return needs.pop();
  }

  /** On return the set holds what the node needs of those above it. */
  private void markUsedClaims(Place place, BitSet needed) throws IOException {
    int position = 0;
    for (WrittenStep step : WrittenStep.decode(ByteBuffer.wrap(place.steps.read()))) {
      boolean used = false;
      for (Derivation.Claim claim : step.claims()) {
        used |= needed.get(claim.fact());
        place.usedClaims.set(position++, needed.get(claim.fact()));
        needed.clear(claim.fact());
      }
      if (used) Arrays.stream(step.needs()).forEach(needed::set);
    }
  }

  /** A half that is closed without the split's bound closes the whole box. */
  private static BitSet join(Place place, BitSet above, BitSet below) {
    if (!below.get(Facts.end(place.column, -1))) {
      place.above = null;
      return below;
    }
    if (!above.get(Facts.end(place.column, 1))) {
      place.below = null;
      return above;
    }
    below.clear(Facts.end(place.column, -1));
    above.clear(Facts.end(place.column, 1));
    below.or(above);
    return below;
  }

  private void writeSteps(OutputStream out, Place place) throws IOException {
    Deque<WrittenStep> steps = new ArrayDeque<>();
    int position = 0;
    for (WrittenStep step : WrittenStep.decode(ByteBuffer.wrap(place.steps.read()))) {
      List<Derivation.Claim> used = new ArrayList<>();
      for (Derivation.Claim claim : step.claims()) {
        if (place.usedClaims.get(position++)) used.add(claim);
      }
      if (!used.isEmpty()) steps.push(new WrittenStep(step.text(), step.needs(), used));
    }
    for (WrittenStep step : steps) step.writeTo(out);
  }

  @Override
  public void close() {
    spool.close();
  }
}
