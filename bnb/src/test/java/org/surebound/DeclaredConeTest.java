package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.bnb.internal.storage.ProblemBytes;
import org.surebound.model.Model;
import org.surebound.model.ModelFiles;
import org.surebound.model.internal.DeclaredCone;
import org.surebound.model.internal.Problem;

class DeclaredConeTest {
  private static final int CONE_ROW = 2;
  private static final DeclaredCone PLAIN = new DeclaredCone(0, 0, 1, 1, 3);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"Q, 0, 1, 1, 5, 1", "QR, 1, 2, 2, 8, 3"})
  void anIntegerFileKeepsItsCone(String cone, int z, int weight, int from, int p, int q)
      throws IOException {
    Model model = withCone(cone);
    assertThat(model.snapshot().coneOf(CONE_ROW))
        .isEqualTo(new DeclaredCone(0, z, weight, from, 3));
    Proofs.assertOptimum(Certified.solve(model, Proofs.ONE_THREAD), BigFraction.of(p, q));
  }

  @Test
  void itOutlivesEditsOfOtherRows() throws IOException {
    Model model = withCone("Q").copy();
    model.remove("c0");
    assertThat(model.snapshot().coneOf(CONE_ROW - 1)).isEqualTo(PLAIN);
  }

  @Test
  void anEditOfAnotherRowLeavesItsToleranceAlone() throws IOException {
    Model model =
        read(
            "VAR;2 1;F 2;INT;1;1;CON;3 2;L+ 1;Q 2;OBJACOORD;1;0 1;ACOORD;2;0 1 1;2 0 1;BCOORD;1;1 1;");
    model.remove("c0");
    Options loose = Proofs.ONE_THREAD.withFeasibilityTolerance(new BigDecimal("0.125"));
    Proofs.assertOptimum(Certified.solve(model, loose), BigFraction.of(-9, 8));
  }

  @Test
  void itEndsWhenItsHeadMayBeNegative() throws IOException {
    Model model = withCone("Q");
    model.setBounds(model.variable("x0"), -7, 7);
    assertThat(model.snapshot().coneOf(CONE_ROW)).isNull();
    Proofs.assertOptimum(Certified.solve(model, Proofs.ONE_THREAD), BigFraction.of(-7));
  }

  @Test
  void anotherRowOfItsNameIsNoCone() throws IOException {
    Model model = withCone("Q");
    model.remove("cone0");
    model.add("cone0", model.variable("x0").pow(2).ge(1));
    assertThat(model.snapshot().coneOf(CONE_ROW)).isNull();
    Proofs.assertOptimum(Certified.solve(model, Proofs.ONE_THREAD), BigFraction.ONE);
  }

  @Test
  void aTaskReceivesIt() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ProblemBytes.write(new DataOutputStream(bytes), withCone("Q").snapshot());
    Problem sent =
        ProblemBytes.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    assertThat(sent.coneOf(CONE_ROW)).isEqualTo(PLAIN);
  }

  /** Minimise x0 with x in the cone, {@code x1 = 3}, and an integer {@code x2 >= 3.5}. */
  private Model withCone(String cone) throws IOException {
    return read(
        "VAR;3 1;%s 3;INT;1;2;CON;2 2;L= 1;L+ 1;OBJACOORD;1;0 1;".formatted(cone)
            + "ACOORD;2;0 1 1;1 2 1;BCOORD;2;0 -3;1 -3.5;");
  }

  private Model read(String body) throws IOException {
    String text = "VER;1;OBJSENSE;MIN;" + body;
    return ModelFiles.read(Files.writeString(folder.resolve("a.cbf"), text.replace(';', '\n')));
  }
}
