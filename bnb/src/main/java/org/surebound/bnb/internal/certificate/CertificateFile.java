package org.surebound.bnb.internal.certificate;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.surebound.bnb.internal.io.AtomicFile;
import org.surebound.bnb.internal.io.Decimals;
import org.surebound.bnb.internal.question.PrintedBounds;
import org.surebound.model.Sense;
import org.surebound.model.internal.tolerance.Tolerance;
import org.surebound.verify.internal.certificate.Transcript;

/** The place of a certificate, which gets a whole one or stays as it was. */
public final class CertificateFile {
  private static final int VERSION = 2;
  private static final int BUFFER_BYTES = 1 << 16;

  private final AtomicFile target;
  private final Tolerance tolerance;
  private final List<Integer> nodes;

  /**
   * Fails at once if nothing could be written there.
   *
   * @param nodes those of the model's graph that have a column
   */
  public CertificateFile(Path file, Tolerance tolerance, List<Integer> nodes) throws IOException {
    this.tolerance = tolerance;
    this.nodes = nodes;
    target = AtomicFile.reserve(file);
  }

  /**
   * The claim is the bounds, in the model's own sense, as the result prints them.
   *
   * @param shift has been taken from the objective of which the body speaks
   */
  public void write(Sense sense, PrintedBounds claim, BigDecimal shift, AtomicFile.Content body)
      throws IOException {
    Transcript head = new Transcript().word("surebound-certificate").integer(VERSION).endLine();
    if (!tolerance.isNone()) head.word("tolerance").word(tolerance.toString()).endLine();
    head.word("claim").word(sense == Sense.MINIMIZE ? "min" : "max");
    head.word(claim.lower()).word(claim.upper()).endLine();
    for (int node : nodes) head.word("node").integer(node).endLine();
    if (shift.signum() != 0) head.word("shift").word(Decimals.of(shift)).endLine();
    target.write(
        file -> {
          try (OutputStream out = new BufferedOutputStream(new QuickGzip(file), BUFFER_BYTES)) {
            out.write(head.bytes());
            body.writeTo(out);
            out.write(new Transcript().word("end").endLine().bytes());
          }
        });
  }

  Path folder() {
    return target.folder();
  }

  /** Digits hardly repeat, so a longer search for matches would gain little. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream file) throws IOException {
      super(file, BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
