package org.surebound.bnb.internal.certificate;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.io.Shelf;
import org.surebound.verify.internal.domain.Domain;

/** Where the steps of an open box will go in a {@link ProofTree}. Immutable. */
public final class ProofSlot {
  /** That of each box of a search which writes no certificate. */
  public static final ProofSlot NONE = new ProofSlot(null, 0);

  /** Slots that have been put away with their boxes. */
  @FunctionalInterface
  public interface Shelved {
    List<ProofSlot> read() throws IOException;
  }

  private final @Nullable ProofTree tree;

  /** The position of the link that will lead to the box's node. */
  private final long link;

  ProofSlot(@Nullable ProofTree tree, long link) {
    this.tree = tree;
    this.link = link;
  }

  public boolean isRecorded() {
    return tree != null;
  }

  /** Starts to record the steps on its box. */
  public Recording begin(Domain domain) {
    return tree == null || tree.nodes.hasFailed()
        ? Recording.NONE
        : new NodeRecording(tree, link, domain);
  }

  /** For so many boxes that belong to no certificate. */
  public static Shelved none(int count) {
    return () -> Collections.nCopies(count, NONE);
  }

  /** Puts away some slots of one search. */
  public static Shelved shelve(List<ProofSlot> slots, Shelf shelf) throws IOException {
    ProofTree tree = slots.get(0).tree;
    if (tree == null || tree.nodes.hasFailed()) return none(slots.size());
    ByteBuffer links = ByteBuffer.allocate(Long.BYTES * slots.size());
    slots.forEach(slot -> links.putLong(slot.link));
    Shelf.Item item = shelf.put(links.array());
    return () -> {
      ByteBuffer stored = ByteBuffer.wrap(item.read());
      List<ProofSlot> again = new ArrayList<>();
      while (stored.hasRemaining()) again.add(new ProofSlot(tree, stored.getLong()));
      return again;
    };
  }
}
