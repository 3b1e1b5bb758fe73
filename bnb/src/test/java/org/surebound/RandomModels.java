package org.surebound;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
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

  /**
   * A quadratic over bounds alone, which may be integers, and some of which are shared with a row.
   */
  Model quadraticOverBox() {
    boolean integral = random.nextBoolean();
    Variable[] x = new Variable[random.nextInt(2, 6)];
    for (int j = 0; j < x.length; j++) {
      BigDecimal lower = integral ? BigDecimal.valueOf(random.nextInt(-2, 2)) : tenths();
      x[j] =
          model.continuous(
              "x" + j,
              lower,
              lower.add(integral ? BigDecimal.valueOf(random.nextInt(3)) : tenths().abs()));
    }
    if (random.nextInt(4) == 0) model.add("held", x[0].minus(x[1]).le(tenths()));
    return withObjective(quadratic(x));
  }

  /**
   * A polynomial in so many integers with two values each, sparse or dense, and at times with rows.
   */
  Model twoValued(int size) {
    Variable[] x = new Variable[size];
    for (int j = 0; j < size; j++) {
      int lower = random.nextInt(4) == 0 ? random.nextInt(-2, 2) : 0;
      x[j] = model.integer("n" + j, lower, lower + 1);
    }
    int reach = random.nextBoolean() ? 3 : size;
    Expression objective = linear(x);
    for (int j = 0; j < size; j++) {
      objective =
          objective.plus(x[j].times(linear(Arrays.copyOfRange(x, j, Math.min(size, j + reach)))));
    }
    if (random.nextInt(4) == 0) {
      objective = objective.plus(x[0].times(x[1]).times(x[2]).times(tenths()));
    }
    if (random.nextInt(3) == 0) model.add("count", Expression.sum(x).eq(size / 3));
    if (random.nextInt(3) == 0) model.add("knapsack", linear(x).le(tenths()));
    return withObjective(objective);
  }

  /**
   * Small integers under a convex objective and row, either of which may be singular, and a cone.
   */
  Model convexIntegers() {
    Variable[] x = model.integerArray("n", random.nextInt(2, 5), -2, 3);
    Variable head = model.integer("head", 0, 4);
    Variable other = random.nextBoolean() ? head : model.integer("other", 0, 2);
    model.add(
        "cone",
        x[0].pow(2)
            .times(tenths().abs())
            .plus(x[1].pow(2))
            .le(head.times(other).times(random.nextInt(1, 4))));
    model.add("ellipsoid", sumOfSquares(x).le(random.nextInt(40)));
    model.minimize(sumOfSquares(x).plus(head).plus(other));
    return model;
  }

  /** Loads that servers carry, at the price of queues, with rows that may just fail to be cones. */
  Model queues() {
    Variable[] loads = model.integerArray("load", 2, 0, 3);
    Expression cost = linear(loads);
    for (Variable load : loads) {
      Variable servers = model.integer("servers" + load.name(), 0, 2);
      Variable queue = model.integer("queue" + load.name(), 0, 5);
      Expression capacity = servers.times(random.nextInt(2, 5));
      model.add("link" + load.name(), load.le(servers.times(random.nextInt(1, 4))));
      model.add("delay" + load.name(), load.times(queue.plus(capacity)).le(queue.times(capacity)));
      cost = cost.plus(queue.times(tenths().abs())).plus(servers.times(tenths().abs()));
    }
    model.add("demand", Expression.sum(loads).ge(random.nextInt(1, 5)));
    model.minimize(cost);
    return model;
  }

  /** Squares of amounts that binaries switch on, at a price, under knapsack rows. */
  Model switchedAmounts() {
    Variable[] amounts = model.integerArray("x", 3, 0, 4);
    Expression cost = linear(amounts);
    for (Variable x : amounts) {
      Variable on = model.integer("on" + x.name(), random.nextInt(8) == 0 ? -1 : 0, 1);
      Expression room = on.times(random.nextInt(2, 6)).minus(x);
      model.add(
          "switch" + x.name(),
          random.nextBoolean() ? room.ge(-random.nextInt(2)) : room.negate().le(0));
      cost = cost.plus(x.pow(2).times(tenths().abs())).plus(on.times(tenths().abs()).times(5));
    }
    model.add("demand", Expression.sum(amounts).ge(random.nextInt(1, 6)));
    Expression[] all = model.variables().toArray(Expression[]::new);
    for (int i = 0; i < 2; i++) model.add("knapsack" + i, linear(all).le(tenths().abs()));
    model.minimize(cost);
    return model;
  }

  /**
   * Two knapsacks that are tight at one point, so that many boxes close by propagation. Some have a
   * product, and some a continuous variable in place of three binaries.
   */
  Model tightIntegers() {
    boolean mixed = random.nextInt(3) == 0;
    Variable[] bits = model.integerArray("b", mixed ? 7 : 10, 0, 1);
    Variable count = model.integer("n", -1, 2);
    List<Expression> offsets = new ArrayList<>(List.of(count.minus(random.nextInt(-1, 3))));
    for (Variable bit : bits) offsets.add(bit.minus(random.nextInt(2)));
    if (mixed) {
      Variable amount = model.continuous("y", 0, 3);
      model.add(
          "switch", amount.minus(bits[0].times(2)).minus(bits[1].times(tenths().abs())).le(0));
      offsets.add(amount);
    }
    for (int i = 0; i < 2; i++) {
      Expression row =
          Expression.sum(
              offsets.stream().map(x -> x.times(tenths().abs().add(BigDecimal.ONE))).toList());
      if (i == 1 && random.nextInt(3) == 0) row = row.plus(offsets.get(0).times(offsets.get(1)));
      model.add("knapsack" + i, i == 0 ? row.eq(random.nextInt(4) / 3) : row.between(-1, 0));
    }
    model.add("clause", bits[0].minus(bits[3]).plus(bits[4]).le(1));
    return withObjective(linear(model.variables().toArray(Expression[]::new)));
  }

  private Expression sumOfSquares(Expression[] terms) {
    return Expression.sum(
        Stream.generate(() -> linear(terms).plus(tenths()).pow(2))
            .limit(random.nextInt(1, 6))
            .toList());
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
