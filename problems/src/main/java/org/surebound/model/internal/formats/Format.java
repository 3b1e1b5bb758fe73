package org.surebound.model.internal.formats;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.surebound.model.ModelFormatException;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.ConicForm;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.NamedProblem;
import org.surebound.model.internal.conic.PolynomialForm;

/** The file formats, and the way from a file's bytes to its problem. */
public enum Format {
  LP,
  PIP,
  MPS,
  SDPA,
  CBF,
  QPLIB,
  BOXQP,
  RUDY;

  /** The search has a product for each term of L L', and those grow with the cube of the order. */
  private static final int LARGEST_MIXED_ORDER = 50;

  /** The format that a file's extension names, in either case and before any .gz or .txt. */
  public static Format of(String file) throws ModelFormatException {
    String name = withoutSuffix(withoutSuffix(file.toLowerCase(Locale.ROOT), ".gz"), ".txt");
    if (name.endsWith(".lp")) return LP;
    if (name.endsWith(".pip")) return PIP;
    if (name.endsWith(".mps") || name.endsWith(".qps")) return MPS;
    if (name.endsWith(".dat-s") || name.endsWith(".sdpa")) return SDPA;
    if (name.endsWith(".cbf")) return CBF;
    if (name.endsWith(".qplib")) return QPLIB;
    if (name.endsWith(".in")) return BOXQP;
    if (name.endsWith(".rudy")) return RUDY;
    throw new ModelFormatException(
        file,
        0,
        "unknown format: the name must end in .lp, .pip, .mps, .qps, .dat-s, .sdpa, .cbf, .qplib, .in or"
            + " .rudy, with or without .gz");
  }

  /** The bytes of a model file. */
  public static byte[] content(Path file) throws IOException {
    String name = file.toString();
    if (Files.notExists(file)) throw new NoSuchFileException(name, null, "no such file");
    if (Files.isDirectory(file)) throw new FileSystemException(name, null, "is a directory");
    return Files.readAllBytes(file);
  }

  /** Whether the head of a CBF file makes any variable an integer. */
  public static boolean declaresIntegers(String file, byte[] content) throws ModelFormatException {
    return new CbfReader(source(file, content)).hasIntegers();
  }

  /** Reads a file's content. Warnings are passed on only if all of it can be read. */
  public Problem read(String file, byte[] content, Consumer<String> warnings)
      throws ModelFormatException {
    Source source = source(file, content);
    Problem problem = polynomial(source);
    for (String warning : source.warnings()) warnings.accept(warning);
    return problem;
  }

  /** Reads a file's content as a conic problem, with warnings as {@link #read} gives them. */
  public NamedProblem readConic(String file, byte[] content, Consumer<String> warnings)
      throws ModelFormatException {
    Source source = source(file, content);
    NamedProblem problem = conic(source);
    for (String warning : source.warnings()) warnings.accept(warning);
    return problem;
  }

  /**
   * The text of a file that holds exactly this problem.
   *
   * @throws IllegalArgumentException with the cause, if there is no such text in this format
   */
  public String write(ConicProblem problem) {
    if (this != SDPA && this != CBF) {
      throw new IllegalArgumentException(
          "a conic model is written as .dat-s, .sdpa or .cbf, not as " + this);
    }
    if (!problem.isExact()) {
      throw new IllegalArgumentException(this + " cannot hold the model's interval coefficients");
    }
    if (problem.variables().count() == 0) {
      throw new IllegalArgumentException(this + " cannot hold a model with no variable");
    }
    return this == SDPA ? SdpaWriter.text(problem) : CbfWriter.text(problem);
  }

  private Problem polynomial(Source source) throws ModelFormatException {
    return switch (this) {
      case LP, PIP -> new LpReader(source, this).read();
      case MPS -> MpsReader.read(source);
      case QPLIB -> new QplibReader(source).read();
      case BOXQP -> new BoxQpReader(source).read();
      case RUDY -> new RudyReader(source).read();
      case SDPA -> polynomial(source, new SdpaReader(source).read(), false, j -> false);
      case CBF -> {
        CbfReader reader = new CbfReader(source);
        yield polynomial(source, reader.read(), reader.hasIntegers(), reader::isInteger);
      }
    };
  }

  private static Problem polynomial(
      Source source, NamedProblem named, boolean mixed, IntPredicate integer)
      throws ModelFormatException {
    ConicProblem problem = named.problem();
    if (PolynomialForm.hasMatrices(problem) && !mixed) {
      throw source.error(
          0, "the model has semidefinite blocks, so it can only be read as a conic model");
    }
    long size = (long) problem.variables().dimension() + problem.rows().dimension();
    for (Layout layout : List.of(problem.variables(), problem.rows())) {
      for (Block block : layout.blocks()) {
        if (block.cone() == Cone.SEMIDEFINITE && block.size() > LARGEST_MIXED_ORDER) {
          throw source.error(
              0,
              "a matrix of order "
                  + block.size()
                  + " beside integer variables is above the limit of "
                  + LARGEST_MIXED_ORDER);
        }
      }
    }
    Sizes.requireMentioned(size, "variables and rows", source);
    return PolynomialForm.of(problem, named.coordinates(), integer);
  }

  private NamedProblem conic(Source source) throws ModelFormatException {
    if (this == SDPA) return new SdpaReader(source).read();
    if (this == CBF) {
      CbfReader reader = new CbfReader(source);
      if (!reader.hasIntegers()) return reader.read();
      throw source.error(
          0, "not a conic model: it has integer variables, so read it with ModelFiles");
    }
    Problem problem = polynomial(source);
    Optional<String> obstacle = ConicForm.obstacle(problem);
    if (obstacle.isPresent()) throw source.error(0, obstacle.get());
    return ConicForm.of(problem).named();
  }

  private static Source source(String file, byte[] content) throws ModelFormatException {
    return new Source(file, TextDecoder.lines(file, content));
  }

  private static String withoutSuffix(String name, String suffix) {
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }
}
