package org.surebound.bnb.internal.storage;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.surebound.model.Model;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.graph.ExpansionBudget;
import org.surebound.model.internal.graph.PolynomialView;
import org.surebound.model.internal.tolerance.Tolerance;

/**
 * The problem that a search with a checkpoint works on. A resumed search keeps the terms in which
 * it began, whichever columns a new one would choose.
 */
public final class CheckpointTerms {
  final CheckpointHeader header;

  /** A search for one answer has discarded boxes that a search for another may need. */
  final String mode;

  private final Problem problem;

  private CheckpointTerms(CheckpointHeader header, Problem problem) {
    this(header, problem, "");
  }

  private CheckpointTerms(CheckpointHeader header, Problem problem, String mode) {
    this.mode = mode;
    this.header = header;
    this.problem = problem;
  }

  /**
   * Those of the file, or else those of a new search. A file that cannot be used is refused when it
   * is opened, by its checksum or its fingerprint.
   */
  public static CheckpointTerms of(
      Model model, Tolerance tolerance, PolynomialView fresh, Path file) {
    CheckpointTerms ofNewSearch =
        new CheckpointTerms(
            new CheckpointHeader(CheckpointHeader.CURRENT, fresh.nodes()), fresh.problem());
    if (!Files.isRegularFile(file)) return ofNewSearch;
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(new FileInputStream(file.toFile())))) {
      CheckpointHeader stored = CheckpointHeader.read(in);
      boolean exactOnly = stored.version() == 1 && !tolerance.isNone();
      if (stored.equals(ofNewSearch.header) || exactOnly) return ofNewSearch;
      return new CheckpointTerms(
          stored,
          stored.version() == 1
              ? model.problemOfVersion1()
              : tolerance
                  .loosen(model.graph())
                  .view(stored.nodes(), ExpansionBudget.forStoredFile())
                  .problem());
    } catch (IOException | IllegalArgumentException unusable) {
      return ofNewSearch;
    }
  }

  /** The name is empty for an ordinary solve. */
  public CheckpointTerms inMode(String name) {
    return new CheckpointTerms(header, problem, name);
  }

  public Problem problem() {
    return problem;
  }
}
