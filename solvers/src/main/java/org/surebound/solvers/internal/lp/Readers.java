package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import java.util.BitSet;

/** For each place of a vector, the matrices of an {@link EtaFile} that read it, as linked lists. */
final class Readers {
  private static final int END = 0;

  private final int[] first;
  private int[] next = new int[16];
  private int[] matrix = new int[16];
  private int links;

  Readers(int places) {
    first = new int[places];
  }

  void add(int place, int reader) {
    if (++links == next.length) {
      next = Arrays.copyOf(next, 2 * links);
      matrix = Arrays.copyOf(matrix, 2 * links);
    }
    next[links] = first[place];
    matrix[links] = reader;
    first[place] = links;
  }

  void wake(int place, BitSet pending) {
    for (int link = first[place]; link != END; link = next[link]) pending.set(matrix[link]);
  }
}
