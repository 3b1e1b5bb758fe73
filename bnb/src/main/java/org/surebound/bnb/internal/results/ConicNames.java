package org.surebound.bnb.internal.results;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.surebound.Enclosure;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConstraintBlock;
import org.surebound.model.conic.VariableBlock;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.tolerance.LoosenedConic;
import org.surebound.verify.internal.algebra.AffineMap;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/** Finds the expressions and blocks of a conic model in the vectors of one of its solves. */
public final class ConicNames {
  private final ConicModel model;
  private final LoosenedConic solved;
  private final int variables;
  private final int rows;

  /** What is added to the model later is in none of those vectors. */
  public ConicNames(ConicModel model, LoosenedConic solved) {
    this.model = model;
    this.solved = solved;
    variables = model.dimension();
    rows =
        model.constraints().stream().mapToInt(constraint -> constraint.block().dimension()).sum();
  }

  public int variables() {
    return variables;
  }

  /** The expression's value at a point, rounded. */
  public double value(Affine expression, double[] x) {
    LinearForm form = formOf(expression);
    return form.constant().approximate() + slope(form, x);
  }

  /** Its change along a direction, rounded. */
  public double slope(Affine expression, double[] direction) {
    return slope(formOf(expression), direction);
  }

  /** Its values over a box whose first components are the variables. */
  public Enclosure enclose(Affine expression, IntervalVector box) {
    return Enclosures.of(AffineMap.of(variables, List.of(formOf(expression))).apply(box).get(0));
  }

  /** The components for a constraint, of a vector in which the rows start at an offset. */
  public List<Enclosure> part(ConstraintBlock constraint, IntervalVector vector, int offset) {
    requireSolved(constraint.model().equals(model) && constraint.firstRow() < rows, constraint);
    return IntStream.range(
            constraint.firstRow(), constraint.firstRow() + constraint.block().dimension())
        .mapToObj(row -> Enclosures.of(multiplier(row, vector, offset)))
        .toList();
  }

  private Interval multiplier(int row, IntervalVector vector, int offset) {
    Interval own = vector.get(offset + row);
    OptionalInt mirror = solved.mirrorOf(row);
    return mirror.isPresent() ? own.minus(vector.get(offset + mirror.getAsInt())) : own;
  }

  /** The components for a block of variables, of a vector that starts with the variables. */
  public List<Enclosure> part(VariableBlock block, IntervalVector vector) {
    requireSolved(
        block.firstCoordinate() < variables && model.variable(block.name()).equals(block), block);
    return part(vector, block.firstCoordinate(), block.block());
  }

  private static List<Enclosure> part(IntervalVector vector, int first, Block block) {
    return IntStream.range(first, first + block.dimension())
        .mapToObj(i -> Enclosures.of(vector.get(i)))
        .toList();
  }

  private static double slope(LinearForm form, double[] x) {
    double sum = 0;
    for (ConicProblem.Term term : form.terms()) sum += term.value().approximate() * x[term.index()];
    return sum;
  }

  private LinearForm formOf(Affine expression) {
    LinearForm form = model.formOf(expression);
    requireSolved(form.terms().stream().allMatch(term -> term.index() < variables), expression);
    return solved.restate(form);
  }

  private static void requireSolved(boolean solved, Object part) {
    if (!solved) throw new IllegalArgumentException(part + " is not in the solved model");
  }
}
