package org.surebound.bnb.internal.optima;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.ledger.Cover;
import org.surebound.verify.internal.points.ProvedPoint;

/**
 * Joins the boxes that are kept to the clusters next to them. A cluster that keeps growing lies on
 * a continuum or in a flat valley, and takes ever wider boxes. So its cost is logarithmic in its
 * size.
 */
final class Clusters {
  /** A cluster takes boxes twice as wide each time that it has gained so many. */
  private static final int BOXES_PER_DOUBLING = 32;

  /**
   * Up to so many boxes, it takes none wider than a share of itself, which keeps its hull tight.
   */
  private static final int MOST_BOXES_WITH_CARE = 1024;

  private static final double SHARE_OF_EXTENT = 0.125;

  /** From so many boxes on, it takes any that touches it. */
  private static final int MOST_BOXES = 2048;

  /** Narrowing leaves gaps between the boxes around one optimum, of up to so many widths. */
  private static final double REACH = 8;

  private static final double REACH_OF_STRAYS = 100;

  /** A cluster, and what is known of it that no proof reads. */
  static final class Entry {
    final Cover.Cluster hull;
    @Nullable ProvedPoint point;
    private int boxes = 1;
    private long key;

    private Entry(Cover.Cluster hull) {
      this.hull = hull;
    }

    void offer(@Nullable ProvedPoint other) {
      if (other != null
          && (point == null || other.objective().upper() < point.objective().upper())) {
        point = other;
      }
    }
  }

  private final Cover cover;
  private final Resolution resolution;
  private final double reach;
  private final List<Entry> entries = new ArrayList<>();

  /** Those of more than one box. */
  private final List<Entry> grown = new ArrayList<>();

  Clusters(Cover cover, Resolution resolution) {
    this.cover = cover;
    this.resolution = resolution;
    reach = REACH * resolution.width;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Whether a cluster holds all of the box, so that work on it could not change the result. */
  boolean hold(Box box) {
    for (Entry entry : grown) {
      if (resolution.holds(entry.hull, box)) return true;
    }
    return false;
  }

  /** The width up to which this box need not be split. */
  double widthFor(Box box) {
    double width = resolution.width;
    for (Entry entry : grown) {
      if (entry.boxes < BOXES_PER_DOUBLING
          || !resolution.isNear(entry.hull, box::lower, box::upper, reach)) {
        continue;
      }
      double wider = Math.scalb(resolution.width, entry.boxes / BOXES_PER_DOUBLING);
      if (entry.boxes < MOST_BOXES_WITH_CARE) {
        wider = Math.min(wider, SHARE_OF_EXTENT * resolution.extent(entry.hull));
      }
      width = Math.max(width, entry.boxes < MOST_BOXES ? wider : Double.MAX_VALUE);
    }
    return width;
  }

  /**
   * Keeps what is left of the entered box.
   *
   * @param counts whether it makes its cluster grow
   * @return its cluster, if that is a new one
   */
  @Nullable Entry keep(boolean counts) {
    Cover.Cluster kept = cover.keep();
    if (kept == null) return null;
    Entry entry = new Entry(kept);
    if (!counts) entry.boxes = 0;
    boolean alone = true;
    while (absorbNeighbours(entry)) alone = false;
    entries.add(entry);
    if (entry.boxes > 1) grown.add(entry);
    return alone ? entry : null;
  }

  private boolean absorbNeighbours(Entry entry) {
    entry.key = resolution.keyOf(entry.hull);
    int before = entries.size();
    for (int k = before - 1; k >= 0; k--) {
      Entry other = entries.get(k);
      if (areNear(entry, other, reach)) absorb(entry, entries.remove(k));
    }
    return entries.size() < before;
  }

  /** In the end, a cluster with no point is most likely what a near one has failed to rule out. */
  void joinStrays() {
    for (int k = entries.size() - 1; k >= 0; k--) {
      Entry stray = entries.get(k);
      if (stray.point != null) continue;
      for (Entry other : entries) {
        if (other.point == null || !areNear(stray, other, REACH_OF_STRAYS * resolution.width)) {
          continue;
        }
        absorb(other, entries.remove(k));
        break;
      }
    }
  }

  private boolean areNear(Entry one, Entry other, double distance) {
    return (one.key == other.key || one.key == 0 || other.key == 0)
        && resolution.isNear(other.hull, one.hull::lower, one.hull::upper, distance);
  }

  private void absorb(Entry into, Entry other) {
    cover.merge(into.hull, other.hull);
    into.boxes += other.boxes;
    into.offer(other.point);
    if (other.boxes > 1) grown.remove(other);
  }
}
