package org.surebound.relaxations.internal.sos;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;

/**
 * Facial reduction that needs no SDP, for blocks that are to add up to zero. If a monomial comes
 * only from diagonal entries, and from all with one sign, those entries are zero and so are their
 * rows. That leaves half the Newton polytope, and removes what a zero at the frame's centre
 * forbids.
 */
final class DiagonalReduction {
  private DiagonalReduction() {}

  static List<GramBlock> of(List<GramBlock> blocks) {
    List<BitSet> dropped = Stream.generate(BitSet::new).limit(blocks.size()).toList();
    for (boolean changed = true; changed; ) {
      changed = false;
      Map<Monomial, Integer> signs = signs(blocks, dropped);
      for (int k = 0; k < blocks.size(); k++) {
        BitSet own = dropped.get(k);
        for (int i = own.nextClearBit(0); i < blocks.get(k).order(); i = own.nextClearBit(i + 1)) {
          for (Polynomial.Term term : blocks.get(k).product(i, i).terms()) {
            if (signs.getOrDefault(term.monomial(), 0) != 0) own.set(i);
          }
          changed |= own.get(i);
        }
      }
    }
    return IntStream.range(0, blocks.size())
        .mapToObj(k -> blocks.get(k).without(dropped.get(k)))
        .toList();
  }

  /** For each monomial, the sign of all that can add to it, or 0 if they have both. */
  private static Map<Monomial, Integer> signs(List<GramBlock> blocks, List<BitSet> dropped) {
    Map<Monomial, Integer> signs = new HashMap<>();
    for (int k = 0; k < blocks.size(); k++) {
      BitSet own = dropped.get(k);
      for (int i = own.nextClearBit(0); i < blocks.get(k).order(); i = own.nextClearBit(i + 1)) {
        for (int j = own.nextClearBit(0); j <= i; j = own.nextClearBit(j + 1)) {
          Polynomial product = blocks.get(k).product(i, j);
          for (int term = 0; term < product.size(); term++) {
            int sign = i == j ? product.signum(term) : 0;
            signs.merge(product.monomial(term), sign, (a, b) -> a.equals(b) ? a : 0);
          }
        }
      }
    }
    return signs;
  }
}
