package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.surebound.relaxations.internal.lifting.Products;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.bounds.Box;

/** Lays tangent planes under the objective and the rows where those are proved convex. */
public final class ConvexSeparator implements Separator {
  private final List<ConvexForm> forms = new ArrayList<>();
  private final Set<Products.Factoring> squares = new LinkedHashSet<>();

  public ConvexSeparator(Products products, Convexity convexity) {
    for (ConvexForm form : convexity.forms()) {
      if (form.variables().length > 1) forms.add(form);
      for (int j : form.variables()) {
        // A binary variable is its own square.
        if (products.productOf(j, j) != j) {
          squares.add(new Products.Factoring(products.productOf(j, j), j, j));
        }
      }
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
        cuts.accept(Tangent.at(square, value, box.isInteger(square.left())));
      }
    }
  }

  private static void offer(ConvexForm form, double[] point, Consumer<Cut> cuts) {
    double[] p = Arrays.stream(form.variables()).mapToDouble(j -> point[j]).toArray();
    if (Double.isFinite(Vectors.dot(p, p))) cuts.accept(new Gradient(form, p));
  }
}
