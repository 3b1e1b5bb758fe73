package org.surebound.model.internal.solutions.sdp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.surebound.model.ModelFormatException;
import org.surebound.model.internal.solutions.SolutionText;
import org.surebound.model.internal.text.Source;

/** A cursor over nested lists of numbers, such as <code>{ {1, 2}, {2, 5} }</code>. */
final class NestedLists {
  private final Source source;
  private final String subject;
  private int line;
  private int column;

  /** Starts after the equals sign on a line that introduces {@code subject}. */
  NestedLists(Source source, int line, String subject) {
    this.source = source;
    this.subject = subject;
    this.line = line;
    column = source.line(line).indexOf('=') + 1;
  }

  boolean isAt(char brace) throws ModelFormatException {
    return peek() == brace;
  }

  void pass(char brace) throws ModelFormatException {
    if (!isAt(brace)) {
      String found = Source.quote(source.line(line).substring(column));
      throw error("expected '" + brace + "' in " + subject + ", found " + found);
    }
    column++;
  }

  /** Reads the numbers of a list whose opening brace is passed, and passes the closing one. */
  BigDecimal[] restOfList() throws ModelFormatException {
    List<BigDecimal> numbers = new ArrayList<>();
    while (!isAt('}') && !isAt('{')) {
      String text = source.line(line);
      int start = column;
      while (column < text.length() && " ,{}".indexOf(text.charAt(column)) < 0) column++;
      if (column == text.length() && line == source.lineCount()) throw cutShort();
      numbers.add(SolutionText.written(source, line, text.substring(start, column)));
    }
    pass('}');
    return numbers.toArray(BigDecimal[]::new);
  }

  ModelFormatException error(String cause) {
    return source.error(line, cause);
  }

  private char peek() throws ModelFormatException {
    while (true) {
      String text = source.line(line);
      for (; column < text.length(); column++) {
        char c = text.charAt(column);
        if (c != ' ' && c != ',') return c;
      }
      if (line == source.lineCount()) throw cutShort();
      line++;
      column = 0;
    }
  }

  private ModelFormatException cutShort() {
    return error("the file is cut short in " + subject);
  }
}
