package org.surebound.bnb.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.surebound.bnb.internal.storage.Writing;

/** Byte arrays as data streams. */
final class Messages {
  private Messages() {}

  static byte[] of(Writing content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  static DataInputStream open(byte[] message) {
    return new DataInputStream(new ByteArrayInputStream(message));
  }
}
