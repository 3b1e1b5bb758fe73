package org.surebound.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.surebound.Options;
import org.surebound.Result;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Commands;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.ModelFormat;
import org.surebound.model.internal.formats.Document;

/**
 * {@code surebound STUB -AMPL}: reads STUB.nl and writes STUB.sol. Pyomo and JuMP take any exit
 * code but 0 for a crash, so a refusal goes into the .sol, too. Without {@code -AMPL} a person is
 * calling, who gets the usual exit codes, and a .sol only on request.
 */
final class AmplCommand implements IntSupplier {
  private static final String MARK = "-AMPL";
  private static final String VERSION = "-v";
  private static final String LIST_OPTIONS = "-=";
  private static final String VARIABLE = "surebound_options";

  private final Terminal terminal;
  private final Interruption interruption;
  private final List<String> arguments;
  private final boolean byClient;

  AmplCommand(Terminal terminal, Interruption interruption, String... arguments) {
    this.terminal = terminal;
    this.interruption = interruption;
    this.arguments = Arrays.stream(arguments).filter(word -> !word.equals(MARK)).toList();
    byClient = List.of(arguments).contains(MARK);
  }

  static boolean isCalledBy(String... arguments) {
    List<String> words = List.of(arguments);
    return words.contains(MARK)
        || (!words.isEmpty() && words.get(0).endsWith(".nl"))
        || (words.size() > 1 && words.get(1).startsWith("wantsol="))
        || words.equals(List.of(VERSION))
        || words.equals(List.of(LIST_OPTIONS));
  }

  @Override
  public int getAsInt() {
    BadInput.unless(!arguments.isEmpty(), MARK + " needs a model: surebound STUB " + MARK);
    switch (arguments.get(0)) {
      case VERSION -> terminal.print(Main.Version.text());
      case LIST_OPTIONS -> AmplOptions.table().forEach(terminal::print);
      default -> {
        return answer(arguments.get(0).replaceFirst("\\.nl$", ""));
      }
    }
    return 0;
  }

  private int answer(String stub) {
    long start = System.nanoTime();
    Document document = Models.open(stub + ".nl", ModelFormat.NL, terminal);
    Path solPath = Models.path(stub + ".sol");
    OutputFile target = byClient ? OutputFile.reserve(solPath, document) : null;
    SolFile sol = new SolFile(document);
    AmplFlags flags;
    Solving solving;
    Model model;
    Answer answer;
    try {
      flags =
          AmplOptions.parse(
              System.getenv().getOrDefault(VARIABLE, ""), arguments.subList(1, arguments.size()));
      SolveFlags solve = flags.solve;
      Options options = flags.toOptions();
      OutputFile.requireDistinct(solPath, solve.report, solve.certificate, solve.checkpoint);
      if (target == null && flags.wants(AmplFlags.SOL_FILE)) {
        target = OutputFile.reserve(solPath, document);
      }
      solving = new Solving(document, solve, terminal, interruption, SolveWatcher.NONE, start);
      model = Models.read(document, terminal);
      answer = solving.solve(model, options);
    } catch (RuntimeException failure) {
      String cause = Commands.causeOf(failure).orElseThrow(() -> failure);
      terminal.error(cause);
      if (target != null) target.write(OutputFile.text(sol.refusal(cause)));
      return byClient ? 0 : Commands.BAD_INPUT;
    }
    print(flags, model, answer, sol);
    boolean saved =
        target == null
            || target.tryToWrite(OutputFile.text(sol.result(model, answer)), terminal::error);
    boolean complete = solving.writeFiles(answer, byClient ? terminal::warn : terminal::error);
    return saved && (complete || byClient) ? 0 : Commands.BAD_INPUT;
  }

  private void print(AmplFlags flags, Model model, Answer answer, SolFile sol) {
    if (!flags.wants(AmplFlags.NO_MESSAGE)) SolFile.message(answer).forEach(terminal::print);
    if (flags.wants(AmplFlags.VALUES) && answer.result().hasPoint()) {
      List<Answer.Unknown> point = answer.unknowns();
      printTable(
          "variable", point.stream().map(Answer.Unknown::name).toList(),
          "value", point.stream().map(Answer.Unknown::value).toList());
    }
    if (flags.wants(AmplFlags.DUALS)) {
      printTable(
          "constraint",
          model.rowNames(),
          "dual value",
          sol.multipliers(model, (Result) answer.result()));
    }
  }

  /** As the AMPL Solver Library lays it out. */
  private void printTable(String kind, List<String> names, String quantity, List<String> values) {
    if (values.isEmpty()) return;
    int width = names.stream().mapToInt(String::length).reduce(kind.length(), Math::max);
    String layout = "%-" + width + "s  %s";
    terminal.print("");
    terminal.print(Terminal.format(layout, kind, quantity));
    for (int k = 0; k < values.size(); k++) {
      terminal.print(Terminal.format(layout, names.get(k), values.get(k)));
    }
  }
}
