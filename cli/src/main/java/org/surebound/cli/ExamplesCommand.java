package org.surebound.cli;

import static org.surebound.cli.internal.Terminal.format;

import org.jspecify.annotations.Nullable;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Example;
import org.surebound.model.Examples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code surebound examples [NAME]}. */
@Command(name = "examples", description = "List the built-in problems, or print one.")
final class ExamplesCommand implements Runnable {
  private static final String ROW = "%-20s %17s%1s  %s";

  private final Terminal terminal;

  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The problem to print.")
  @Nullable String name;

  ExamplesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (name == null) {
      list();
    } else {
      print(Models.example(name));
    }
  }

  private void list() {
    terminal.print(format(ROW, "name", "reference value", "", "problem"));
    for (Example example : Examples.all()) {
      String value = example.referenceValue().toPlainString();
      String mark = example.isKnownOptimal() ? "" : "*";
      terminal.print(format(ROW, example.name(), value, mark, example.description()));
    }
    terminal.print("");
    terminal.print("Reference values are rounded, and those marked * are only the best known.");
    terminal.print("Solve one with 'surebound solve example:NAME'.");
  }

  /** Only the model goes to standard output, so that it can be saved and edited. */
  private void print(Example example) {
    terminal.note(example.fileName() + ": " + example.description());
    terminal.note("Source: " + example.source());
    example.text().lines().forEach(terminal::print);
  }
}
