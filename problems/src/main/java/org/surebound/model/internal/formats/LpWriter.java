package org.surebound.model.internal.formats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.Sense;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/** Writes a quadratic problem in LP format with no rounding, or says why it cannot. */
public final class LpWriter {
  /** Names that every reader takes for a name, and none for a number or a keyword. */
  private static final Pattern PLAIN_NAME =
      Pattern.compile("(?![eE][0-9eE])[A-Za-z_]+[0-9_][A-Za-z0-9_]*|[a-df-zA-DF-Z]");

  /** Other readers take a bound from here on for none. */
  private static final BigFraction HUGE = BigFraction.of(BigInteger.TEN.pow(20));

  private static final int TERMS_IN_A_LINE = 8;

  private final Problem problem;
  private final Lines lines = new Lines();

  private LpWriter(Problem problem) {
    this.problem = problem;
  }

  /**
   * The text of the file. Rows lose their names, and one with two sides becomes two.
   *
   * @throws IllegalArgumentException if the degree is above 2, a number is no finite decimal, or a
   *     name could be misread
   */
  public static String text(Problem problem) {
    if (problem.columns().isEmpty()) throw refusal("a model with no variable");
    return new LpWriter(problem).write();
  }

  private String write() {
    lines.add(problem.sense() == Sense.MINIMIZE ? "Minimize" : "Maximize");
    // Listing every variable here keeps their order, and those that occur nowhere else.
    List<String> objective = terms(problem.objective(), true);
    BigFraction constant = problem.objective().constantTerm();
    if (!constant.isZero()) objective.add(signed(constant));
    addStatement(objective);
    lines.add("Subject To");
    for (Problem.Row row : problem.rows()) addRow(row.withoutConstant());
    lines.add("Bounds");
    for (Problem.Column column : problem.columns()) {
      Range bounds = column.bounds();
      lines.add(
          "", side(bounds.lower(), "-inf"), "<=", name(column), "<=", side(bounds.upper(), "+inf"));
    }
    List<String> integers =
        problem.columns().stream().filter(Problem.Column::integer).map(LpWriter::name).toList();
    if (!integers.isEmpty()) {
      lines.add("Generals");
      addStatement(integers);
    }
    return lines.add("End").toString();
  }

  private void addRow(Problem.Row row) {
    Range range = row.range();
    if (range.lower() != null) addSide(row.body(), range.isPoint() ? "=" : ">=", range.lower());
    if (range.upper() != null && !range.isPoint()) addSide(row.body(), "<=", range.upper());
  }

  private void addSide(Polynomial body, String relation, BigFraction side) {
    List<String> terms = terms(body, false);
    if (terms.isEmpty()) terms.add("0 " + name(0));
    terms.add(relation + " " + side(side, ""));
    addStatement(terms);
  }

  private List<String> terms(Polynomial polynomial, boolean isObjective) {
    if (polynomial.degree() > 2) throw refusal("a term of degree " + polynomial.degree());
    Map<Integer, BigFraction> linear = new TreeMap<>();
    for (int j = 0; isObjective && j < problem.columns().size(); j++) {
      linear.put(j, BigFraction.ZERO);
    }
    List<String> products = new ArrayList<>();
    for (Polynomial.Term term : polynomial.terms()) {
      int[] factors = term.monomial().factors();
      if (factors.length == 1) linear.put(factors[0], term.coefficient());
      if (factors.length < 2) continue;
      String rest = factors[0] == factors[1] ? " ^2" : " * " + name(factors[1]);
      products.add(
          signed(term.coefficient().multiply(isObjective ? 2 : 1)) + " " + name(factors[0]) + rest);
    }
    List<String> terms = new ArrayList<>();
    linear.forEach((j, coefficient) -> terms.add(signed(coefficient) + " " + name(j)));
    if (products.isEmpty()) return terms;
    terms.add("+ [");
    terms.addAll(products);
    terms.add(isObjective ? "] / 2" : "]");
    return terms;
  }

  private void addStatement(List<String> terms) {
    for (int k = 0; k < terms.size(); k += TERMS_IN_A_LINE) {
      lines.add(
          "", String.join(" ", terms.subList(k, Math.min(terms.size(), k + TERMS_IN_A_LINE))));
    }
  }

  private String name(int variable) {
    return name(problem.columns().get(variable));
  }

  private static String name(Problem.Column column) {
    if (PLAIN_NAME.matcher(column.name()).matches()) return column.name();
    throw refusal("the name " + Source.quote(column.name()));
  }

  private static String side(@Nullable BigFraction value, String infinite) {
    if (value == null) return infinite;
    if (value.abs().compareTo(HUGE) >= 0) throw refusal("a bound of 1e20 or more");
    return decimal(value);
  }

  private static String signed(BigFraction value) {
    return (value.signum() < 0 ? "- " : "+ ") + decimal(value.abs());
  }

  private static String decimal(BigFraction value) {
    return Lines.decimal(value, "an LP file");
  }

  private static IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException("an LP file cannot hold " + what);
  }
}
