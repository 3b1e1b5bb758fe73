package org.surebound.solvers.internal.lp;

import java.util.Arrays;

/** The lines of a matrix in doubly linked lists, one for each number of nonzeros. */
final class CountBuckets {
  static final int END = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] bucket;

  CountBuckets(int lines) {
    first = new int[lines + 1];
    next = new int[lines];
    previous = new int[lines];
    bucket = new int[lines];
  }

  void clear() {
    Arrays.fill(first, END);
  }

  int first(int count) {
    return first[count];
  }

  int next(int line) {
    return next[line];
  }

  void insert(int line, int count) {
    bucket[line] = count;
    previous[line] = END;
    next[line] = first[count];
    if (first[count] != END) previous[first[count]] = line;
    first[count] = line;
  }

  void remove(int line) {
    if (previous[line] == END) {
      first[bucket[line]] = next[line];
    } else {
      next[previous[line]] = next[line];
    }
    if (next[line] != END) previous[next[line]] = previous[line];
  }

  void move(int line, int count) {
    if (bucket[line] == count) return;
    remove(line);
    insert(line, count);
  }
}
