package org.surebound.model.internal.solutions;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.surebound.model.ModelFormatException;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.text.FileBytes;
import org.surebound.model.internal.text.Source;
import org.surebound.model.internal.text.TextDecoder;

/** What the readers of solution files share: opening a file, and its words and numbers. */
public final class SolutionText {
  private SolutionText() {}

  public static Source open(Path file) throws IOException {
    return open(file.toString(), FileBytes.of(file));
  }

  static Source open(String name, byte[] content) throws ModelFormatException {
    return new Source(name, TextDecoder.lines(name, content));
  }

  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < line.length()) {
      int blank = line.indexOf(' ', start);
      int end = blank < 0 ? line.length() : blank;
      if (end > start) words.add(line.substring(start, end));
      start = end + 1;
    }
    return words;
  }

  /** The double nearest to a decimal. */
  public static double real(Source source, int line, String word) throws ModelFormatException {
    double value = parseDecimal(word);
    if (Double.isFinite(value)) return value;
    throw Double.isNaN(value) ? notANumber(source, line, word) : outOfRange(source, line, word);
  }

  /** A decimal as it is written. One that no model could hold is taken as its nearest double. */
  public static BigDecimal written(Source source, int line, String word)
      throws ModelFormatException {
    double nearest = real(source, line, word);
    if (nearest == 0) return BigDecimal.ZERO;
    BigDecimal value = word.length() > ModelLimits.MAX_DIGITS ? null : new BigDecimal(word);
    return value != null && ModelLimits.admits(value) ? value : new BigDecimal(nearest);
  }

  /** The exact value of a decimal. */
  static BigDecimal decimal(Source source, int line, String word) throws ModelFormatException {
    if (Double.isNaN(parseDecimal(word))) throw notANumber(source, line, word);
    // Parsing is quadratic in the digits, so a long text is refused unread.
    if (word.length() > 2 * ModelLimits.MAX_DIGITS) throw outOfRange(source, line, word);
    try {
      BigDecimal value = new BigDecimal(word);
      if (value.signum() == 0) return BigDecimal.ZERO;
      if (ModelLimits.admits(value)) return value;
      throw outOfRange(source, line, word);
    } catch (NumberFormatException hugeExponent) {
      throw outOfRange(source, line, word);
    }
  }

  private static ModelFormatException notANumber(Source source, int line, String word) {
    String hint = word.contains(",") ? ": write a decimal point, and no commas" : "";
    return source.error(line, Source.quote(word) + " is not a number" + hint);
  }

  private static ModelFormatException outOfRange(Source source, int line, String word) {
    return source.error(line, Source.quote(word) + " is out of range: " + ModelLimits.NUMBER_RULE);
  }

  /** NaN for all else, Java's hexadecimal and suffixed forms included. */
  private static double parseDecimal(String word) {
    for (int k = 0; k < word.length(); k++) {
      if ("0123456789.+-eE".indexOf(word.charAt(k)) < 0) return Double.NaN;
    }
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }
}
