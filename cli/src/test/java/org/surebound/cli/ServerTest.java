package org.surebound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.surebound.cli.internal.Terminal;

/** The JVM's side of the protocol. The Python package's own tests cover both sides together. */
class ServerTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<JsonNode> replies = new ArrayList<>();

  @Test
  void aSolveGivesItsJsonItsDetailsAndItsProgress() throws IOException {
    run(
        "max\nx\nst\ncap: 3 x <= 1\nend\n",
        List.of("multipliers", "progress"),
        "solve",
        "-",
        "--format=lp",
        "--json");

    JsonNode details = first("details");
    assertThat(details.at("/optimum/0").asDouble()).isEqualTo(1.0 / 3);
    assertThat(details.at("/optimum/1").asDouble()).isEqualTo(Math.nextUp(1.0 / 3));
    assertThat(details.at("/enclosure/x")).isEqualTo(details.get("optimum"));
    assertThat(details.at("/multipliers/cap").asDouble()).isBetween(0.333, 0.334);
    assertThat(first("progress").has("optimum")).isTrue();
    assertThat(JSON.readTree(first("out").asText()).get("status").asText()).isEqualTo("optimal");
    assertThat(replies.get(replies.size() - 1).get("exit").asInt()).isZero();
  }

  @Test
  void badInputIsANoteAndAnExitCode() throws IOException {
    run("", List.of(), "solve", "example:haverly1", "--threads=0");

    assertThat(first("note").asText()).startsWith("error: --threads");
    assertThat(first("exit").asInt()).isEqualTo(2);
  }

  @Test
  @Timeout(60)
  void aRequestWithOnlyAnIdCancelsThatCommand() throws IOException, InterruptedException {
    String requests =
        """
        {"id": 6}
        {"id": 7, "arguments": ["solve", "example:octagon", "--json", "--quiet"]}
        {"id": 7}
        """;
    StringWriter out = new StringWriter();
    Server server =
        new Server(
            new Terminal(
                new ByteArrayInputStream(requests.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(new StringWriter())));

    assertThat(server.serve()).isZero();
    while (!out.toString().contains("\"exit\"")) Thread.sleep(10);
    server.stop();

    for (String line : out.toString().lines().toList()) replies.add(JSON.readTree(line));
    assertThat(replies).allMatch(reply -> reply.get("id").asInt() == 7);
    assertThat(first("out").asText()).contains("\"limit\":\"cancellation\"");
  }

  private void run(String input, List<String> wants, String... arguments) throws IOException {
    List<String> lines = new ArrayList<>();
    new ServedCommand(1, input, wants, lines::add).run(List.of(arguments));
    for (String line : lines) replies.add(JSON.readTree(line));
  }

  private JsonNode first(String field) {
    return replies.stream().filter(reply -> reply.has(field)).findFirst().orElseThrow().get(field);
  }
}
