package org.surebound.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.surebound.checker.Checker;
import org.surebound.checker.CheckerLimitException;
import org.surebound.checker.Claim;
import org.surebound.checker.InvalidCertificateException;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Commands;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Sense;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.formats.Document;
import org.surebound.model.internal.tolerance.Tolerance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code surebound check MODEL CERTIFICATE}. */
@Command(
    name = "check",
    description = "Replay a certificate in exact arithmetic, and print what it proves.")
final class CheckCommand implements Callable<Integer> {
  /** The checker's own limits say nothing against a certificate, so they have a verdict apart. */
  private enum Verdict {
    CHECKED(0),
    REJECTED(1),
    UNDECIDED(Commands.OWN_FAULT);

    final int exitCode;

    Verdict(int exitCode) {
      this.exitCode = exitCode;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** There is a claim only if it is checked. */
  private record Finding(
      Verdict verdict, String explanation, @Nullable Claim claim, BigDecimal tolerance) {
    Finding(Verdict verdict, String explanation) {
      this(verdict, explanation, null, BigDecimal.ZERO);
    }
  }

  /** The tolerance stands within so many bytes, unless comments of that length come first. */
  private static final int HEAD_BYTES = 1 << 24;

  private final Terminal terminal;

  @Mixin ModelArgument argument = new ModelArgument();

  @Parameters(
      index = "1",
      paramLabel = "CERTIFICATE",
      description = "As solve --certificate writes it.")
  Path certificate = Path.of("");

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    long start = System.nanoTime();
    Finding finding = check(argument.open(terminal));
    if (json) {
      Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
      terminal.print(JsonReport.object(fields -> write(finding, elapsed, fields)));
    } else if (finding.verdict() == Verdict.CHECKED) {
      terminal.print("Checked: " + finding.explanation());
    }
    if (finding.verdict() != Verdict.CHECKED) {
      terminal.note(finding.verdict().word() + ": " + certificate + ": " + finding.explanation());
    }
    return finding.verdict().exitCode;
  }

  private Finding check(Document document) {
    Optional<ConicModel> conic = Models.readConic(document, false, terminal);
    try (InputStream file = Files.newInputStream(certificate)) {
      // The certificate may be a pipe, which can be opened only once.
      InputStream input = new BufferedInputStream(file);
      input.mark(HEAD_BYTES);
      Tolerance tolerance = new Tolerance(Checker.toleranceOf(input));
      input.reset();
      Claim claim =
          conic.isPresent()
              ? Checker.check(conic.get(), tolerance.value(), input)
              : Checker.check(Models.read(document, terminal), tolerance.value(), input);
      String model =
          tolerance.isNone()
              ? ""
              : "for the model loosened by a feasibility tolerance of " + tolerance + ", ";
      return new Finding(Verdict.CHECKED, model + claim, claim, tolerance.value());
    } catch (InvalidCertificateException fault) {
      return new Finding(Verdict.REJECTED, String.valueOf(fault.getMessage()));
    } catch (CheckerLimitException limit) {
      String cause =
          String.valueOf(limit.getMessage()).replaceFirst("-X(mx|ss)$", "JAVA_OPTS=$0SIZE");
      return new Finding(Verdict.UNDECIDED, cause + ". The certificate may still be valid.");
    } catch (IOException failure) {
      throw new BadInput(certificate, failure);
    }
  }

  private static void write(Finding finding, Duration elapsed, JsonGenerator json)
      throws IOException {
    json.writeStringField("verdict", finding.verdict().word());
    Claim claim = finding.claim();
    if (claim == null) {
      json.writeNullField("claim");
    } else {
      json.writeObjectFieldStart("claim");
      json.writeStringField("sense", claim.sense() == Sense.MINIMIZE ? "min" : "max");
      JsonReport.number(json, "lower", withoutLeadingZeros(claim.lower()));
      JsonReport.number(json, "upper", withoutLeadingZeros(claim.upper()));
      json.writeBooleanField("infeasible", claim.isInfeasible());
      json.writeBooleanField("unbounded", claim.isUnbounded());
      json.writeEndObject();
      JsonReport.tolerance(json, finding.tolerance());
    }
    JsonReport.seconds(json, elapsed);
    json.writeStringField("explanation", finding.explanation());
  }

  /** A certificate may have them, but JSON may not. */
  private static String withoutLeadingZeros(String decimal) {
    return decimal.replaceFirst("^(-?)0+(?=\\d)", "$1");
  }
}
