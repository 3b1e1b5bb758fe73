package org.surebound.model.internal.tolerance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.conic.Rows;

/**
 * A conic problem under a tolerance E, with its variables and rows in their places.
 *
 * <p>An equation becomes its lower side, and its upper side is a <em>mirror</em> row after all the
 * others. A block x of variables whose cone gains E h is solved for as {@code x + E h}, which lies
 * in the cone itself.
 */
public final class LoosenedConic {
  private final Tolerance tolerance;
  private final BitSet shifted = new BitSet();
  private final Map<Integer, Integer> mirrors = new HashMap<>();
  private final ConicProblem problem;

  LoosenedConic(ConicProblem given, Tolerance tolerance) {
    this.tolerance = tolerance;
    problem = tolerance.isNone() ? given : loosen(given);
  }

  public ConicProblem problem() {
    return problem;
  }

  /** A form in the model's variables, as one in the problem's. */
  public LinearForm restate(LinearForm form) {
    Coefficient constant = form.constant();
    for (ConicProblem.Term term : form.terms()) {
      if (shifted.get(term.index())) {
        constant = constant.plus(term.value().times(tolerance.exact().negate()));
      }
    }
    return form.with(constant);
  }

  /** A point of the model, as one of the problem. */
  public List<BigDecimal> pointOf(List<BigDecimal> x) {
    List<BigDecimal> moved = new ArrayList<>(x);
    shifted.stream().forEach(j -> moved.set(j, x.get(j).add(tolerance.value())));
    return moved;
  }

  /** Multipliers of the model's rows, as those of the problem's. */
  public List<BigDecimal> multipliersOf(List<BigDecimal> y) {
    List<BigDecimal> split = new ArrayList<>(y);
    split.addAll(Collections.nCopies(mirrors.size(), BigDecimal.ZERO));
    mirrors.forEach(
        (row, mirror) -> {
          split.set(row, y.get(row).max(BigDecimal.ZERO));
          split.set(mirror, y.get(row).negate().max(BigDecimal.ZERO));
        });
    return split;
  }

  /** The row for an equation's upper side. The equation's multiplier is its own less that one's. */
  public OptionalInt mirrorOf(int row) {
    Integer mirror = mirrors.get(row);
    return mirror == null ? OptionalInt.empty() : OptionalInt.of(mirror);
  }

  private ConicProblem loosen(ConicProblem given) {
    Layout variables = given.variables();
    for (int k = 0; k < variables.count(); k++) {
      if (variables.block(k).cone() == Cone.NONNEGATIVE) continue;
      for (int head : variables.signedCoordinates(k)) shifted.set(head);
    }

    Layout layout = given.rows();
    List<LinearForm> forms = LinearForm.rowsOf(given);
    BitSet heads = layout.signedCoordinates();
    List<LinearForm> upperSides = new ArrayList<>();
    Rows rows = new Rows();
    for (int k = 0; k < layout.count(); k++) {
      Block block = layout.block(k);
      boolean equation = block.cone() == Cone.ZERO;
      boolean linear = equation || block.cone() == Cone.NONNEGATIVE;
      List<LinearForm> loosened = new ArrayList<>();
      for (int i = layout.start(k); i < layout.end(k); i++) {
        LinearForm form = forms.get(i);
        Coefficient gain = heads.get(i) ? Coefficient.of(tolerance.exact()) : Coefficient.ZERO;
        if (linear) gain = marginOf(form.constant());
        loosened.add(plus(form, gain));
        if (!equation) continue;
        mirrors.put(i, layout.dimension() + upperSides.size());
        upperSides.add(plus(form.negate(), gain));
      }
      rows.add(equation ? new Block(Cone.NONNEGATIVE, block.size()) : block, loosened);
    }
    if (!upperSides.isEmpty()) rows.add(new Block(Cone.NONNEGATIVE, upperSides.size()), upperSides);
    return rows.problem(variables, restate(given.objective()), given.sense());
  }

  private LinearForm plus(LinearForm form, Coefficient gain) {
    return restate(form.with(form.constant().plus(gain)));
  }

  /** It holds the margin of each side in the interval. */
  private Coefficient marginOf(Coefficient side) {
    BigFraction ofLower = tolerance.marginOf(side.lower());
    BigFraction ofUpper = tolerance.marginOf(side.upper());
    boolean rises = ofLower.compareTo(ofUpper) < 0;
    BigFraction least = rises ? ofLower : ofUpper;
    return new Coefficient(side.sign() == 0 ? tolerance.exact() : least, rises ? ofUpper : ofLower);
  }
}
