package org.surebound.cli;

import java.util.Arrays;
import java.util.List;
import org.surebound.Options;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Commands;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.ModelFormat;
import org.surebound.model.internal.formats.Document;

/**
 * {@code surebound STUB -AMPL}: reads STUB.nl and writes STUB.sol. Pyomo and JuMP take any exit
 * code but 0 for a crash, so a refusal goes into the .sol, too.
 */
final class AmplCommand implements Runnable {
  private static final String MARK = "-AMPL";
  private static final String VERSION = "-v";
  private static final String LIST_OPTIONS = "-=";
  private static final String VARIABLE = "surebound_options";

  private final Terminal terminal;
  private final Interruption interruption;
  private final List<String> arguments;

  AmplCommand(Terminal terminal, Interruption interruption, String... arguments) {
    this.terminal = terminal;
    this.interruption = interruption;
    this.arguments = Arrays.stream(arguments).filter(word -> !word.equals(MARK)).toList();
  }

  static boolean isCalledBy(String... arguments) {
    List<String> words = List.of(arguments);
    return words.contains(MARK)
        || words.equals(List.of(VERSION))
        || words.equals(List.of(LIST_OPTIONS));
  }

  @Override
  public void run() {
    BadInput.unless(!arguments.isEmpty(), MARK + " needs a model: surebound STUB " + MARK);
    switch (arguments.get(0)) {
      case VERSION -> terminal.print(Main.Version.text());
      case LIST_OPTIONS -> AmplOptions.table().forEach(terminal::print);
      default -> answer(arguments.get(0).replaceFirst("\\.nl$", ""));
    }
  }

  private void answer(String stub) {
    long start = System.nanoTime();
    Document document = Models.open(stub + ".nl", ModelFormat.NL, terminal);
    OutputFile target = OutputFile.reserve(Models.path(stub + ".sol"), document);
    SolFile sol = new SolFile(document);
    Solving solving;
    Model model;
    Answer answer;
    try {
      SolveFlags flags =
          AmplOptions.parse(
              System.getenv().getOrDefault(VARIABLE, ""), arguments.subList(1, arguments.size()));
      Options options = flags.toOptions();
      OutputFile.requireDistinct(
          Models.path(stub + ".sol"), flags.report, flags.certificate, flags.checkpoint);
      solving = new Solving(document, flags, terminal, interruption, start);
      model = Models.read(document, terminal);
      answer = solving.solve(model, options);
    } catch (RuntimeException failure) {
      String cause = Commands.causeOf(failure).orElseThrow(() -> failure);
      terminal.note("error: " + cause);
      target.write(sol.refusal(cause));
      return;
    }
    SolFile.message(answer).forEach(terminal::print);
    target.write(sol.result(model, answer));
    try {
      solving.writeFiles(answer);
    } catch (BadInput unwritten) {
      terminal.warn(String.valueOf(unwritten.getMessage()));
    }
  }
}
