package org.surebound.model.internal.solutions;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surebound.model.ModelFormatException;
import org.surebound.model.internal.formats.Source;

/** Lines of {@code name value}, among the headers and comments of SCIP, Gurobi and MIPLIB. */
final class NameValueReader {
  private static final Pattern CLAIM =
      Pattern.compile("(?i)(?:(?:# ?)?objective value ?[:=]|=obj=) ?(.*)");

  private static final Pattern STATUS = Pattern.compile("(?i)solution status ?:.*");
  private static final Pattern NO_POINT = Pattern.compile("(?i)no solution available|=infeas=");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(?:inity)?");

  /** SCIP moves an objective's nonlinear or constant part into a variable, and writes that too. */
  private static final Set<String> SCIP_OBJECTIVES =
      Set.of("quadobjvar", "qmatrixvar", "nonlinobjvar", "objconst");

  private final Source source;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<Integer, BigDecimal> values = new HashMap<>();

  /** Where each variable was given, or 0. */
  private final int[] lineOf;

  private @Nullable BigDecimal claim;
  private int line;

  NameValueReader(Source source, List<String> names) {
    this.source = source;
    lineOf = new int[names.size()];
    for (int j = 0; j < lineOf.length; j++) positions.put(names.get(j), j);
    // Fixed MPS allows blanks in names, which solution files write as underscores.
    for (int j = 0; j < lineOf.length; j++) {
      positions.putIfAbsent(names.get(j).replace(' ', '_'), j);
    }
  }

  WrittenPoint read() throws ModelFormatException {
    for (line = 1; line <= source.lineCount(); line++) {
      List<String> words = SolutionText.words(source.line(line));
      if (!words.isEmpty()) readLine(words);
    }
    // SCIP leaves zeros out, so its objective line alone stands for the origin.
    if (values.isEmpty() && claim == null && lineOf.length > 0) {
      throw source.error(0, "the file holds no point: it has no line of 'name value'");
    }
    return new WrittenPoint(values, claim);
  }

  private void readLine(List<String> words) throws ModelFormatException {
    String text = String.join(" ", words);
    Matcher objective = CLAIM.matcher(text);
    if (objective.matches()) {
      if (claim != null) throw source.error(line, "a second objective value: give one point only");
      String value = objective.group(1);
      if (!INFINITY.matcher(value).matches()) claim = SolutionText.decimal(source, line, value);
    } else if (NO_POINT.matcher(text).matches()) {
      throw source.error(line, "the file holds no point: it says " + Source.quote(text));
    } else if (!STATUS.matcher(text).matches() && !isComment(words.get(0))) {
      int remark = text.lastIndexOf(" (obj:");
      readValue(remark < 0 ? text : text.substring(0, remark));
    }
  }

  /** An LP file may have a name that starts with the sign of a comment. */
  private boolean isComment(String first) {
    return first.equals("#") || (first.startsWith("#") && !positions.containsKey(first));
  }

  private void readValue(String text) throws ModelFormatException {
    int blank = positions.containsKey(text) ? -1 : text.lastIndexOf(' ');
    if (blank < 0) throw source.error(line, "expected 'name value', found " + Source.quote(text));
    String name = text.substring(0, blank);
    Integer position = positions.get(name);
    if (position == null) {
      if (SCIP_OBJECTIVES.contains(name)) return;
      throw source.error(
          line,
          name.contains(" ")
              ? "expected a variable of the model and its value, found " + Source.quote(text)
              : "the model has no variable " + Source.quote(name));
    }
    if (lineOf[position] > 0) {
      throw source.error(
          line, Source.quote(name) + " is repeated: line " + lineOf[position] + " gave it a value");
    }
    lineOf[position] = line;
    values.put(position, SolutionText.decimal(source, line, text.substring(blank + 1)));
  }
}
