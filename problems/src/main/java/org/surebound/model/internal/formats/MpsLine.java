package org.surebound.model.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.surebound.model.ModelFormatException;

/** The non-blank fields of one line of an MPS file. */
record MpsLine(Source source, int number, List<String> fields) {
  /** The six fields of fixed MPS stand in columns 2-3, 5-12, 15-22, 25-36, 40-47 and 50-61. */
  private static final String CARD =
      " ## ########  ########  ############   ########  ############";

  /** Splits at spaces. */
  static MpsLine free(Source source, int number) {
    String text = source.line(number);
    List<String> fields = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      if (text.charAt(start) == ' ') continue;
      int space = text.indexOf(' ', start);
      int end = space < 0 ? text.length() : space;
      fields.add(text.substring(start, end));
      start = end;
    }
    return new MpsLine(source, number, fields);
  }

  /** Splits by column, so that a name may hold spaces. */
  static MpsLine fixed(Source source, int number) throws ModelFormatException {
    String text = source.line(number);
    List<String> fields = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = start + 1;
      if (CARD.startsWith("#", start)) {
        while (end < text.length() && CARD.startsWith("#", end)) end++;
        String field = text.substring(start, end).trim();
        if (!field.isEmpty()) fields.add(field);
      } else if (text.charAt(start) != ' ') {
        throw source.error(number, "column " + end + " lies outside the fields of fixed MPS");
      }
      start = end;
    }
    return new MpsLine(source, number, fields);
  }

  int size() {
    return fields.size();
  }

  String field(int index) {
    return fields.get(index);
  }

  /** A field in upper case. */
  String keyword(int index) {
    return field(index).toUpperCase(Locale.ROOT);
  }

  Numeral numeral(int index) {
    return new Numeral(source, number, field(index));
  }

  ModelFormatException error(String cause) {
    return source.error(number, cause);
  }

  ModelFormatException expected(String layout) {
    return error("expected " + layout + ", but found " + Source.quote(String.join(" ", fields)));
  }

  void warn(String subject, String text) {
    source.warn(number, subject, text);
  }
}
