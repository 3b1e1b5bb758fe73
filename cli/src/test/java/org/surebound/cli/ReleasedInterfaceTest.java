package org.surebound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Scripts rely on each line of {@code released.txt}, so lines are added to it but never changed.
 */
class ReleasedInterfaceTest {
  private static final Set<String> BY_VARIABLE = Set.of("point", "ray", "box");
  private static final String SDP = "1\n1\n2\n1\n0 1 1 2 3\n1 1 1 1 1\n1 1 2 2 1\n";

  private final SortedSet<String> found = new TreeSet<>();

  @TempDir Path folder;

  @Test
  void theFlagsAndTheJsonFieldsAreTheRecordedOnes() throws IOException {
    for (String command :
        List.of("solve", "verify", "check", "convert", "bench", "examples", "completion")) {
      Pattern.compile("(?m)^ +(-\\w, )?(--[\\w-]+)")
          .matcher(Run.of(command, "--help").out())
          .results()
          .forEach(flag -> found.add(command + " " + flag.group(2)));
    }
    Path sdp = file("a.dat-s", SDP);
    Path product = file("product.pip", "min`x y`st`x + y >= 3`bounds`x <= 1`y <= 1`end");
    Path illPosed =
        file(
            "ill.pip",
            "min`- x - 2 y`st`x^2 + y^2 = 2`x^2 z + y^2 z - 2.00000000000000000001 z = 0`z >= 1`end");
    describeRun("solve", "example:hs106", "--node-limit=1", "--statistics", "--prove-bound=7000");
    describeRun("solve", product, "--conflict");
    describeRun("solve", file("roots.pip", "min`x`st`x^2 = 4`end"), "--all-optima");
    describeRun("solve", file("third.lp", "min`x`st`0.333333333 x >= 1`bounds`x <= 3`end"));
    describeRun("solve", illPosed, "--node-limit=1");
    describeRun("solve", file("ray.lp", "max`x`end"));
    describeRun("solve", sdp, "--assume-primal=10", "--assume-dual=10");
    describeRun(
        "verify",
        file("near.lp", "min`x`st`x >= 1`end"),
        file("x.sol", "objective value: 1`x 0.9"));
    describeRun("verify", sdp, file("csdp.sol", "3`1 1 1 1 3`2 1 1 1 0.5`2 1 2 2 0.5"));
    Path proof = folder.resolve("proof");
    describeRun("solve", sdp, "--certificate", proof);
    describeRun("check", sdp, proof);

    try (InputStream released = getClass().getResourceAsStream("released.txt")) {
      assertThat(found)
          .containsExactlyElementsOf(new String(released.readAllBytes(), UTF_8).lines().toList());
    }
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('`', '\n') + "\n");
  }

  private void describeRun(Object... arguments) throws IOException {
    JsonNode json =
        Run.of(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray()).json();
    json.properties()
        .forEach(field -> describe(arguments[0] + " ", field.getKey(), field.getValue()));
  }

  private void describe(String parent, String name, JsonNode value) {
    if (value.isNull()) return;
    found.add(parent + name + ": " + value.getNodeType().name().toLowerCase(Locale.ROOT));
    if (value.isArray()) value.forEach(element -> describe(parent, name + "[]", element));
    for (Map.Entry<String, JsonNode> field : value.properties()) {
      describe(
          parent + name + ".", BY_VARIABLE.contains(name) ? "*" : field.getKey(), field.getValue());
    }
  }
}
