package org.surebound.bnb.internal.storage;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.presolve.Presolve;

/** The log of presolve as bytes, after the fingerprint of the model that it is for. */
public final class PresolveBytes {
  private PresolveBytes() {}

  public static void write(DataOutput out, Presolve presolve) throws IOException {
    out.write(ProblemBytes.fingerprint(presolve.original()));
    byte[] log = presolve.storedLog();
    out.writeInt(log.length);
    out.write(log);
  }

  /** Checks each reduction again. */
  public static Presolve read(DataInputStream in, Problem minimization) throws IOException {
    byte[] fingerprint = ProblemBytes.fingerprint(minimization);
    if (!Arrays.equals(in.readNBytes(fingerprint.length), fingerprint)) {
      throw new IOException(
          "it belongs to another model, or to another feasibility tolerance or mode");
    }
    try {
      return Presolve.replay(minimization, in.readNBytes(in.readInt()));
    } catch (IllegalArgumentException refused) {
      throw new IOException("it is damaged: its presolve does not hold for the model", refused);
    }
  }

  static void skip(DataInputStream in) throws IOException {
    in.skipNBytes(ProblemBytes.FINGERPRINT_BYTES);
    in.skipNBytes(in.readInt());
  }
}
