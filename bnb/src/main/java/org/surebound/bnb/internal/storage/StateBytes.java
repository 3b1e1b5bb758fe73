package org.surebound.bnb.internal.storage;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.surebound.bnb.internal.io.Shelf;
import org.surebound.bnb.internal.search.Search;
import org.surebound.bnb.internal.tree.Batch;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.bnb.internal.tree.PrimalBounds;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.bnb.internal.tree.UnresolvedNode;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.domain.RootBox;
import org.surebound.verify.internal.domain.StoredSubproblems;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.StoredPoint;

/**
 * The state of a search as bytes. Boxes are stored by the model's own variables, and no cut is
 * stored, so the bytes do not depend on how the model is lifted or relaxed.
 */
public final class StateBytes {
  private final Search search;
  private final Gap gap;
  private final int variables;
  private final byte[] fingerprint;

  public StateBytes(Search search) throws IOException {
    this.search = search;
    gap = new Gap(search.gap().absolute(), search.gap().relative());
    variables = search.problem().columns().size();
    fingerprint = ProblemBytes.fingerprint(search.problem());
  }

  /** A ray is left out, but for its start. */
  public void write(DataOutput out, SearchState state) throws IOException {
    out.write(fingerprint);
    out.writeDouble(gap.absolute());
    out.writeDouble(gap.relative());
    out.writeLong(state.nodes());
    // Boxes have lost the points above the incumbent, whether or not that is proved again.
    out.writeDouble(Math.min(state.leastPruned(), state.primal().upper()));
    out.writeDouble(state.unresolved().bound());
    out.writeInt(state.unresolved().unboundedVariable().orElse(-1));
    writePrimalBounds(out, state.primal());
    search.pseudocosts().write(out);
    writeBoxes(out, state);
  }

  /**
   * Teaches the search what was learnt, and puts the boxes on the shelf.
   *
   * @param weight of the stored pseudocosts beside the search's own, where 1 replaces those
   */
  public SearchState read(DataInputStream in, Shelf shelf, double weight, Consumer<String> warnings)
      throws IOException {
    if (!Arrays.equals(in.readNBytes(fingerprint.length), fingerprint)) {
      throw new IOException("it belongs to another model, or to another feasibility tolerance");
    }
    Gap stored = new Gap(in.readDouble(), in.readDouble());
    Gap earlier = search.gap().hasTarget() ? gap : stored;
    if (gap.absolute() < earlier.absolute() || gap.relative() < earlier.relative()) {
      throw new IOException(
          "its search has discarded boxes under an absolute gap of %s and a relative gap of %s, so it cannot close a smaller one"
              .formatted(earlier.absolute(), earlier.relative()));
    }
    if (!gap.equals(earlier)) {
      warnings.accept("the gap is wider than before, and later runs cannot narrow it again");
    }
    long nodes = in.readLong();
    double leastPruned = in.readDouble();
    double undecided = in.readDouble();
    int unbounded = in.readInt();
    UnresolvedNode unresolved =
        new UnresolvedNode(
            undecided, unbounded < 0 ? OptionalInt.empty() : OptionalInt.of(unbounded));
    PrimalBounds primal = readPrimalBounds(in, warnings);
    search.pseudocosts().blend(in, weight);
    return new SearchState(List.of(), readBoxes(in, shelf), leastPruned, unresolved, primal, nodes);
  }

  /**
   * Finds at once what would make a search of these bytes fail later. It cannot tell whether the
   * boxes cover all that is left.
   *
   * @throws IllegalArgumentException if there is any such thing
   */
  public void requireSound(SearchState read) throws IOException {
    require(!Double.isNaN(read.lower()) && read.nodes() >= 0 && read.nodes() < Long.MAX_VALUE / 2);
    require(read.unresolved().unboundedVariable().orElse(-1) < variables);
    LocalPoint candidate = read.primal().candidate();
    require(candidate == null || Arrays.stream(candidate.values()).allMatch(Double::isFinite));
    for (Batch batch : read.spilled()) {
      for (Node node : batch.load()) {
        require(node.bound() >= batch.least() && node.depth() >= 0);
        require(
            node.branch() == null
                || Integer.compareUnsigned(node.branch().variable(), variables) < 0);
      }
    }
  }

  private static void require(boolean sound) {
    if (!sound) throw new IllegalArgumentException("no search writes such a state");
  }

  private static void writePrimalBounds(DataOutput out, PrimalBounds primal) throws IOException {
    out.writeBoolean(primal.point() != null);
    if (primal.point() != null) StoredPoint.write(out, primal.point());
    LocalPoint candidate = primal.candidate();
    out.writeBoolean(candidate != null);
    if (candidate == null) return;
    for (double value : candidate.values()) out.writeDouble(value);
    out.writeDouble(candidate.objective());
    out.writeDouble(candidate.violation());
  }

  private PrimalBounds readPrimalBounds(DataInput in, Consumer<String> warnings)
      throws IOException {
    ProvedPoint point = null;
    if (in.readBoolean()) {
      point = StoredPoint.read(in, search.problem()).orElse(null);
      if (point == null) warnings.accept("its point could not be proved again, and is dropped");
    }
    if (!in.readBoolean()) return new PrimalBounds(point, null, null);
    double[] values = new double[variables];
    for (int j = 0; j < variables; j++) values[j] = in.readDouble();
    return new PrimalBounds(point, new LocalPoint(values, in.readDouble(), in.readDouble()), null);
  }

  private void writeBoxes(DataOutput out, SearchState state) throws IOException {
    RootBox root = state.root().orElse(null);
    out.writeBoolean(root != null);
    if (root == null) return;
    StoredSubproblems.writeRoot(out, root);
    Batch.writeAll(out, state.boxes(), state.spilled());
  }

  private List<Batch> readBoxes(DataInputStream in, Shelf shelf) throws IOException {
    if (!in.readBoolean()) return List.of();
    RootBox root = StoredSubproblems.readRoot(in, search.lifting()).orElse(null);
    return root == null ? List.of() : Batch.readAll(in, root, shelf);
  }
}
