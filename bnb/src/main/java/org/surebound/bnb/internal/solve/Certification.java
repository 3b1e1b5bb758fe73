package org.surebound.bnb.internal.solve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.certificate.CertificateFile;
import org.surebound.bnb.internal.certificate.LpCertificate;
import org.surebound.bnb.internal.certificate.ProofTree;
import org.surebound.bnb.internal.io.AtomicFile;
import org.surebound.bnb.internal.question.BoundQuestion;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.model.Sense;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.tolerance.Tolerance;
import org.surebound.solvers.internal.exact.Equations;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.certificate.UncertifiableException;
import org.surebound.verify.internal.conic.PrimalDualProof;
import org.surebound.verify.internal.conic.Witnesses;
import org.surebound.verify.internal.lp.LpProof;

/** The certificate of one solve, if one is wanted. Its failure leaves the result as it is. */
public final class Certification implements AutoCloseable {
  /** It knows the bounds that are to be claimed. */
  final BoundQuestion question;

  private final @Nullable Path path;
  private final @Nullable CertificateFile file;
  private @Nullable ProofTree tree;
  private @Nullable String failure;

  /**
   * Fails before any work is done if nothing could be written to the path.
   *
   * @param nodes those of the model's graph that have a column
   */
  public Certification(
      @Nullable Path path, Tolerance tolerance, BoundQuestion question, List<Integer> nodes) {
    this.question = question;
    this.path = path;
    try {
      file = path == null ? null : new CertificateFile(path, tolerance, nodes);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  public boolean isWanted() {
    return file != null;
  }

  /** A tree in which a search is to record its steps, or null if no certificate is wanted. */
  @Nullable ProofTree addTree() {
    if (tree != null) return tree.sibling();
    if (file != null) tree = new ProofTree(file);
    return tree;
  }

  /** Writes the proof that no feasible point is below a bound. */
  @FunctionalInterface
  interface BoundProof {
    void write(double lower, OutputStream out) throws IOException;
  }

  /** For the end of a search. */
  void write(SearchState end, BoundProof bound, Sense sense) {
    write(
        end.lower(),
        end.primal().upper(),
        sense,
        out -> {
          Transcript point = new Transcript();
          end.primal().write(point);
          out.write(point.bytes());
          if (end.lower() > NEGATIVE_INFINITY) bound.write(end.lower(), out);
        });
  }

  void write(LpProof proof, Problem problem) {
    write(
        proof.lower(),
        proof.upper(),
        problem.sense(),
        out -> out.write(LpCertificate.of(proof, problem).bytes()));
  }

  void write(PrimalDualProof proof, Sense sense) {
    write(
        proof.lower(),
        proof.upper(),
        sense,
        out -> {
          Transcript text = new Transcript().word("conic").endLine();
          new Witnesses(text, proof, Equations::solve).write();
          out.write(text.bytes());
        });
  }

  void writeNoBounds(Sense sense) {
    write(NEGATIVE_INFINITY, POSITIVE_INFINITY, sense, out -> {});
  }

  private void write(double lower, double upper, Sense sense, AtomicFile.Content body) {
    try {
      if (file != null) file.write(sense, question.print(lower, upper), question.shift(), body);
    } catch (IOException | UncertifiableException cause) {
      fail(cause instanceof NoSuchFileException ? "no such directory" : cause.getMessage());
    } catch (OutOfMemoryError full) {
      fail("the memory ran out");
    }
  }

  private void fail(@Nullable String cause) {
    failure = path + ": no certificate was written: " + cause;
  }

  @Nullable String failure() {
    return failure;
  }

  @Override
  public void close() {
    if (tree != null) tree.close();
  }
}
