package org.surebound.relaxations.internal.sdp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.surebound.solvers.internal.moments.Admm;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.rules.Lifting;

/**
 * The sets of columns that share a semidefinite block. The two factors of each product are in one
 * of them. Where products are sparse, these are the cliques of a chordal graph around them, which
 * lose nothing against one whole block until cuts are added.
 */
public final class Cliques {
  /** The most columns in one block. An iteration's time grows with the cube of this. */
  private static final int LARGEST = 400;

  private static final int MOST_FACTORS = 5_000;
  private static final int MOST_ENTRIES = 200_000;

  /** Up to this many columns, one block costs little and has room for every cut. */
  private static final int SMALL = 16;

  /** Several blocks are weaker than one, so they have to cost less than this share of it. */
  private static final double LEAST_SAVING = 0.3;

  private static final int TYPICAL_ITERATIONS = 200;
  private static final int TYPICAL_NEWTON_STEPS = 30;

  private final int factors;
  private final int products;
  private final List<int[]> cliques;
  private final boolean sparse;

  private Cliques(Lifting lifting, List<int[]> cliques) {
    factors = (int) lifting.products().factors().count();
    products = lifting.products().factorings().size();
    this.cliques = cliques;
    sparse = true;
  }

  /**
   * For the sparse interior-point method, if the model has a {@link SparseStructure} and a solve
   * fits in so many bytes. Otherwise they are for ADMM, which needs far less.
   *
   * @param settled the products that tangents deal with
   */
  public static Cliques sparseIfSuited(
      Lifting lifting, Predicate<Products.Factoring> settled, long bytes) {
    Optional<List<int[]>> small = SparseStructure.cliques(lifting, settled, bytes);
    return small.isPresent() ? new Cliques(lifting, small.get()) : new Cliques(lifting);
  }

  /** For ADMM. */
  public Cliques(Lifting lifting) {
    sparse = false;
    List<Products.Factoring> factorings = lifting.products().factorings();
    int[] all = lifting.products().factors().toArray();
    factors = all.length;
    products = factorings.size();
    // Each product needs an entry of its own.
    if (all.length <= SMALL || all.length > MOST_FACTORS || products > MOST_ENTRIES) {
      cliques = all.length == 0 ? List.of() : List.of(all);
      return;
    }
    List<int[]> chordal = ChordalGraph.cliques(all, factorings, Cliques::work);
    boolean saves = work(chordal) < LEAST_SAVING * work(all.length) && !needsOneBlock(lifting);
    cliques = saves || all.length > LARGEST ? chordal : List.of(all);
  }

  /** Among binaries, the products of equations are what makes the bound strong. */
  private static boolean needsOneBlock(Lifting lifting) {
    Products products = lifting.products();
    return products.factors().allMatch(products::isBinary)
        && lifting.rows().stream()
            .anyMatch(
                row ->
                    row.isEquation() && Arrays.stream(row.columns()).allMatch(products::isFactor));
  }

  private static long work(List<int[]> cliques) {
    return cliques.stream().mapToLong(clique -> work(clique.length)).sum();
  }

  private static long work(int members) {
    return Admm.workOfMinor(members + 1);
  }

  /** Each by rising column. */
  List<int[]> all() {
    return cliques;
  }

  /** Whether they are for the sparse interior-point method. */
  public boolean areSparse() {
    return sparse;
  }

  /** How many columns are factors. */
  public int factors() {
    return factors;
  }

  /** About the work of one solve from a cold start. */
  public long typicalWork() {
    return sparse
        ? (long) (TYPICAL_NEWTON_STEPS * SparseStructure.workOfIteration(cliques))
        : TYPICAL_ITERATIONS * work(cliques);
  }

  /** The size and the limit, if the blocks are too large to solve at each node. */
  public Optional<String> excess() {
    if (sparse) return Optional.empty();
    int largest = cliques.stream().mapToInt(clique -> clique.length).max().orElse(0);
    long entries = cliques.stream().mapToLong(c -> (c.length + 1L) * (c.length + 2) / 2).sum();
    return excess(factors(), MOST_FACTORS, "factors of products")
        .or(() -> excess(products, MOST_ENTRIES, "products"))
        .or(() -> excess(largest, LARGEST, "factors in one block"))
        .or(() -> excess(entries, MOST_ENTRIES, "entries in its blocks"));
  }

  private static Optional<String> excess(long size, int limit, String what) {
    return size <= limit
        ? Optional.empty()
        : Optional.of(size + " " + what + ", and the limit is " + limit);
  }
}
