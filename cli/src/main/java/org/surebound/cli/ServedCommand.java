package org.surebound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import org.surebound.Progress;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Commands;
import org.surebound.cli.internal.Numbers;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.conic.ConicModel;
import picocli.CommandLine;

/**
 * One command of the {@link Server}. It runs as on the command line, but its streams are replies,
 * each with the command's {@code id} and one of these:
 *
 * <pre>
 * "note"          a line of standard error
 * "progress"      the state of the search, if the request wants "progress"
 * "details"       see {@link SolveDetails}; with multipliers, if it wants "multipliers"
 * "exit", "out"   the exit code and all of standard output; this reply is the last
 * </pre>
 */
final class ServedCommand implements SolveWatcher {
  private final long id;
  private final List<String> wants;
  private final Consumer<String> replies;
  private final StringWriter out = new StringWriter();
  private final Terminal terminal;
  private final Interruption interruption;

  ServedCommand(long id, String input, List<String> wants, Consumer<String> replies) {
    this.id = id;
    this.wants = wants;
    this.replies = replies;
    terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(new Notes()));
    interruption = new Interruption(terminal);
  }

  void run(List<String> arguments) {
    // The client waits for the last reply, so whatever is thrown must end in an exit code.
    int code = Commands.execute(() -> execute(arguments), terminal);
    reply(
        json -> {
          json.writeNumberField("exit", code);
          json.writeStringField("out", out.toString());
        });
  }

  /** Going through {@link Main} would read the annotations of more commands than this one. */
  private int execute(List<String> arguments) {
    Object command =
        switch (arguments.get(0)) {
          case "solve" -> new SolveCommand(terminal, interruption, null, this);
          case "verify" -> new VerifyCommand(terminal, interruption.cancellation(), this);
          case "check" -> new CheckCommand(terminal);
          default -> throw new BadInput("the command '" + arguments.get(0) + "' is not served");
        };
    String[] rest = arguments.subList(1, arguments.size()).toArray(String[]::new);
    return Commands.execute(new CommandLine(command), terminal, rest);
  }

  void cancel() {
    interruption.cancellation().cancel();
  }

  @Override
  public void progressed(Progress progress) {
    if (!wants.contains("progress")) return;
    reply(
        json -> {
          json.writeObjectFieldStart("progress");
          SolveDetails.enclosure(json, "optimum", progress.optimum());
          json.writeNumberField("nodes", progress.nodes());
          json.writeNumberField("openNodes", progress.openBoxes());
          json.writeNumberField("seconds", Numbers.seconds(progress.elapsed()));
          json.writeEndObject();
        });
  }

  @Override
  public void solved(Model model, Answer answer) {
    details(answer, json -> SolveDetails.multipliers(json, model, answer));
  }

  @Override
  public void solved(ConicModel model, Answer answer) {
    details(answer, json -> SolveDetails.multipliers(json, model, answer));
  }

  private void details(Answer answer, JsonReport.Fields multipliers) {
    reply(
        json -> {
          json.writeObjectFieldStart("details");
          SolveDetails.write(json, answer);
          if (wants.contains("multipliers")) multipliers.write(json);
          json.writeEndObject();
        });
  }

  private void reply(JsonReport.Fields fields) {
    replies.accept(
        JsonReport.object(
            json -> {
              json.writeNumberField("id", id);
              fields.write(json);
            }));
  }

  /** Standard error, which the terminal flushes after each line. */
  private final class Notes extends StringWriter {
    @Override
    public void flush() {
      String text = toString();
      getBuffer().delete(0, text.length());
      text.lines().forEach(line -> reply(json -> json.writeStringField("note", line)));
    }
  }
}
