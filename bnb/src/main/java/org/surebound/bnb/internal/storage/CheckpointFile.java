package org.surebound.bnb.internal.storage;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.surebound.bnb.internal.io.AtomicFile;
import org.surebound.bnb.internal.io.Writing;
import org.surebound.bnb.internal.node.Presolving;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.presolve.Presolve;

/**
 * The envelope of a checkpoint: a header, the log of presolve, the body and a checksum. Whenever
 * the process dies, the file holds a whole checkpoint or does not exist.
 */
public final class CheckpointFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final AtomicFile target;
  private final FileClaim claim;
  private final CheckpointHeader header;
  private final String mode;

  /** Fails if another run has the file, or nothing can be written beside it. */
  public CheckpointFile(Path file, CheckpointTerms terms) throws IOException {
    header = terms.header;
    mode = terms.mode;
    if (!header.hasLog() && !mode.isEmpty()) throw new IOException("it belongs to another mode");
    try {
      target = AtomicFile.reserve(file);
    } catch (NoSuchFileException missing) {
      throw new IOException("no such directory", missing);
    }
    claim = new FileClaim(folder().resolve("." + target.path().getFileName() + ".lock"));
  }

  public Path folder() {
    return target.folder();
  }

  public boolean exists() {
    return Files.exists(target.path());
  }

  /**
   * The reductions under which its boxes were made. Version 1 has no log, and always made the same.
   */
  public Presolve storedPresolve(Problem minimization) throws IOException {
    try (DataInputStream in = openAfterHeader()) {
      return header.hasLog()
          ? PresolveBytes.read(in, minimization, mode)
          : Presolving.epigraphsOnly(minimization);
    } catch (EOFException early) {
      throw new IOException("it is damaged: its content makes no sense", early);
    }
  }

  /** The body, once the whole file is found to be sound. */
  public DataInputStream open() throws IOException {
    DataInputStream body = openAfterHeader();
    if (header.hasLog()) PresolveBytes.skip(body);
    return body;
  }

  private DataInputStream openAfterHeader() throws IOException {
    CRC32C checksum = new CRC32C();
    try (DataInputStream in = new DataInputStream(new CheckedInputStream(input(), checksum))) {
      long headerBytes = CheckpointHeader.read(in).bytes();
      in.skipNBytes(Files.size(target.path()) - headerBytes - Integer.BYTES);
      int expected = (int) checksum.getValue();
      if (in.readInt() != expected) throw new IOException("it is damaged: its checksum is wrong");
    } catch (EOFException early) {
      throw new IOException("it is damaged: it ends too soon", early);
    }
    DataInputStream body = new DataInputStream(input());
    CheckpointHeader.read(body);
    return body;
  }

  /** A failure leaves the previous checkpoint as it was. */
  public void write(Presolve presolve, Writing body) throws IOException {
    target.write(
        file -> {
          CRC32C checksum = new CRC32C();
          DataOutputStream out =
              new DataOutputStream(
                  new BufferedOutputStream(new CheckedOutputStream(file, checksum), BUFFER_BYTES));
          header.write(out);
          if (header.hasLog()) PresolveBytes.write(out, presolve, mode);
          body.writeTo(out);
          out.flush();
          out.writeInt((int) checksum.getValue());
          out.flush();
        });
  }

  /** Not from a channel, which an interrupt would close. */
  private InputStream input() throws IOException {
    return new BufferedInputStream(new FileInputStream(target.path().toFile()), BUFFER_BYTES);
  }

  @Override
  public void close() throws IOException {
    claim.close();
  }
}
