package org.surebound.solvers.internal.outside;

/**
 * How a process ended by itself.
 *
 * @param code its exit code, or 128 plus the number of the signal that killed it
 * @param output the end of what it printed
 */
public record Exit(int code, String output) {
  private static final int SIGNALLED = 128;
  private static final int SIGINT = 2;
  private static final int SIGTERM = 15;
  private static final int GREATEST_SIGNAL = 64;
  private static final int QUOTED_LENGTH = 200;

  /** Whether it got a signal that often goes to a whole process group, as Ctrl-C does. */
  boolean wasInterrupted() {
    return code == SIGNALLED + SIGINT || code == SIGNALLED + SIGTERM;
  }

  /** The way it ended, to follow the program's name. */
  String cause() {
    int signal = code - SIGNALLED;
    if (signal < 1 || signal > GREATEST_SIGNAL) return "ended with exit code " + code;
    return "was killed by signal "
        + signal
        + switch (signal) {
          case 6 -> " (abort)";
          case 9 -> " (perhaps for lack of memory)";
          case 11 -> " (segmentation fault)";
          default -> "";
        };
  }

  /** A clause that quotes its last line, or nothing if it was silent. */
  String lastWords() {
    String text = output.strip();
    String line = text.substring(text.lastIndexOf('\n') + 1).replaceAll("\\p{Cc}", " ").strip();
    if (line.isEmpty()) return "";
    return "; its last line was '"
        + line.substring(0, Math.min(line.length(), QUOTED_LENGTH))
        + "'";
  }
}
