package org.surebound.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** One random quadratic program, built in Java and written in each format. */
class FormatsPropertyTest {
  private static final int VARIABLES = 3;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  @Property(tries = 50, seed = "2")
  void everyFormatGivesTheModelThatWasBuilt(@ForAll long seed) throws IOException {
    Program program = new Program(new Random(seed));
    for (Map.Entry<String, String> file : program.files().entrySet()) {
      Reading reading = Reading.of(file.getKey(), file.getValue());
      assertThat(reading.problem()).as(file.getValue()).isEqualTo(program.model.snapshot());
      assertThat(reading.warnings()).isEmpty();
    }
  }

  @Property(tries = 1, seed = "3")
  void aFileCutShortAnywhereIsRefused(@ForAll long seed) {
    new Program(new Random(seed))
        .files()
        .forEach(
            (name, text) -> {
              for (int length = 0; length < text.length(); length++) {
                String start = text.substring(0, length);
                assertThatThrownBy(() -> Reading.of(name, start))
                    .isInstanceOf(ModelFormatException.class);
              }
            });
  }

  @Property(tries = 200, seed = "4")
  void aDamagedFileIsReadOrRefusedButNeverCrashesTheReader(@ForAll long seed) {
    Random random = new Random(seed);
    String noise = " \n+-*^/[]():<>=.,e0x\\'";
    new Program(random)
        .files()
        .forEach(
            (name, text) -> {
              StringBuilder damaged = new StringBuilder(text);
              int at = random.nextInt(text.length());
              damaged.delete(at, at + random.nextInt(6));
              damaged.insert(at, noise.charAt(random.nextInt(noise.length())));
              try {
                assertThat(Reading.of(name, damaged.toString()).problem().columns()).isNotEmpty();
              } catch (ModelFormatException refusal) {
                assertThat(refusal).hasMessageStartingWith(name + ":");
              }
            });
  }

  /** Maximise c'x + sum of q x_i x_j subject to a'x + sum of p x_i x_j &le; b, on a box. */
  private static final class Program {
    final Model model = new Model();

    private final Map<String, StringBuilder> parts = new HashMap<>();
    private final Random random;

    Program(Random random) {
      this.random = random;
      Expression objective = Expression.constant(0);
      Expression row = Expression.constant(0);
      for (int j = 0; j < VARIABLES; j++) {
        BigDecimal l = decimal();
        BigDecimal u = decimal();
        BigDecimal c = decimal();
        BigDecimal a = decimal();
        Variable x = model.continuous("x" + j, l, u);
        objective = objective.plus(x.times(c));
        row = row.plus(x.times(a));
        write("c", " + %s %s", c, x);
        write("a", " + %s %s", a, x);
        write("box", " %s <= %s <= %s\n", l, x, u);
        write("columns", " %s obj %s row %s\n", x, c, a);
        write("bounds", " LO b %s %s\n UP b %s %s\n", x, l, x, u);
      }
      for (Variable x : model.variables()) {
        for (Variable y : model.variables().subList(0, x.index() + 1)) {
          BigDecimal q = decimal();
          BigDecimal p = decimal();
          objective = objective.plus(x.times(y).times(q));
          row = row.plus(x.times(y).times(p));
          writeProduct(x, y, q, p);
        }
      }
      BigDecimal b = decimal();
      write("b", "%s", b);
      model.add("row", row.le(b));
      model.maximize(objective);
    }

    Map<String, String> files() {
      String lp = "Maximize\n obj:%s\nSubject To\n row:%s <= {b}\nBounds\n{box}End";
      String mps =
          "NAME\nOBJSENSE MAX\nROWS\n N obj\n L row\nCOLUMNS\n{columns}RHS\n r row {b}\n"
              + "BOUNDS\n{bounds}%sQCMATRIX row\n{qcmatrix}ENDATA";
      Map<String, String> files = new LinkedHashMap<>();
      files.put("m.lp", lp.formatted("{c} + [{2q} ] / 2", "{a} + [{p} ]"));
      files.put("m.pip", lp.formatted("{c}{q}", "{a}{p}"));
      files.put("m.qps", mps.formatted("QUADOBJ\n{quadobj}"));
      files.put("m.mps", mps.formatted("QMATRIX\n{qmatrix}"));
      parts.forEach(
          (key, part) -> files.replaceAll((name, text) -> text.replace("{" + key + "}", part)));
      return files;
    }

    private void writeProduct(Variable x, Variable y, BigDecimal q, BigDecimal p) {
      write("q", " + %s %s %s\n", q, x, y);
      write("2q", " + %s %s * %s\n", q.multiply(TWO), x, y);
      write("p", " + %s %s * %s\n", p, x, y);
      if (x == y) {
        write("quadobj", " %s %s %s\n", x, x, q.multiply(TWO));
        write("qmatrix", " %s %s %s\n", x, x, q.multiply(TWO));
        write("qcmatrix", " %s %s %s\n", x, x, p);
      } else {
        write("quadobj", " %s %s %s\n", x, y, q);
        write("qmatrix", " %1$s %2$s %3$s\n %2$s %1$s %3$s\n", x, y, q);
        write("qcmatrix", " %1$s %2$s %3$s\n %2$s %1$s %3$s\n", x, y, p.divide(TWO));
      }
    }

    private void write(String part, String format, Object... values) {
      parts.computeIfAbsent(part, key -> new StringBuilder()).append(format.formatted(values));
    }

    private BigDecimal decimal() {
      return BigDecimal.valueOf(random.nextInt(-99_999, 99_999), random.nextInt(-3, 25));
    }
  }
}
