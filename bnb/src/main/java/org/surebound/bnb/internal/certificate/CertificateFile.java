package org.surebound.bnb.internal.certificate;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.surebound.bnb.internal.Decimals;
import org.surebound.bnb.internal.Drafts;
import org.surebound.model.Sense;
import org.surebound.verify.internal.certificate.Transcript;

/** The place of a certificate, which gets a whole one or stays as it was. */
public final class CertificateFile implements AutoCloseable {
  private static final int VERSION = 1;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes what comes between the claim and the end. */
  @FunctionalInterface
  public interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path target;
  private final Path draft;

  /** Fails at once if nothing could be written there. */
  public CertificateFile(Path file) throws IOException {
    target = Drafts.targetOf(file);
    draft = Files.createFile(Drafts.beside(target));
  }

  /** The claim is the bounds, in the model's own sense, as the result prints them. */
  public void write(Sense sense, double lower, double upper, Body body) throws IOException {
    Drafts.keepPermissions(target, draft);
    try (OutputStream file = new FileOutputStream(draft.toFile());
        OutputStream out = new BufferedOutputStream(new QuickGzip(file), BUFFER_BYTES)) {
      Transcript head = new Transcript().word("surebound-certificate").integer(VERSION).endLine();
      head.word("claim").word(sense == Sense.MINIMIZE ? "min" : "max");
      out.write(head.word(Decimals.below(lower)).word(Decimals.above(upper)).endLine().bytes());
      body.writeTo(out);
      out.write(new Transcript().word("end").endLine().bytes());
    }
    Files.move(draft, target, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }

  Path folder() {
    return Objects.requireNonNull(target.getParent());
  }

  /** Digits hardly repeat, so a longer search for matches would gain little. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream file) throws IOException {
      super(file, BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
