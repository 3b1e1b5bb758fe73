package org.surebound.solvers.internal.lp;

import java.util.Arrays;

/**
 * The rows or the columns of a triangular factor, in one pair of arrays. A line that outgrows its
 * room moves to the end.
 */
final class PackedLines {
  private static final int LEAST_ROOM = 4;

  final int[] start;
  final int[] end;
  int[] index = new int[64];
  double[] value = new double[64];

  private final int[] limit;
  private int used;

  PackedLines(int lines) {
    start = new int[lines];
    end = new int[lines];
    limit = new int[lines];
  }

  void clear() {
    Arrays.fill(start, 0);
    Arrays.fill(end, 0);
    Arrays.fill(limit, 0);
    used = 0;
  }

  /** Empties a line, and gives it room for so many entries. */
  void open(int line, int room) {
    end[line] = start[line];
    if (limit[line] - start[line] < room) relocate(line, room);
  }

  void add(int line, int at, double entry) {
    if (end[line] == limit[line]) relocate(line, LEAST_ROOM + 2 * (end[line] - start[line]));
    int slot = end[line]++;
    index[slot] = at;
    value[slot] = entry;
  }

  private void relocate(int line, int room) {
    if (used + room > index.length) {
      index = Arrays.copyOf(index, 2 * (used + room));
      value = Arrays.copyOf(value, index.length);
    }
    int length = end[line] - start[line];
    if (length > 0) {
      System.arraycopy(index, start[line], index, used, length);
      System.arraycopy(value, start[line], value, used, length);
    }
    start[line] = used;
    end[line] = used + length;
    used += room;
    limit[line] = used;
  }

  /** Takes a line's entries out of the transpose, in whose lines each must be the last. */
  void withdraw(int line, PackedLines transpose) {
    for (int t = start[line]; t < end[line]; t++) transpose.end[index[t]]--;
  }

  /** Becomes the transpose of the lines in a range, and returns the number of their entries. */
  int transpose(PackedLines source, int from, int to) {
    clear();
    for (int line = from; line < to; line++) {
      for (int t = source.start[line]; t < source.end[line]; t++) limit[source.index[t]]++;
    }
    for (int line = 0; line < limit.length; line++) {
      start[line] = used;
      end[line] = used;
      used += limit[line];
      limit[line] = used;
    }
    if (used > index.length) {
      index = new int[2 * used];
      value = new double[2 * used];
    }
    for (int line = from; line < to; line++) {
      for (int t = source.start[line]; t < source.end[line]; t++) {
        int slot = end[source.index[t]]++;
        index[slot] = line;
        value[slot] = source.value[t];
      }
    }
    return used;
  }
}
