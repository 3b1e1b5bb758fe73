package org.surebound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.checker.Checker;
import org.surebound.checker.Claim;
import org.surebound.checker.InvalidCertificateException;
import org.surebound.model.Model;
import org.surebound.model.conic.ConicModel;

/** Solves with a certificate, and has the checker confirm the very bounds of the result. */
final class Certified {
  private Certified() {}

  /** The checker, with its model. */
  interface Check {
    Claim of(InputStream certificate) throws IOException, InvalidCertificateException;
  }

  static Result solve(Model model, Options options) {
    return confirmed(
        options,
        given -> Surebound.solve(model, given),
        text -> Checker.check(model, options.tolerance().value(), text));
  }

  static ConicResult solve(ConicModel model, Options options) {
    return confirmed(
        options,
        given -> Surebound.solve(model, given),
        text -> Checker.check(model, options.tolerance().value(), text));
  }

  static Result search(Model model, Options options, Settings settings) {
    return confirmed(
        options,
        given -> Surebound.search(model, given, settings),
        text -> Checker.check(model, text));
  }

  /** The certificate alone, unzipped. */
  static String textOf(Options options, Consumer<Options> solve) {
    try {
      Path file = Files.createTempFile("surebound", ".gz");
      try {
        solve.accept(options.withCertificate(file));
        try (InputStream input = new GZIPInputStream(Files.newInputStream(file))) {
          return new String(input.readAllBytes(), UTF_8);
        }
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static <R extends Conclusion> R confirmed(
      Options options, Function<Options, R> solve, Check check) {
    List<R> results = new ArrayList<>();
    String text = textOf(options, given -> results.add(solve.apply(given)));
    R result = results.get(0);
    assertThat(result.certificateFailure()).isEmpty();
    try {
      Claim claim = check.of(new ByteArrayInputStream(text.getBytes(UTF_8)));
      assertThat("[" + claim.lower() + ", " + claim.upper() + "]")
          .isEqualTo(result.reply().bounds().toString());
    } catch (IOException | InvalidCertificateException fault) {
      throw new AssertionError(
          fault.getMessage() + " in\n" + text.substring(0, Math.min(text.length(), 5000)), fault);
    }
    return result;
  }
}
