package org.surebound.relaxations.internal.cuts;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.EquationProduct;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Multiplication;
import org.surebound.verify.internal.rules.Row;
import org.surebound.verify.internal.rules.RowProduct;

/**
 * Finds violated products of a row and a bound: Sherali and Adams's reformulation-linearisation.
 */
public final class RltSeparator implements Separator {
  private static final int MOST_CUTS = 30;

  /** These cuts are longer than envelopes, so they have to be missed by more to be worth it. */
  private static final double LEAST_RELATIVE_VIOLATION = 1e-7;

  /** Estimating more missing products than this leaves a cut too weak to pay. */
  private static final int MOST_MISSING = 4;

  /** The most terms to look at, which bounds both the set-up and each separation. */
  private static final int MOST_TERMS = 200_000;

  private record Found(Cut cut, double violation) {}

  private final List<Multiplication> multiplications;

  public RltSeparator(Lifting lifting, Convexity convexity) {
    multiplications = convexity.isConvex() ? List.of() : multiplicationsOf(lifting);
  }

  /** Each row with each variable that multiplies some of its columns elsewhere. */
  private static List<Multiplication> multiplicationsOf(Lifting lifting) {
    if (lifting.rows().isEmpty()) return List.of();
    Products all = lifting.products();
    Map<Integer, BitSet> cofactors = new HashMap<>();
    for (Products.Factoring f : all.factorings()) {
      cofactors.computeIfAbsent(f.left(), column -> new BitSet()).set(f.right());
      cofactors.computeIfAbsent(f.right(), column -> new BitSet()).set(f.left());
    }
    List<Multiplication> found = new ArrayList<>();
    BitSet slacks = lifting.presolve().slacks();
    int terms = 0;
    for (int i = 0; i < lifting.rows().size(); i++) {
      Row row = lifting.rows().get(i);
      // Beside slacks, one column gives no more than McCormick's rows.
      int members = 0;
      for (int k = 0; k < row.size(); k++) members += slacks.get(row.column(k)) ? 0 : 1;
      if (members < 2) continue;
      BitSet variables = new BitSet();
      for (int column : row.columns()) variables.or(cofactors.getOrDefault(column, new BitSet()));
      variables.andNot(slacks);
      for (int variable : variables.get(0, lifting.variables()).stream().toArray()) {
        terms += row.size();
        if (terms > MOST_TERMS) return found;
        Multiplication candidate = new Multiplication(lifting, i, variable);
        if (candidate.missing() <= MOST_MISSING) {
          found.add(candidate);
        }
      }
    }
    return found;
  }

  @Override
  public String name() {
    return "RLT cuts";
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    List<Found> found = new ArrayList<>();
    for (Multiplication multiplication : multiplications) {
      examine(multiplication, point, box, found);
    }
    found.sort(Comparator.comparingDouble(Found::violation).reversed());
    for (int k = 0; k < Math.min(found.size(), MOST_CUTS); k++) cuts.accept(found.get(k).cut());
  }

  /** A cut's value is the product of the two slacks plus {@code r s sum of a_k (w_k - z_k x)}. */
  private static void examine(Multiplication m, double[] point, Box box, List<Found> found) {
    Row row = m.row();
    double x = point[m.variable()];
    double activity = 0;
    double excess = 0;
    double scale = 0;
    for (int k = 0; k < row.size(); k++) {
      double a = row.low(k);
      double z = point[row.column(k)];
      activity += a * z;
      scale = Math.max(scale, Math.abs(a) * Math.max(1, Math.abs(z * x)));
      if (m.product(k) != Products.NONE) excess += a * (point[m.product(k)] - z * x);
    }
    if (!(Math.abs(excess) > LEAST_RELATIVE_VIOLATION * scale)) return;
    if (row.isEquation() && m.missing() == 0) {
      found.add(new Found(new EquationProduct(m), Math.abs(excess) / scale));
      return;
    }
    for (int rowSign = -1; rowSign <= 1; rowSign += 2) {
      int boundSign = excess > 0 ? -rowSign : rowSign;
      double rowSlack = rowSign > 0 ? activity - row.lower() : row.upper() - activity;
      double boundSlack = boundSign * (x - box.end(m.variable(), boundSign));
      double violation = Math.abs(excess) - rowSlack * boundSlack;
      if (!(violation > 0 && violation < POSITIVE_INFINITY)) continue;
      Found cut = withEstimates(m, rowSign, boundSign, violation, point, box);
      if (cut.violation() > LEAST_RELATIVE_VIOLATION * scale) {
        found.add(new Found(cut.cut(), cut.violation() / scale));
      }
    }
  }

  /** Takes the closer estimate for each missing product, and what it costs off the violation. */
  private static Found withEstimates(
      Multiplication m, int rowSign, int boundSign, double violation, double[] point, Box box) {
    double x = point[m.variable()];
    double remaining = violation;
    int upperEnds = 0;
    int missing = 0;
    for (int k = 0; k < m.row().size(); k++) {
      if (m.product(k) != Products.NONE) continue;
      int column = m.row().column(k);
      double c = rowSign * boundSign * m.row().low(k);
      int signOfC = c < 0 ? -1 : 1;
      double fromLower =
          (point[column] - box.end(column, -signOfC)) * (x - box.lower(m.variable()));
      double fromUpper = (point[column] - box.end(column, signOfC)) * (x - box.upper(m.variable()));
      boolean upper = Math.abs(fromUpper) < Math.abs(fromLower) || Double.isNaN(fromLower);
      remaining -= Math.abs(c * (upper ? fromUpper : fromLower));
      upperEnds |= (upper ? 1 : 0) << missing++;
    }
    return new Found(new RowProduct(m, rowSign, boundSign, upperEnds), remaining);
  }
}
