package org.surebound.model.internal.formats;

import java.util.ArrayList;
import java.util.List;
import org.surebound.model.ModelFormatException;
import org.surebound.model.internal.formats.Token.Kind;

/** Splits one line of an LP or PIP file into tokens. */
final class LpLexer {
  private static final String NAME_STARTS = "_$@~&?{|";
  private static final String NAME_PARTS = NAME_STARTS + "}!\"#%'`/,.;";
  private static final char END_OF_LINE = '\n';
  private static final char COMMENT = '\\';

  private final Source source;
  private final int number;
  private final String line;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  private LpLexer(Source source, int number) {
    this.source = source;
    this.number = number;
    this.line = source.line(number);
  }

  static List<Token> tokens(Source source, int line) throws ModelFormatException {
    return new LpLexer(source, line).scan();
  }

  private List<Token> scan() throws ModelFormatException {
    at = skipSpaces(0);
    if (Character.isLetter(charAt(at))) scanKeyword();
    for (at = skipSpaces(at); !isEndOfLine(at); at = skipSpaces(at)) {
      char c = charAt(at);
      if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)))) {
        scanNumber();
      } else if (Character.isLetter(c) || NAME_STARTS.indexOf(c) >= 0) {
        scanName();
      } else {
        scanSymbol(c);
      }
    }
    return tokens;
  }

  /** A keyword opens its line. With an operator after it, it is the name of a variable or row. */
  private void scanKeyword() {
    LpSection.Keyword keyword = LpSection.keywordAt(line, at);
    if (keyword == null) return;
    String text = line.substring(at, keyword.end());
    int next = skipSpaces(keyword.end());
    if (charAt(next) == ':') {
      if (text.indexOf(' ') >= 0) {
        add(Kind.SECTION, text, next + 1);
      } else if (isEndOfLine(skipSpaces(next + 1))) {
        source.warn(number, text, "has a colon, so it names a row and opens no section");
      }
      return;
    }
    boolean operand = "<>=^*".indexOf(charAt(next)) >= 0;
    boolean freed =
        line.regionMatches(true, next, "free", 0, 4) && isEndOfLine(skipSpaces(next + 4));
    if (!operand && !freed) add(Kind.SECTION, text, keyword.end());
  }

  private void scanNumber() {
    int end = at;
    while (isDigit(charAt(end)) || charAt(end) == '.') end++;
    if (charAt(end) == 'e' || charAt(end) == 'E') {
      int digit = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? end + 2 : end + 1;
      for (; isDigit(charAt(digit)); digit++) end = digit + 1;
    }
    // A letter starts a name, as in 2x. Anything else, as in 1,5 or 1/3, spoils the number.
    if (!Character.isLetter(charAt(end))) {
      while (isNamePart(charAt(end))) end++;
    }
    addWord(Kind.NUMBER, end);
  }

  private void scanName() throws ModelFormatException {
    int end = at;
    while (isNamePart(charAt(end)) || isOpening(charAt(end))) {
      end = isOpening(charAt(end)) ? endOfSubscript(end) : end + 1;
    }
    String name = line.substring(at, end);
    if (name.endsWith(";") || name.endsWith(",")) throw unexpected(charAt(end - 1));
    addWord(Numeral.isInfinity(name) || Numeral.isNaN(name) ? Kind.NUMBER : Kind.NAME, end);
  }

  /** Brackets that touch a name, as in flow[1,2] or x(a-b), are part of it. */
  private int endOfSubscript(int open) throws ModelFormatException {
    int depth = 0;
    for (int end = open; !isEndOfLine(end) && " ^*".indexOf(charAt(end)) < 0; end++) {
      char c = charAt(end);
      if (isOpening(c)) depth++;
      if ((c == ']' || c == ')') && --depth == 0) return end + 1;
    }
    throw source.error(
        number,
        "the bracket in the name "
            + Source.quote(line.substring(at, open + 1))
            + " must close before any space, '*' or '^'");
  }

  private void scanSymbol(char c) throws ModelFormatException {
    char next = charAt(at + 1);
    if ((c == '-' && next == '>') || line.startsWith("<->", at)) {
      throw source.error(number, "indicator constraints are not supported");
    }
    Kind kind =
        switch (c) {
          case '<', '>', '=' -> Kind.RELATION;
          case '+', '-' -> Kind.SIGN;
          case '*' -> Kind.TIMES;
          case '^' -> Kind.POWER;
          case '/' -> Kind.SLASH;
          case '[' -> Kind.OPEN;
          case ']' -> Kind.CLOSE;
          default -> throw unexpected(c);
        };
    boolean pair =
        kind == Kind.RELATION && (next == '=' || (c == '=' && (next == '<' || next == '>')));
    int end = at + (pair ? 2 : 1);
    add(kind, line.substring(at, end), end);
  }

  private void addWord(Kind kind, int end) {
    int next = skipSpaces(end);
    if (charAt(next) == ':') {
      add(Kind.LABEL, line.substring(at, end), next + 1);
    } else {
      add(kind, line.substring(at, end), end);
    }
  }

  private void add(Kind kind, String text, int end) {
    tokens.add(new Token(kind, text, number, tokens.isEmpty()));
    at = end;
  }

  private ModelFormatException unexpected(char c) {
    String hint =
        switch (c) {
          case '(', ')' -> ": parentheses must be multiplied out";
          case '#', '%', '!' -> ": a comment starts with a backslash";
          case ',', ';' -> ": items are separated by spaces and line ends alone";
          default -> c > '~' ? " (U+%04X)".formatted((int) c) : "";
        };
    return source.error(number, "unexpected character '" + c + "'" + hint);
  }

  private int skipSpaces(int start) {
    int end = start;
    while (charAt(end) == ' ') end++;
    return end;
  }

  private boolean isEndOfLine(int position) {
    return charAt(position) == END_OF_LINE || charAt(position) == COMMENT;
  }

  private char charAt(int position) {
    return position < line.length() ? line.charAt(position) : END_OF_LINE;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isOpening(char c) {
    return c == '[' || c == '(';
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c)
        || NAME_PARTS.indexOf(c) >= 0
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
