package org.surebound.model.internal.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surebound.model.ModelFormatException;
import org.surebound.model.Sense;

/** The sections of a CBF file that come before its coefficients. */
final class CbfHead {
  private static final int LATEST_VERSION = 3;
  private static final Set<String> STRUCTURE =
      Set.of("VER", "OBJSENSE", "VAR", "PSDVAR", "INT", "CON", "PSDCON");
  private static final Set<String> DATA =
      Set.of(
          "OBJACOORD", "OBJBCOORD", "OBJFCOORD", "ACOORD", "BCOORD", "FCOORD", "HCOORD", "DCOORD");

  final CbfCones variables = new CbfCones();
  final CbfCones rows = new CbfCones();
  final Set<Integer> integers = new HashSet<>();
  private final Fields fields;
  private final Map<String, Integer> keywordLines = new HashMap<>();
  private Sense sense = Sense.MINIMIZE;
  private @Nullable String keyword;

  /** Reads up to the keyword of the first section of coefficients. */
  CbfHead(Fields fields) throws ModelFormatException {
    this.fields = fields;
    readKeyword();
    if (!"VER".equals(keyword)) throw fields.error("a CBF file must start with VER");
    while (keyword != null && STRUCTURE.contains(keyword)) {
      readSection(keyword);
      readKeyword();
    }
    if (!keywordLines.containsKey("OBJSENSE")) throw fields.error("OBJSENSE is missing");
    if (variables.layout().count() == 0) throw fields.error("no variable is declared");
  }

  Sense sense() {
    return sense;
  }

  int lineOf(String section) {
    return keywordLines.getOrDefault(section, 0);
  }

  /** The keyword of the section of coefficients that comes next, or null at the end of the file. */
  @Nullable String dataKeyword() throws ModelFormatException {
    if (keyword == null || DATA.contains(keyword)) return keyword;
    throw fields.error(keyword + " must come before all coefficients");
  }

  /** Moves on, once a section has been read. */
  void readKeyword() throws ModelFormatException {
    String previous = keyword;
    keyword = null;
    if (!fields.nextLine()) return;
    if (previous != null && fields.hasNumber()) {
      throw fields.error(previous + " has more lines than it declares");
    }
    String word = fields.word("a keyword").toUpperCase(Locale.ROOT);
    if (!STRUCTURE.contains(word) && !DATA.contains(word)) throw fields.error(refusal(word));
    fields.endLine();
    Integer earlier = keywordLines.put(word, fields.line());
    if (earlier != null) throw fields.error(word + " was already given on line " + earlier);
    keyword = word;
  }

  /** Reads the line that says how many more lines a section has. */
  static int countLine(Fields fields, String section) throws ModelFormatException {
    fields.requireLine("the count of " + section);
    int count = fields.count("the count of " + section, 0);
    fields.endLine();
    return count;
  }

  /** Moves to line k, counted from 0, of those that a section declares. */
  static void itemLine(Fields fields, String section, int k, int count)
      throws ModelFormatException {
    boolean found = fields.nextLine();
    if (found && fields.hasNumber()) return;
    throw fields.error(
        "%s declares %s entries, but %s after %s"
            .formatted(section, count, found ? "they end" : "the file ends", k));
  }

  private static String refusal(String word) {
    return switch (word) {
      case "POWCONES", "POW*CONES" -> word + ": power cones are not supported";
      case "CHANGE" -> "CHANGE: a file with a sequence of problems is not supported";
      default -> "unknown keyword " + Source.quote(word);
    };
  }

  private void readSection(String section) throws ModelFormatException {
    switch (section) {
      case "VER" -> readVersion();
      case "OBJSENSE" -> readSense();
      case "VAR" -> variables.readScalars(fields, section);
      case "PSDVAR" -> variables.readMatrices(fields, section);
      case "CON" -> rows.readScalars(fields, section);
      case "PSDCON" -> rows.readMatrices(fields, section);
      default -> readIntegers();
    }
  }

  private void readVersion() throws ModelFormatException {
    fields.requireLine("the version");
    long version = fields.integer("the version");
    fields.endLine();
    if (version < 1 || version > LATEST_VERSION) {
      throw fields.error(
          "CBF version " + version + " is not supported, only 1 to " + LATEST_VERSION);
    }
  }

  private void readSense() throws ModelFormatException {
    fields.requireLine("MIN or MAX");
    String word = fields.word("MIN or MAX");
    fields.endLine();
    if (word.equalsIgnoreCase("MAX")) {
      sense = Sense.MAXIMIZE;
    } else if (!word.equalsIgnoreCase("MIN")) {
      throw fields.error("expected MIN or MAX, but found " + Source.quote(word));
    }
  }

  private void readIntegers() throws ModelFormatException {
    int count = countLine(fields, "INT");
    for (int k = 0; k < count; k++) {
      itemLine(fields, "INT", k, count);
      integers.add(fields.index("the variable index", 0, variables.scalarCount()));
      fields.endLine();
    }
  }
}
