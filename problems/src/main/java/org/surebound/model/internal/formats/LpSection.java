package org.surebound.model.internal.formats;

import org.jspecify.annotations.Nullable;

/** The sections of an LP or PIP file, each with the keywords that open it. */
enum LpSection {
  MINIMIZE("minimize", "minimise", "minimum", "min"),
  MAXIMIZE("maximize", "maximise", "maximum", "max"),
  ROWS("subject to", "such that", "s.t.", "st.", "st", "lazy constraints"),
  BOUNDS("bounds", "bound"),
  INTEGERS("generals", "general", "gen", "integers", "integer"),
  BINARIES("binaries", "binary", "bin"),
  UNSUPPORTED(
      "semi-continuous",
      "semi-integer",
      "semis",
      "semi",
      "sos",
      "sos1",
      "sos2",
      "user cuts",
      "general constraints",
      "general constraint",
      "gencons",
      "pwlobj",
      "pwl",
      "scenario"),
  END("end");

  /** A keyword that ends before position {@code end} of its line. */
  record Keyword(LpSection section, int end) {}

  private static final LpSection[] ALL = values();

  @SuppressWarnings("ImmutableEnumChecker") // Never written to, and never handed out.
  private final String[] keywords;

  LpSection(String... keywords) {
    this.keywords = keywords;
  }

  /** The longest keyword that stands as whole words at this position, in any case, or null. */
  static @Nullable Keyword keywordAt(String line, int start) {
    Keyword longest = null;
    for (LpSection section : ALL) {
      for (String keyword : section.keywords) {
        int end = endOfMatch(keyword, line, start);
        if (end > (longest == null ? start : longest.end())) longest = new Keyword(section, end);
      }
    }
    return longest;
  }

  /** Where the keyword ends, or -1. A space in it matches any run of spaces. */
  private static int endOfMatch(String keyword, String line, int start) {
    int at = start;
    for (int k = 0; k < keyword.length(); k++) {
      char wanted = keyword.charAt(k);
      if (at == line.length() || Character.toLowerCase(line.charAt(at++)) != wanted) return -1;
      while (wanted == ' ' && line.startsWith(" ", at)) at++;
    }
    return at == line.length() || " :\\".indexOf(line.charAt(at)) >= 0 ? at : -1;
  }
}
