package org.surebound.checker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.surebound.checker.internal.Rejection.quoted;
import static org.surebound.checker.internal.Rejection.require;
import static org.surebound.checker.internal.Rejection.unexpected;
import static org.surebound.checker.internal.StepTooLarge.limit;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Rejection;
import org.surebound.checker.internal.StepTooLarge;

/** The words of a certificate. Brackets and semicolons need no blanks, and # starts a comment. */
final class CertificateTokens {
  private static final int LONGEST = 100_000;
  private static final int BUFFER_BYTES = 1 << 16;

  private static final String DAMAGE = "the gzip data is damaged or cut short";

  private final InputStream input;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private final byte[] word = new byte[LONGEST];
  private int position;
  private int filled;
  private long line = 1;
  private @Nullable String ahead;
  private String step = "header";
  private long stepLine = 1;

  /** Whether the head has named version 1, which lacks the later steps. */
  boolean version1;

  CertificateTokens(InputStream certificate) throws IOException, InvalidCertificateException {
    InputStream buffered = new BufferedInputStream(certificate);
    buffered.mark(1);
    boolean zipped = buffered.read() == (GZIPInputStream.GZIP_MAGIC & 0xFF);
    buffered.reset();
    try {
      input = zipped ? new GZIPInputStream(buffered, BUFFER_BYTES) : buffered;
    } catch (EOFException | ZipException damage) {
      throw new InvalidCertificateException(DAMAGE);
    }
  }

  /** Whatever fails from here on is blamed on the step that the next word opens. */
  void beginStep() {
    step = peek();
    stepLine = line;
  }

  String place() {
    return "line " + stepLine + (step.isEmpty() ? "" : ", step " + quoted(step));
  }

  /** The next word, or an empty one at the end. */
  String peek() {
    if (ahead == null) ahead = scan();
    return ahead;
  }

  String next() {
    String next = peek();
    require(!next.isEmpty(), "the certificate is cut short");
    ahead = null;
    return next;
  }

  boolean skip(String expected) {
    boolean found = peek().equals(expected);
    if (found) ahead = null;
    return found;
  }

  boolean skipStep(String expected) {
    beginStep();
    return skip(expected);
  }

  void expect(String expected) {
    String found = next();
    if (!found.equals(expected)) throw unexpected(found, "'" + expected + "'");
  }

  Rational number() {
    return Rational.parse(next());
  }

  List<Rational> numbers(int count) {
    return Stream.generate(this::number).limit(count).toList();
  }

  /** An integer from 0 up to, but not including, the limit. */
  int below(int limit) {
    return index(next(), 0, limit);
  }

  /** The order of a matrix, which the checker takes only up to a size. */
  int order(int largest) {
    int order = below(Integer.MAX_VALUE);
    limit(order <= largest, "a matrix is too large");
    return order;
  }

  /** The j of a word xj. */
  int column(int columns) {
    String found = next();
    if (found.charAt(0) != 'x') throw unexpected(found, "a column");
    return index(found, 1, columns);
  }

  static int index(String word, int start, int limit) {
    try {
      int index = Integer.parseInt(word, start, word.length(), 10);
      if (index < 0 || index >= limit) throw new Rejection(quoted(word) + " is out of range here");
      return index;
    } catch (NumberFormatException malformed) {
      throw unexpected(word, "an index");
    }
  }

  static boolean startsNumber(int first) {
    return first == '-' || Character.isDigit(first);
  }

  private String scan() {
    boolean comment = false;
    for (int c = look(); c >= 0 && (comment || c <= ' ' || c == '#'); c = look()) {
      comment = c == '#' || (comment && c != '\n');
      if (c == '\n') line++;
      position++;
    }
    int length = 0;
    for (int c = look(); c > ' ' && c != '#'; c = look()) {
      boolean single = c == '(' || c == ')' || c == '[' || c == ']' || c == ';';
      if (single && length > 0) break;
      if (length == LONGEST) {
        require(startsNumber(word[0]), "a word is too long, and is no number");
        throw new StepTooLarge("a number is too long");
      }
      word[length++] = buffer[position++];
      if (single) break;
    }
    return new String(word, 0, length, ISO_8859_1);
  }

  private int look() {
    try {
      if (position == filled) {
        position = 0;
        filled = input.readNBytes(buffer, 0, buffer.length);
      }
    } catch (EOFException | ZipException damage) {
      throw new Rejection(DAMAGE);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return position < filled ? Byte.toUnsignedInt(buffer[position]) : -1;
  }
}
