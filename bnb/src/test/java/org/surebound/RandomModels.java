package org.surebound;

import java.math.BigDecimal;
import java.util.Random;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** Small seeded models with decimal data, made degenerate on purpose. */
final class RandomModels {
  private final Random random;
  private final Model model = new Model();

  RandomModels(long seed) {
    random = new Random(seed);
  }

  /**
   * A nonconvex QP whose rows mostly pass through one point, with some equations stated twice or as
   * two inequalities, and with some bounds that only rows imply.
   */
  Model quadraticOverPolytope() {
    Expression[] offsets = new Expression[random.nextInt(2, 5)];
    for (int j = 0; j < offsets.length; j++) {
      BigDecimal centre = tenths();
      BigDecimal lower = centre.subtract(random.nextInt(4) == 0 ? BigDecimal.ZERO : tenths().abs());
      BigDecimal upper = centre.add(tenths().abs());
      boolean implied = j > 0 && random.nextInt(5) == 0;
      Variable x = model.continuous("x" + j, implied ? null : lower, implied ? null : upper);
      offsets[j] = x.minus(centre);
      if (implied) {
        model.add("tie" + j, offsets[j].minus(offsets[0].times(tenths())).between(-1, 2));
      }
    }
    for (int i = random.nextInt(4); i >= 0; i--) {
      Expression plane = linear(offsets);
      switch (random.nextInt(8)) {
        case 0 -> {
          model.add("equation" + i, plane.eq(0));
          model.add("again" + i, plane.times(new BigDecimal("0.7")).eq(0));
        }
        case 1 -> {
          model.add("atMost" + i, plane.le(0));
          model.add("atLeast" + i, plane.times(new BigDecimal("1.3")).ge(0));
        }
        case 2 -> model.add("anywhere" + i, plane.le(tenths()));
        default -> model.add("through" + i, plane.le(0));
      }
    }
    return withObjective(quadratic(model.variables().toArray(Expression[]::new)));
  }

  /** A QCQP in a few small integers, with rows that are tight at one point or just miss it. */
  Model integerQcqp() {
    Expression[] offsets = new Expression[random.nextInt(2, 5)];
    for (int j = 0; j < offsets.length; j++) {
      int lower = random.nextInt(-3, 2);
      int upper = lower + random.nextInt(1, 6);
      offsets[j] = model.integer("n" + j, lower, upper).minus(random.nextInt(lower, upper + 1));
    }
    for (int i = random.nextInt(3); i >= 0; i--) {
      Expression row = quadratic(offsets);
      BigDecimal side =
          random.nextInt(4) == 0 ? BigDecimal.valueOf(-1, random.nextInt(9, 30)) : BigDecimal.ZERO;
      model.add("row" + i, random.nextInt(4) == 0 ? row.eq(side) : row.le(side));
    }
    return withObjective(quadratic(model.variables().toArray(Expression[]::new)));
  }

  private Model withObjective(Expression objective) {
    if (random.nextBoolean()) {
      model.minimize(objective);
    } else {
      model.maximize(objective);
    }
    return model;
  }

  private Expression quadratic(Expression[] terms) {
    Expression sum = linear(terms);
    for (Expression term : terms) sum = sum.plus(term.times(linear(terms)));
    return sum;
  }

  private Expression linear(Expression[] terms) {
    Expression sum = Expression.constant(0);
    for (Expression term : terms) {
      if (random.nextInt(4) > 0) sum = sum.plus(term.times(tenths()));
    }
    return sum;
  }

  private BigDecimal tenths() {
    return BigDecimal.valueOf(random.nextInt(-30, 31), 1);
  }
}
