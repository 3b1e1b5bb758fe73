package org.surebound.bnb.internal.branching;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.surebound.bnb.internal.io.InMemory;
import org.surebound.verify.internal.forms.Bound;

/** What splitting each variable has gained so far. All workers share it. */
public final class Pseudocosts {
  /** Means by variable and side, each starting from the mean over all. Reading takes no lock. */
  private static final class Means {
    final double[] sums;
    final int[] counts;
    double total = 1e-6;
    long samples = 1;

    Means(int variables) {
      sums = new double[2 * variables];
      counts = new int[2 * variables];
    }

    synchronized void add(int variable, boolean above, double value) {
      sums[slot(variable, above)] += value;
      counts[slot(variable, above)]++;
      total += value;
      samples++;
    }

    int count(int variable) {
      return Math.min(counts[slot(variable, false)], counts[slot(variable, true)]);
    }

    double mean(int variable, boolean above) {
      int slot = slot(variable, above);
      return (sums[slot] + total / samples) / (counts[slot] + 1);
    }

    double meanOfAll() {
      return total / samples;
    }

    /** A variable's own samples alone, once it has any. */
    double ownMean(int variable, boolean above) {
      int slot = slot(variable, above);
      return counts[slot] == 0 ? meanOfAll() : sums[slot] / counts[slot];
    }

    /** Of its means on both sides. */
    double score(int variable) {
      return Pseudocosts.score(mean(variable, false), mean(variable, true), meanOfAll());
    }

    synchronized void write(DataOutput out) throws IOException {
      out.writeDouble(total);
      out.writeLong(samples);
      for (int slot = 0; slot < sums.length; slot++) {
        out.writeDouble(sums[slot]);
        out.writeInt(counts[slot]);
      }
    }

    synchronized void blend(DataInput in, double weight) throws IOException {
      DoubleBinaryOperator mix = (own, other) -> (1 - weight) * own + weight * other;
      total = mix.applyAsDouble(total, in.readDouble());
      samples = Math.round(mix.applyAsDouble((double) samples, (double) in.readLong()));
      for (int slot = 0; slot < sums.length; slot++) {
        sums[slot] = mix.applyAsDouble(sums[slot], in.readDouble());
        counts[slot] = (int) Math.round(mix.applyAsDouble(counts[slot], in.readInt()));
      }
    }

    private static int slot(int variable, boolean above) {
      return 2 * variable + (above ? 1 : 0);
    }
  }

  /** An integer's means are trusted from this many samples on each side. */
  private static final int RELIABLE = 2;

  /** The weights of the scores that break ties between gains. */
  private static final double OF_CONFLICTS = 1e-2;

  private static final double OF_OUTCOMES = 1e-4;

  /** A side counts as at least this share of the mean, so that the other side still counts. */
  private static final double LEAST_SHARE = 1e-4;

  /** Each conflict counts so many times as much as the one before. */
  private static final double GROWTH = 1.02;

  private static final double GREATEST_WEIGHT = 1e100;

  private final Means gainPerUnit;
  private final Means shareOfGap;

  // These are soon learnt again, and are not stored.
  private final Means inferences;
  private final Means closures;
  private final double[] conflicts;
  private double allConflicts;
  private double conflictWeight = 1;

  public Pseudocosts(int variables) {
    gainPerUnit = new Means(variables);
    shareOfGap = new Means(variables);
    inferences = new Means(variables);
    closures = new Means(variables);
    conflicts = new double[2 * variables];
  }

  public void write(DataOutput out) throws IOException {
    gainPerUnit.write(out);
    shareOfGap.write(out);
  }

  /** Takes over those of an earlier search on the same variables. */
  public void learnFrom(Pseudocosts earlier) {
    try {
      blend(InMemory.open(InMemory.bytesOf(earlier::write)), 1);
    } catch (IOException impossible) {
      throw new AssertionError("it uses memory alone", impossible);
    }
  }

  /** Moves this share of the way to written ones. */
  public void blend(DataInput in, double weight) throws IOException {
    gainPerUnit.blend(in, weight);
    shareOfGap.blend(in, weight);
  }

  void learnInteger(Branch branch, double gain) {
    gainPerUnit.add(branch.variable(), branch.above(), gain / branch.distance());
  }

  void learnSpatial(Branch branch, double shareOfGapClosed) {
    shareOfGap.add(branch.variable(), branch.above(), shareOfGapClosed);
  }

  void noteOutcome(Branch branch, int boundsMoved, boolean closed) {
    closures.add(branch.variable(), branch.above(), closed ? 1 : 0);
    if (!closed) inferences.add(branch.variable(), branch.above(), boundsMoved);
  }

  /** Credits the bounds of a no-good. */
  public synchronized void noteConflict(List<Bound> literals) {
    conflictWeight *= GROWTH;
    for (Bound literal : literals) {
      int slot = Means.slot(literal.column(), literal.sign() > 0);
      if (slot >= conflicts.length) continue;
      conflicts[slot] += conflictWeight;
      allConflicts += conflictWeight;
    }
    if (conflictWeight < GREATEST_WEIGHT) return;
    for (int slot = 0; slot < conflicts.length; slot++) conflicts[slot] /= conflictWeight;
    allConflicts /= conflictWeight;
    conflictWeight = 1;
  }

  boolean isReliable(int variable) {
    return gainPerUnit.count(variable) >= RELIABLE;
  }

  /** The product of the gains to be expected from rounding an integer down and up. */
  public double integerScore(int variable, double fraction) {
    return fraction
        * gainPerUnit.mean(variable, false)
        * (1 - fraction)
        * gainPerUnit.mean(variable, true);
  }

  /**
   * The worth of a split of an integer, mostly by the gains of its halves. Where one is NaN, the
   * pseudocost stands in.
   */
  double score(Split split, double below, double above) {
    int j = split.variable();
    double down = Double.isNaN(below) ? split.fraction() * gainPerUnit.ownMean(j, false) : below;
    double up = Double.isNaN(above) ? (1 - split.fraction()) * gainPerUnit.ownMean(j, true) : above;
    double ofConflicts =
        score(conflicts[2 * j], conflicts[2 * j + 1], allConflicts / conflicts.length);
    return score(down, up, gainPerUnit.meanOfAll())
        + OF_CONFLICTS * ofConflicts
        + OF_OUTCOMES * (inferences.score(j) + closures.score(j));
  }

  /** The product of both sides, as a number from 0 to 1 that is 1/2 for two average sides. */
  private static double score(double below, double above, double mean) {
    if (!(mean > 0)) return 0;
    double product = Math.max(below / mean, LEAST_SHARE) * Math.max(above / mean, LEAST_SHARE);
    return 1 - 1 / (1 + Math.sqrt(product));
  }

  /** The geometric mean of the shares of the gap that the two halves have closed. */
  double spatialScore(int variable) {
    return Math.sqrt(shareOfGap.mean(variable, false) * shareOfGap.mean(variable, true));
  }
}
