package org.surebound.solvers.internal.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.model.ModelFormatException;
import org.surebound.model.conic.Block;
import org.surebound.solvers.Approximation;
import org.surebound.solvers.Approximation.Outcome;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.Iterate;
import org.surebound.solvers.SolverException;

/** A solver that is a program of its own: write the problem, run it, and read the answer. */
public final class OutsideSolver implements ConicSolver {
  private static final String PROBLEM_FILE = "problem.dat-s";
  private static final String ANSWER_FILE = "answer";
  private static final Approximation STOPPED = new Approximation(Outcome.STOPPED, List.of());

  private final Dialect dialect;
  private final String executable;

  /** The executable is an absolute path, or a name to be found on the search path. */
  public OutsideSolver(Dialect dialect, String executable) {
    this.dialect = dialect;
    this.executable = executable;
  }

  @Override
  public Approximation solve(ConicProgram program, int threads, BooleanSupplier stop) {
    requireRoom(program);
    SdpaForm form = new SdpaForm(program);
    Optional<Iterate> ray = form.rayOfEmptyEquation();
    if (ray.isPresent()) return new Approximation(Outcome.PRIMAL_INFEASIBLE, List.of(ray.get()));
    if (stop.getAsBoolean()) return STOPPED;
    try (Workspace workspace = new Workspace()) {
      try {
        workspace.write(dialect.parameterFile(), out -> out.print(dialect.parameters(program)));
        workspace.write(PROBLEM_FILE, form::write);
        start(workspace, threads);
        Optional<Exit> exit = workspace.await(stop);
        if (exit.isEmpty()) return STOPPED;
        Iterate answer = readAnswer(form, workspace.file(ANSWER_FILE), exit.get());
        return new Approximation(dialect.outcome(exit.get(), program, answer), List.of(answer));
      } catch (IOException | SolverException failure) {
        if (workspace.isClosed()) return STOPPED; // The JVM is shutting down, and took the files.
        throw failure;
      }
    } catch (IOException failure) {
      throw new SolverException(
          this + " cannot use the folder for temporary files: " + failure, failure);
    }
  }

  /** A second-order cone grows to a matrix, and the answer must fit into one array. */
  private void requireRoom(ConicProgram program) {
    double entries = 0;
    for (Block block : program.blocks()) {
      entries += Math.max(Math.pow(Embedding.order(block), 2), 2.0 * block.size());
    }
    if (entries > Integer.MAX_VALUE) {
      throw new SolverException(
          this
              + " cannot take this problem: its matrices would have "
              + (long) entries
              + " entries");
    }
  }

  private void start(Workspace workspace, int threads) {
    List<String> command = new ArrayList<>(List.of(executable));
    command.addAll(dialect.arguments(PROBLEM_FILE, ANSWER_FILE, threads));
    Map<String, String> environment = new HashMap<>();
    for (String library : List.of("OMP", "OPENBLAS", "MKL")) {
      environment.put(library + "_NUM_THREADS", Integer.toString(threads));
    }
    try {
      workspace.start(command, environment);
    } catch (IOException failure) {
      String reason = Objects.requireNonNullElse(failure.getCause(), failure).getMessage();
      throw new SolverException(
          "%s is missing or cannot be started: '%s' (%s)".formatted(this, executable, reason),
          failure);
    }
  }

  private Iterate readAnswer(SdpaForm form, Path file, Exit exit) throws IOException {
    if (!dialect.answersWith(exit.code())) {
      throw new SolverException(this + " crashed: it " + exit.cause() + exit.lastWords());
    }
    if (!Files.isRegularFile(file)) {
      throw new SolverException(this + " wrote no answer: it " + exit.cause() + exit.lastWords());
    }
    try {
      return form.readAnswer(file);
    } catch (ModelFormatException garbled) {
      String cause = String.valueOf(garbled.getMessage()).replace(file.toString(), ANSWER_FILE);
      throw new SolverException(
          this + " wrote a garbled answer (" + cause + ")" + exit.lastWords(), garbled);
    }
  }

  @Override
  public String toString() {
    return dialect.name();
  }
}
