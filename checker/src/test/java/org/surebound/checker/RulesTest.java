package org.surebound.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.surebound.model.Model;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.formats.Document;

/** Each rule of the format at the edge of what it may accept, from {@code rules.txt}. */
class RulesTest {
  /** The cases of these names, and all in BARON's format, have certificates of version 2. */
  private static final String IN_VERSION_2 =
      "(presolve|literals|bernstein|convex|signed|factored|conditions).*";

  private record Case(String name, String model, String proof, String rejection) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (InputStream rules = RulesTest.class.getResourceAsStream("rules.txt")) {
      for (String block : new String(rules.readAllBytes(), UTF_8).split("\\R\\R")) {
        List<String> lines = block.lines().toList();
        if (lines.get(0).startsWith("#")) continue;
        Case valid = new Case(lines.get(0), lines.get(1), lines.get(2), null);
        cases.add(valid);
        lines.stream().skip(3).forEach(change -> cases.add(changed(valid, change)));
      }
    }
    return cases;
  }

  private static Case changed(Case valid, String change) {
    String[] parts = change.split(": | => ", 4);
    boolean ofModel = parts[0].equals("model");
    String before = ofModel ? valid.model : valid.proof;
    assertThat(before).contains(parts[1]);
    String after = before.replaceFirst(Pattern.quote(parts[1]), parts[2]);
    return new Case(
        valid.name + ", " + change,
        ofModel ? after : valid.model,
        ofModel ? valid.proof : after,
        parts[3]);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCheckerDecides(Case rule) throws Exception {
    if (rule.rejection == null) {
      Claim claim = check(rule);
      assertThat(rule.proof.substring("min ".length()))
          .startsWith(claim.lower() + " " + claim.upper() + " ");
    } else {
      assertThatThrownBy(() -> check(rule))
          .isInstanceOf(InvalidCertificateException.class)
          .hasMessageContaining(rule.rejection);
    }
  }

  private static Claim check(Case rule) throws IOException, InvalidCertificateException {
    boolean conic = rule.model.startsWith("VER");
    boolean graph = rule.model.contains("OBJ:");
    String name = graph ? "m.bar" : "m.pip";
    Document model =
        Document.of(conic ? "m.cbf" : name, (rule.model + "`").replace('`', '\n').getBytes(UTF_8));
    InputStream proof =
        new ByteArrayInputStream(
            "surebound-certificate %s claim %s end"
                .formatted(graph || rule.name.matches(IN_VERSION_2) ? 2 : 1, rule.proof)
                .getBytes(UTF_8));
    return conic
        ? Checker.check(ConicModel.of(model.readConic(warning -> {})), proof)
        : Checker.check(Model.of(model.read(warning -> {})), proof);
  }
}
