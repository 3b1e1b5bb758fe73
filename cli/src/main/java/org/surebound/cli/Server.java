package org.surebound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.surebound.cli.internal.Commands;
import org.surebound.cli.internal.Terminal;

/**
 * {@code surebound --serve}: runs commands for the Python package, any number at once, until
 * standard input ends. Each line of input and of output is one JSON object.
 *
 * <pre>
 * {"id": 1, "arguments": ["solve", "-", "--format=lp", "--json"], "input": "...", "wants": [...]}
 * {"id": 1}                                                        cancels that command
 * </pre>
 *
 * <p>{@link ServedCommand} has the replies. The protocol is private to one version of the package.
 */
final class Server {
  static final String FLAG = "--serve";

  /** Once the client is gone, cancelled solves get this long to save and to remove their files. */
  private static final int PATIENCE_SECONDS = 3;

  private final JsonFactory requests =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();
  private final Terminal client;
  private final Map<Long, ServedCommand> running = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Server(Terminal client) {
    this.client = client;
  }

  /** Serves the parent of this process, and ends the process when that has gone. */
  static void serveParent() {
    Server server = new Server(Terminal.ofProcess());
    System.setOut(System.err);
    Runtime.getRuntime().addShutdownHook(new Thread(server::stop, "surebound-stop"));
    // A process that the parent has forked may hold standard input open after the parent's death.
    ProcessHandle.current().parent().ifPresent(Server::exitAfter);
    System.exit(Commands.execute(server::serve, server.client));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows an exit.
  private static void exitAfter(ProcessHandle parent) {
    parent.onExit().thenRun(() -> System.exit(0));
  }

  /** Starts each command as it comes, and returns an exit code at the end of the input. */
  int serve() {
    BufferedReader lines = new BufferedReader(new InputStreamReader(client.in(), UTF_8));
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) accept(line);
      return 0;
    } catch (IOException broken) {
      client.error("cannot read the request: " + broken.getMessage());
      return Commands.BAD_INPUT;
    }
  }

  /** Cancels all commands, and waits a little for them. */
  void stop() {
    threads.shutdown();
    running.values().forEach(ServedCommand::cancel);
    try {
      if (!threads.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS)) threads.shutdownNow();
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }

  private void accept(String line) throws IOException {
    long id = 0;
    List<String> arguments = List.of();
    List<String> wants = List.of();
    String input = "";
    try (JsonParser json = requests.createParser(line)) {
      json.nextToken();
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        json.nextToken();
        switch (field) {
          case "id" -> id = json.getLongValue();
          case "arguments" -> arguments = strings(json);
          case "wants" -> wants = strings(json);
          case "input" -> input = json.getText();
          default -> throw new IOException("there is no field '" + field + "'");
        }
      }
    }
    if (arguments.isEmpty()) {
      ServedCommand command = running.get(id);
      if (command != null) command.cancel();
    } else {
      start(id, new ServedCommand(id, input, wants, this::send), arguments);
    }
  }

  private void start(long id, ServedCommand command, List<String> arguments) {
    running.put(id, command);
    threads.execute(
        () -> {
          try {
            command.run(arguments);
          } finally {
            running.remove(id);
          }
        });
  }

  private synchronized void send(String reply) {
    client.out().append(reply).append('\n').flush();
  }

  private static List<String> strings(JsonParser json) throws IOException {
    List<String> strings = new ArrayList<>();
    while (json.nextToken() == JsonToken.VALUE_STRING) strings.add(json.getText());
    return strings;
  }
}
