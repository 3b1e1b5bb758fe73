package org.surebound.solvers.internal.sparse;

import java.util.Arrays;

/** The lines of a matrix in doubly linked lists, one for each number of nonzeros. */
public final class CountBuckets {
  public static final int END = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] bucket;

  public CountBuckets(int lines) {
    first = new int[lines + 1];
    next = new int[lines];
    previous = new int[lines];
    bucket = new int[lines];
  }

  public void clear() {
    Arrays.fill(first, END);
  }

  public int first(int count) {
    return first[count];
  }

  public int next(int line) {
    return next[line];
  }

  public void insert(int line, int count) {
    bucket[line] = count;
    previous[line] = END;
    next[line] = first[count];
    if (first[count] != END) previous[first[count]] = line;
    first[count] = line;
  }

  public void remove(int line) {
    if (previous[line] == END) {
      first[bucket[line]] = next[line];
    } else {
      next[previous[line]] = next[line];
    }
    if (next[line] != END) previous[next[line]] = previous[line];
  }

  public void move(int line, int count) {
    if (bucket[line] == count) return;
    remove(line);
    insert(line, count);
  }
}
