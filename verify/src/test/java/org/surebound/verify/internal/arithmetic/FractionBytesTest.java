package org.surebound.verify.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.number;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class FractionBytesTest {
  @Test
  void aFractionComesBackAndItsSignHasOnePlace() throws IOException {
    for (BigFraction value : Arrays.asList(null, number("0"), number("-2/7"), number("1e40"))) {
      assertThat(FractionBytes.read(new DataInputStream(new ByteArrayInputStream(bytesOf(value)))))
          .isEqualTo(value);
    }
    assertThat(bytesOf(BigFraction.of(2, -7))).isEqualTo(bytesOf(BigFraction.of(-2, 7)));
  }

  private static byte[] bytesOf(BigFraction value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    FractionBytes.write(new DataOutputStream(bytes), value);
    return bytes.toByteArray();
  }
}
