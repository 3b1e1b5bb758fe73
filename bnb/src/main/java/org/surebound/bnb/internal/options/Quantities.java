package org.surebound.bnb.internal.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers in options, or throws an {@link IllegalArgumentException} that says what was
 * expected. Java's own parsers will not do: they take {@code 2d} for 2 and {@code 0x1p3} for 8, and
 * refuse {@code 1e6} as a count.
 */
public final class Quantities {
  private static final String DECIMAL = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d{1,9})?";
  private static final String INFINITY = "[-+]?inf(?:inity)?";
  private static final Pattern QUANTITY =
      Pattern.compile("(" + DECIMAL + "|" + INFINITY + ") ?([a-z]*)");

  private static final Map<String, Double> SECONDS_IN =
      Map.of("", 1.0, "s", 1.0, "m", 60.0, "h", 3600.0, "d", 86_400.0);

  private static final Map<String, Double> BYTES_IN =
      Map.of(
          "", 0x1p20, "k", 0x1p10, "kb", 0x1p10, "m", 0x1p20, "mb", 0x1p20, "g", 0x1p30, "gb",
          0x1p30, "t", 0x1p40, "tb", 0x1p40);

  private Quantities() {}

  public static Duration duration(String text) {
    return ofSeconds(seconds(text));
  }

  /** The cast saturates at 292 years. */
  public static Duration ofSeconds(double seconds) {
    return Duration.ofNanos((long) Math.floor(seconds * 1e9));
  }

  /** Megabytes, unless it has a unit. */
  public static long bytes(String text) {
    String expected = "an amount of memory: give megabytes, or a number with K, M, G or T";
    // The cast saturates, so that infinity is no limit.
    return (long) quantity(text, BYTES_IN, expected);
  }

  public static double seconds(String text) {
    return quantity(text, SECONDS_IN, "a time: give seconds, or a number with s, m, h or d");
  }

  public static double real(String text) {
    return quantity(text, Map.of("", 1.0), "a number such as 0.5 or 1e-6");
  }

  /** Numbers with commas between them. */
  static BigDecimal decimal(String text) {
    if (!normal(text).matches(DECIMAL)) throw refusal(text, "a number such as 0.5 or 1e-6");
    return new BigDecimal(normal(text));
  }

  static boolean onOrOff(String text) {
    return switch (normal(text)) {
      case "on", "true", "yes", "1" -> true;
      case "off", "false", "no", "0" -> false;
      default -> throw refusal(text, "on or off");
    };
  }

  static double[] reals(String text) {
    return Arrays.stream(text.split(",", -1)).mapToDouble(Quantities::real).toArray();
  }

  private static double quantity(String text, Map<String, Double> units, String expected) {
    Matcher parts = QUANTITY.matcher(normal(text));
    Double unit = parts.matches() ? units.get(parts.group(2)) : null;
    if (unit == null) throw refusal(text, expected);
    return unit * Double.parseDouble(parts.group(1).replaceFirst("inf.*", "Infinity"));
  }

  public static int toInt(String text) {
    return (int) integer(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public static long toLong(String text) {
    return integer(text, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** JuMP passes a million as {@code 1.0e6}, and Pyomo as {@code 1000000.0}. */
  private static long integer(String text, long least, long most) {
    if (!normal(text).matches(DECIMAL)) throw refusal(text, "a whole number");
    BigDecimal value = new BigDecimal(normal(text));
    if (value.stripTrailingZeros().scale() > 0) throw refusal(text, "a whole number");
    if (value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw refusal(text, "a whole number of size " + most + " or less");
    }
    return value.longValueExact();
  }

  private static String normal(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  static IllegalArgumentException refusal(String text, String expected) {
    return new IllegalArgumentException("'" + text + "' is not " + expected);
  }
}
