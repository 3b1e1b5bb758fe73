package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.ConvexForm;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.GradientCut;
import org.surebound.verify.internal.rules.Tangent;

/** Lays tangent planes under the objective and the rows where those are proved convex. */
public final class ConvexSeparator implements Separator {
  private final List<ConvexForm> forms;
  private final List<Products.Factoring> squares = new ArrayList<>();

  public ConvexSeparator(Products products, Convexity convexity) {
    forms = convexity.forms();
    for (int j : convexity.curved()) {
      Products.Factoring square = products.factoringOf(j, j);
      // A binary variable is its own square.
      if (square != null && square.result() != j) squares.add(square);
    }
  }

  @Override
  public String name() {
    return "gradient cuts";
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    for (ConvexForm form : forms) {
      if (form.violationAt(point) > LEAST_VIOLATION) offer(form, point, cuts);
    }
  }

  @Override
  public void touch(double[] x, Box box, Consumer<Cut> cuts) {
    forms.forEach(form -> offer(form, x, cuts));
    for (Products.Factoring square : squares) {
      double value = x[square.left()];
      if (Double.isFinite(value * value)) {
        cuts.accept(Tangent.at(square, value));
      }
    }
  }

  private static void offer(ConvexForm form, double[] point, Consumer<Cut> cuts) {
    double[] p = Arrays.stream(form.variables()).mapToDouble(j -> point[j]).toArray();
    if (Double.isFinite(Vectors.dot(p, p))) cuts.accept(new GradientCut(form, p));
  }
}
