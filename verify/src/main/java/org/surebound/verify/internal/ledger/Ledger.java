package org.surebound.verify.internal.ledger;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.surebound.verify.internal.domain.Halves;
import org.surebound.verify.internal.domain.ProvedBound;
import org.surebound.verify.internal.domain.Subproblem;

/**
 * The account of one search. Every feasible point that matters lies in an open subproblem, or has
 * an objective of at least the least pruned bound. A subproblem leaves only with a proof that names
 * it, so a queue that loses one cannot raise the bound. For one thread at a time.
 *
 * <p>Each step adds before it removes, and so leaves a true account even if memory runs out.
 */
public final class Ledger {
  private final NavigableSet<Subproblem> open = new TreeSet<>(Subproblem.BY_BOUND);
  private double leastPruned = POSITIVE_INFINITY;

  private Ledger() {}

  /** <b>Takes it on trust</b> that these are all that is left of a stored search. */
  public static Ledger load(Collection<Subproblem> stored, double leastPruned) {
    Ledger ledger = new Ledger();
    ledger.exchange(List.of(), stored, leastPruned);
    return ledger;
  }

  /**
   * <b>Takes it on trust</b> that some open subproblems have become others, but for parts with this
   * bound. That is for those that go to a disk or another machine, and come back.
   */
  public void exchange(Collection<Subproblem> gone, Collection<Subproblem> come, double pruned) {
    gone.forEach(this::requireOpen);
    if (come.stream().anyMatch(open::contains)) {
      throw new IllegalStateException("the subproblem is open already");
    }
    open.addAll(come);
    leastPruned = Math.min(leastPruned, pruned);
    for (Subproblem subproblem : gone) open.remove(subproblem);
  }

  public void split(Halves halves) {
    ProvedBound rest = halves.rest();
    exchange(
        List.of(rest.subproblem()), List.of(halves.half(false), halves.half(true)), rest.value());
  }

  public void prune(ProvedBound bound) {
    exchange(List.of(bound.subproblem()), List.of(), bound.value());
  }

  /** Prunes one with the bound that it was made with. */
  public void prune(Subproblem subproblem) {
    exchange(List.of(subproblem), List.of(), subproblem.bound());
  }

  /** The proved lower bound on the minimum. */
  public double lower() {
    return open.isEmpty() ? leastPruned : Math.min(leastPruned, open.first().bound());
  }

  /** The same, with what has been proved so far about a subproblem that is still open. */
  public double lowerWith(ProvedBound interim) {
    boolean isOnly = open.size() == 1 && open.first().equals(interim.subproblem());
    return isOnly ? Math.max(lower(), Math.min(leastPruned, interim.value())) : lower();
  }

  public double leastPruned() {
    return leastPruned;
  }

  /** Fails unless these are exactly the open subproblems. */
  public void requireAllOpen(Collection<Subproblem> held) {
    List<Subproblem> sorted = held.stream().sorted(Subproblem.BY_BOUND).toList();
    if (!sorted.equals(List.copyOf(open))) {
      throw new IllegalStateException("the search has lost track of a subproblem");
    }
  }

  private void requireOpen(Subproblem subproblem) {
    if (!open.contains(subproblem)) throw new IllegalStateException("the subproblem is not open");
  }
}
