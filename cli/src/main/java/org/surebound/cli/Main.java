package org.surebound.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.surebound.bnb.internal.cluster.Cluster;
import org.surebound.cli.internal.Commands;
import org.surebound.cli.internal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code surebound} command. */
@Command(
    name = "surebound",
    description =
        "Finds the global optimum of a quadratic, nonlinear or conic program, and proves it.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    footer = {
      "",
      "Try: surebound solve example:haverly1",
      "From Pyomo, JuMP or AMPL: surebound STUB -AMPL, whose options surebound -= lists.",
      "Exit code: 0 with any result, 1 if check rejects, 2 for bad input or usage, 3 for our own fault or limit."
    })
public final class Main {
  private Main() {}

  /** Runs the command and ends the process. */
  public static void main(String[] arguments) {
    if (arguments.length == 1 && arguments[0].equals(Server.FLAG)) {
      Server.serveParent();
      return;
    }
    Terminal terminal = Terminal.ofProcess();
    Interruption interruption = Interruption.watch(terminal);
    interruption.exit(run(terminal, interruption, arguments));
  }

  /**
   * Runs the command, which has only {@code solve}, on a cluster, and returns its exit code.
   *
   * @param amended makes the command's code into the run's, which a signal ends the process with
   *     too
   * @hidden for Surebound's other modules, and no part of the public API
   */
  public static int solveOn(Cluster cluster, IntUnaryOperator amended, String[] arguments) {
    Terminal terminal = Terminal.ofProcess();
    Interruption interruption = Interruption.watch(terminal);
    CommandLine command =
        new CommandLine(new Main())
            .addSubcommand(new SolveCommand(terminal, interruption, cluster, SolveWatcher.NONE));
    int code = amended.applyAsInt(Commands.execute(command, terminal, arguments));
    interruption.release(code);
    return code;
  }

  /** In a process that goes on afterwards, and that no signal concerns. */
  static int run(Terminal terminal, String... arguments) {
    return run(terminal, new Interruption(terminal), arguments);
  }

  private static int run(Terminal terminal, Interruption interruption, String... arguments) {
    if (AmplCommand.isCalledBy(arguments)) {
      return Commands.execute(new AmplCommand(terminal, interruption, arguments), terminal);
    }
    Map<String, Object> subcommands = new LinkedHashMap<>();
    subcommands.put("solve", new SolveCommand(terminal, interruption, null, SolveWatcher.NONE));
    subcommands.put(
        "verify", new VerifyCommand(terminal, interruption.cancellation(), SolveWatcher.NONE));
    subcommands.put("check", new CheckCommand(terminal));
    subcommands.put("convert", new ConvertCommand(terminal));
    subcommands.put("bench", new BenchCommand(terminal));
    subcommands.put("examples", new ExamplesCommand(terminal));
    subcommands.put("completion", new CompletionCommand(terminal));
    // Reading a command's annotations takes longer than a small solve, so the others are left out.
    if (arguments.length > 0 && Set.of("solve", "check").contains(arguments[0])) {
      subcommands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine command = new CommandLine(new Main());
    subcommands.forEach(command::addSubcommand);
    return Commands.execute(command, terminal, arguments);
  }

  /** The version that the build has written down. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {text()};
    }

    static String text() {
      return "surebound "
          + ResourceBundle.getBundle("org.surebound.cli.build").getString("version");
    }
  }
}
