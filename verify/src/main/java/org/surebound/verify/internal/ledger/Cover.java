package org.surebound.verify.internal.ledger;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Focus;
import org.surebound.verify.internal.domain.Halves;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.domain.RootBox;
import org.surebound.verify.internal.domain.Subproblem;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.rules.Lifting;

/**
 * The account of a search for all optima. Every global minimiser lies in an open subproblem or in a
 * cluster. Nothing here discards a box: only an empty domain adds nothing to a cluster, and a
 * domain that keeps ties loses no minimiser. For one thread.
 */
public final class Cover {
  /**
   * The hull of some boxes of the variables, with a lower bound on the objective in those boxes.
   */
  public static final class Cluster {
    private final double[] lower;
    private final double[] upper;
    private double bound;

    private Cluster(Domain domain) {
      lower = new double[domain.lifting().variables()];
      upper = new double[lower.length];
      Arrays.setAll(lower, domain::lower);
      Arrays.setAll(upper, domain::upper);
      bound = domain.bound();
    }

    public double lower(int variable) {
      return lower[variable];
    }

    public double upper(int variable) {
      return upper[variable];
    }
  }

  private final Focus focus;
  private final Problem original;
  private final Subproblem root;
  private final Set<Subproblem> open = new HashSet<>();
  private final Set<Cluster> clusters = new LinkedHashSet<>();

  /** The known solution is as for a {@link Domain}. */
  public Cover(Lifting lifting, @Nullable KnownSolution known) {
    if (!lifting.presolve().keepsTies()) throw new IllegalArgumentException("ties may be lost");
    focus = new Focus(lifting, known);
    original = lifting.presolve().original();
    root = RootBox.of(lifting).whole();
    open.add(root);
  }

  /** The one that is open at first. */
  public Subproblem root() {
    return root;
  }

  /** The domain, which now stands for this subproblem. */
  public Domain enter(Subproblem next) {
    focus.enter(next);
    return focus.domain();
  }

  /** Replaces the entered subproblem by two halves of what its domain has become. */
  public Halves split(int variable, double at) {
    Halves halves = focus.split(variable, at);
    close(halves.rest().subproblem());
    open.add(halves.half(false));
    open.add(halves.half(true));
    return halves;
  }

  /** Replaces the entered subproblem by a cluster of what is left in its domain, if anything is. */
  public @Nullable Cluster keep() {
    close(focus.bound().subproblem());
    if (focus.domain().isEmpty()) return null;
    Cluster kept = new Cluster(focus.domain());
    clusters.add(kept);
    return kept;
  }

  /** The first becomes the hull of both, and the second is no more. */
  public void merge(Cluster into, Cluster other) {
    if (into.equals(other) || !clusters.contains(into) || !clusters.remove(other)) {
      throw new IllegalArgumentException("these are no two clusters of this cover");
    }
    for (int j = 0; j < into.lower.length; j++) {
      into.lower[j] = Math.min(into.lower[j], other.lower[j]);
      into.upper[j] = Math.max(into.upper[j], other.upper[j]);
    }
    into.bound = Math.min(into.bound, other.bound);
  }

  /** Clusters that hold every minimiser: all but those which this point strictly beats. */
  public List<Cluster> clustersUnder(@Nullable ProvedPoint incumbent) {
    if (!open.isEmpty()) throw new IllegalStateException("a subproblem is still open");
    if (incumbent != null && !incumbent.isFor(original)) {
      throw new IllegalArgumentException("this point is of another problem");
    }
    double upper = incumbent == null ? POSITIVE_INFINITY : incumbent.objective().upper();
    return clusters.stream().filter(cluster -> !(cluster.bound > upper)).toList();
  }

  private void close(Subproblem subproblem) {
    if (!open.remove(subproblem)) throw new IllegalStateException("the subproblem is not open");
  }
}
