package org.surebound.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.ModelFiles;
import org.surebound.model.Variable;

/** Runs each kind of solve once, so that the launcher can archive the classes that they load. */
final class ClassArchiveWarmup {
  /**
   * The least x with [[x, 1], [1, 2 x]] semidefinite: an optimum that takes every kind of proof.
   */
  private static final String SDP = "1\n1\n2\n1\n0 1 1 2 -1\n1 1 1 1 1\n1 1 2 2 2\n";

  private static final String LP = "Maximize\n x + y\nSubject To\n 3 x + 7 y <= 1\nEnd\n";

  /** A polynomial in free variables, for sums of squares and Bernstein forms. */
  private static final String CAMEL =
      """
      Minimize
       4 x^2 - 2.1 x^4 + 0.333333333333333 x^6 + x y - 4 y^2 + 4 y^4
      Bounds
       x free
       y free
      End
      """;

  private static final String COMPONENTS =
      "Minimize\n x + y + u + v\nSubject To\n [ x * y ] >= 2\n [ u * v ] >= 3.14159265358979\nEnd\n";

  private ClassArchiveWarmup() {}

  public static void main(String[] arguments) throws IOException {
    solve("example:hs116");
    solve("example:maxcut");
    solve("example:partition");
    solve("example:bracken_mccormick");
    solve("example:lebbah3");
    solve("example:fractional");
    solve("example:bilinear10");
    solve(".pip", CAMEL);
    solve(".lp", COMPONENTS);
    solveWritten(portfolio(), ".lp.gz");
    solveWritten(marketSplit(), ".pip.gz");
    solve(".in", denseBox());
    solveWritten(equipartition(), ".lp");
    solve(".dat-s", SDP);
    solve(".lp", LP);
    solveWritten(plants(false), ".mps.gz");
    solveWritten(plants(true), ".nl.gz");
    Main.run(Terminal.ofProcess(), "solve", "example:hs71", "--quiet", "--json", "--statistics");
    Main.run(Terminal.ofProcess(), "solve", "example:bilinear10", "--relaxation=sdp");
    certify("example:maxcut");
    certify("example:hs71");
    Main.main(new String[] {"solve", "example:haverly1"});
  }

  /** Plants with fixed charges, for the cuts and heuristics; and with costs that use functions. */
  private static Model plants(boolean nonlinear) {
    Model model = new Model();
    Random random = new Random(1);
    Variable[] open = model.binaryArray("open", 12);
    Variable[] made = model.continuousArray("made", open.length, 0, 100);
    Expression cost = made[0];
    for (int j = 0; j < open.length; j++) {
      model.add("capacity" + j, made[j].minus(open[j].times(random.nextInt(20, 90))).le(0));
      cost = cost.plus(open[j].times(random.nextInt(50, 90))).plus(made[j]);
      if (nonlinear) {
        cost = cost.plus(j % 2 == 0 ? made[j].plus(1).log() : made[j].dividedBy(30).exp());
      }
    }
    for (int i = 0; i < 5; i++) {
      Expression supply = made[i];
      for (Variable amount : made) supply = supply.plus(amount.times(random.nextInt(4)));
      model.add("demand" + i, supply.ge(random.nextInt(300, 400)));
    }
    model.minimize(cost);
    return model;
  }

  /** A dense convex objective with switches, for the QP and its perspectives. */
  private static Model portfolio() {
    Model model = new Model();
    Random random = new Random(1);
    Variable[] held = model.binaryArray("held", 20);
    Variable[] share = model.continuousArray("share", held.length, 0, 1);
    Expression risk = share[0];
    Expression total = share[0];
    Expression count = held[0];
    for (int j = 0; j < held.length; j++) {
      model.add("switch" + j, share[j].minus(held[j]).le(0));
      risk = risk.plus(share[j].times(share[j]).times(random.nextInt(40, 60)));
      for (int i = 0; i < j; i++) risk = risk.plus(share[i].times(share[j]));
      total = total.plus(share[j]);
      count = count.plus(held[j]);
    }
    model.add("budget", total.ge(1));
    model.add("cardinality", count.le(3));
    model.minimize(risk);
    return model;
  }

  /** Large enough for an SDP at the root. */
  private static String denseBox() {
    int order = 24;
    Random random = new Random(1);
    int[] linear = random.ints(order, -50, 50).toArray();
    StringBuilder text = new StringBuilder().append(order).append('\n');
    for (int c : linear) text.append(' ').append(c);
    for (int i = 0; i < order; i++) {
      text.append('\n');
      for (int j = 0; j < order; j++) text.append(' ').append((linear[i] * linear[j] + i + j) % 50);
    }
    return text.toString();
  }

  /** The same with binaries and an equation. */
  private static Model equipartition() {
    Model model = new Model();
    Random random = new Random(1);
    Variable[] x = model.binaryArray("x", 26);
    Expression cut = x[0];
    for (int j = 0; j < x.length; j++) {
      for (int i = 0; i < j; i++) cut = cut.plus(x[i].times(x[j]).times(random.nextInt(1, 50)));
    }
    model.add("half", Expression.sum(x).eq(13));
    model.minimize(cut);
    return model;
  }

  /** Equations in binaries, on which a tree has many conflicts. */
  private static Model marketSplit() {
    Model model = new Model();
    Random random = new Random(1);
    Variable[] x = model.binaryArray("x", 14);
    for (int i = 0; i < 2; i++) {
      Expression sum = x[i].times(x[i + 1]);
      for (Variable next : x) sum = sum.plus(next.times(random.nextInt(100)));
      model.add("share" + i, sum.eq(350));
    }
    model.minimize(x[0]);
    return model;
  }

  private static void solveWritten(Model model, String extension) throws IOException {
    Path file = Files.createTempFile("surebound", extension);
    try {
      ModelFiles.write(model, file);
      solve(file.toString());
    } finally {
      Files.delete(file);
    }
  }

  private static void solve(String extension, String text) throws IOException {
    Path file = Files.createTempFile("surebound", extension);
    try {
      solve(Files.writeString(file, text).toString());
    } finally {
      Files.delete(file);
    }
  }

  private static void certify(String model) throws IOException {
    Path file = Files.createTempFile("surebound", ".gz");
    try {
      Main.run(Terminal.ofProcess(), "solve", model, "--certificate=" + file);
      Main.run(Terminal.ofProcess(), "check", model, file.toString());
    } finally {
      Files.delete(file);
    }
  }

  private static void solve(String model) {
    Main.run(Terminal.ofProcess(), "solve", model, "--time-limit=2", "--json");
  }
}
