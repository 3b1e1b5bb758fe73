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
    write(out, presolve, "");
  }

  static void write(DataOutput out, Presolve presolve, String mode) throws IOException {
    out.write(fingerprint(presolve.original(), mode));
    byte[] log = presolve.storedLog();
    out.writeInt(log.length);
    out.write(log);
  }

  /** Checks each reduction again. */
  public static Presolve read(DataInputStream in, Problem minimization) throws IOException {
    return read(in, minimization, "");
  }

  static Presolve read(DataInputStream in, Problem minimization, String mode) throws IOException {
    byte[] fingerprint = fingerprint(minimization, mode);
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

  private static byte[] fingerprint(Problem problem, String mode) throws IOException {
    byte[] bytes = ProblemBytes.fingerprint(problem);
    for (int k = 0; k < mode.length(); k++) bytes[k] = (byte) (bytes[k] ^ mode.charAt(k));
    return bytes;
  }

  static void skip(DataInputStream in) throws IOException {
    in.skipNBytes(ProblemBytes.FINGERPRINT_BYTES);
    in.skipNBytes(in.readInt());
  }
}
