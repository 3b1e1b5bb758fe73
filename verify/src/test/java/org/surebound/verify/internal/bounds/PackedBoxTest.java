package org.surebound.verify.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.bounds.Fixtures.box;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.verify.internal.certificate.Step;

class PackedBoxTest {
  private final Box root = box(0, 8, -3, 3, 0, 9);
  private final PackedBox packed =
      new PackedBox(root.split(0, 2).above().split(1, 1).below().split(2, 4).above(), root, 2);

  @Test
  void onlyTheEndsThatDifferAreKept() {
    assertThat(packed.bytes()).isEqualTo(Long.BYTES + 2 * Double.BYTES);
    assertThat(packed.bound()).isEqualTo(4);
    assertThat(packed.root()).isSameAs(root);
  }

  @ParameterizedTest
  @CsvSource({
    "0 8 -3 3 0 9, 2 8 -3 1 4 9",
    "3 5 -3 0 5 9, 3 5 -3 0 5 9",
    "0 2 1 3 0 4, 2 2 1 1 4 4",
    "0 1 -3 3 0 9,",
    "0 8 2 3 0 9,",
    "0 8 -3 3 0 3,"
  })
  void aWrittenBoxIsCutDownToItsNewRoot(String newRoot, String ends) throws IOException {
    assertThat(
            readInto(box(doubles(newRoot))).map(back -> Fixtures.ends(back.unpack())).orElse(null))
        .isEqualTo(ends == null ? null : doubles(ends));
  }

  @Test
  void aLowerEndIsWrittenAsAnEvenNumber() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    packed.write(new DataOutputStream(bytes));

    assertThat(bytes.toByteArray())
        .isEqualTo(
            ByteBuffer.allocate(36)
                .putDouble(4)
                .putInt(2)
                .putInt(0)
                .putDouble(2)
                .putInt(3)
                .putDouble(1)
                .array());
  }

  @Test
  void anEmptyRootHoldsNoBox() throws IOException {
    root.markEmpty(Step.ASSUMPTION);

    assertThat(readInto(root)).isEmpty();
  }

  private Optional<PackedBox> readInto(Box newRoot) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    packed.write(new DataOutputStream(bytes));
    return PackedBox.read(
        new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())), newRoot, 2);
  }
}
