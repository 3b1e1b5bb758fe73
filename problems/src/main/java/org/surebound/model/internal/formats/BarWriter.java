package org.surebound.model.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.Sense;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/** Writes a problem in BARON's format with no rounding, or says why it cannot. */
public final class BarWriter {
  private final Problem problem;
  private final Lines lines = new Lines();

  private BarWriter(Problem problem) {
    this.problem = problem;
  }

  /**
   * The text of the file. Variables are called x1, x2, ..., and each side of a row e1, e2, ....
   *
   * @throws IllegalArgumentException if there is no variable, or a number is no finite decimal
   */
  public static String text(Problem problem) {
    if (problem.columns().isEmpty()) {
      throw new IllegalArgumentException("a BARON file needs a variable");
    }
    return new BarWriter(problem).write();
  }

  private String write() {
    declare(
        "INTEGER_VARIABLES",
        IntStream.range(0, problem.columns().size())
            .filter(this::isInteger)
            .mapToObj(BarWriter::name));
    declare(
        "VARIABLES",
        IntStream.range(0, problem.columns().size())
            .filter(j -> !isInteger(j))
            .mapToObj(BarWriter::name));
    addBounds("LOWER_BOUNDS", Range::lower);
    addBounds("UPPER_BOUNDS", Range::upper);
    List<String> sides = new ArrayList<>();
    for (Problem.Row given : problem.rows()) {
      Problem.Row row = given.withoutConstant();
      Range range = row.range();
      if (range.lower() != null) {
        sides.add(sum(row.body()) + (range.isPoint() ? " == " : " >= ") + decimal(range.lower()));
      }
      if (range.upper() != null && !range.isPoint()) {
        sides.add(sum(row.body()) + " <= " + decimal(range.upper()));
      }
    }
    declare("EQUATIONS", IntStream.rangeClosed(1, sides.size()).mapToObj(i -> "e" + i));
    for (int i = 0; i < sides.size(); i++) lines.add("e" + (i + 1) + ":", sides.get(i) + ";");
    String sense = problem.sense() == Sense.MINIMIZE ? "minimize" : "maximize";
    return lines.add("OBJ:", sense, sum(problem.objective()) + ";").toString();
  }

  private boolean isInteger(int variable) {
    return problem.columns().get(variable).integer();
  }

  private void declare(String keyword, Stream<String> names) {
    String list = names.collect(Collectors.joining(", "));
    if (!list.isEmpty()) lines.add(keyword, list + ";");
  }

  private void addBounds(String keyword, Function<Range, @Nullable BigFraction> side) {
    List<String> bounds = new ArrayList<>();
    for (int j = 0; j < problem.columns().size(); j++) {
      BigFraction bound = side.apply(problem.columns().get(j).bounds());
      if (bound != null) bounds.add(name(j) + ": " + decimal(bound) + ";");
    }
    if (!bounds.isEmpty()) lines.add(keyword, "{").add(String.join("\n", bounds)).add("}");
  }

  private static String sum(Polynomial polynomial) {
    StringJoiner sum = new StringJoiner(" ");
    for (Polynomial.Term term : polynomial.terms()) {
      Map<Integer, Integer> powers = new TreeMap<>();
      for (int factor : term.monomial().factors()) powers.merge(factor, 1, Integer::sum);
      StringBuilder text =
          new StringBuilder(term.coefficient().signum() < 0 ? "- " : sum.length() > 0 ? "+ " : "");
      text.append(decimal(term.coefficient().abs()));
      powers.forEach(
          (j, power) -> text.append('*').append(name(j)).append(power > 1 ? "^" + power : ""));
      sum.add(text);
    }
    if (polynomial.degree() == 0) sum.add((sum.length() > 0 ? "+ " : "") + "0*" + name(0));
    return sum.toString();
  }

  private static String name(int variable) {
    return "x" + (variable + 1);
  }

  private static String decimal(BigFraction value) {
    return Lines.decimal(value, "a BARON file");
  }
}
